package org.ordo.lab.puck;

import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.exceptions.RTIexception;

/** How a player gets the ball. Times are on the court's clock. */
interface Tactic {
    /** Gives the ambassador to connect with, which passes on what concerns the player. */
    FederateAmbassador callbacks(Player player);

    void joined(FederateHandle self) throws RTIexception;

    /** The player has registered a ball, which it is about to serve. */
    void holds(Ball ball) throws RTIexception;

    /**
     * The ball has been served.
     *
     * @param firstContactNs when any player will first touch it
     * @param contactNs when this one will; {@link Long#MAX_VALUE} if it does not run
     */
    void served(Ball ball, long firstContactNs, long contactNs) throws RTIexception;

    /** The player has no more use for the ball in this round. */
    void done();

    /** Whether the player can hit the ball now. If so, it keeps the ball until it is done. */
    boolean take();

    /** Does what is due, and evokes callbacks. */
    void evoke(long longestWaitNs) throws RTIexception;
}
