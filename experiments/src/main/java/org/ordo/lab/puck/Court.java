package org.ordo.lab.puck;

import hla.rti1516e.RTIambassador;
import java.util.concurrent.ExecutionException;

/** An executive, the links to it, and the clock by which the game is judged. */
interface Court {
    /** Reads the clock, which is never negative. */
    long nowNs();

    /** Gives by how much a player's timers may be late here. */
    long marginNs();

    /** Makes an ambassador that reaches the executive over a line, once it connects with the {@link #settings}. */
    RTIambassador ambassador(Line line);

    String settings(Line line, long seed);

    /** Lets all of a match's players play until it is over. */
    void host(Match match) throws InterruptedException, ExecutionException;
}
