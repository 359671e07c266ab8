package org.ordo.api;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.RTIinternalError;
import hla.rti1516e.exceptions.RestoreInProgress;
import hla.rti1516e.exceptions.SaveInProgress;

/**
 * The federation's scaled wall clock. Every Ordo ambassador has these services. Those that change or read the clock
 * give {@code RTIinternalError} unless the time type is {@code HLAfloat64Time} or {@code HLAinteger64Time}.
 */
public interface RealTime {
    /** How one federate follows the clock. */
    enum Pacing {
        /** As fast as possible. */
        NONE,
        /** It is granted no time that the clock has not reached. */
        GRANTS,
        /** As {@link #GRANTS}; and while it regulates, it promises the clock's time plus its lookahead unasked. */
        CLOCK
    }

    /**
     * How a federate has kept to real time since it joined.
     *
     * @param messages the messages with a timestamp that it was handed while it followed a finite clock
     * @param missed those that it was handed after the clock had passed their timestamp
     * @param worstLatenessNs the greatest wall-clock time by which one was missed
     * @param lateSends its own messages that came too late for timestamp order, and went in receive order
     */
    record Deadlines(long messages, long missed, long worstLatenessNs, long lateSends) {}

    /** Gives these services of an ambassador, which has to be Ordo's. */
    static RealTime of(RTIambassador rti) {
        if (rti instanceof RealTime realTime) {
            return realTime;
        }
        throw new IllegalArgumentException("This ambassador is not Ordo's: " + rti);
    }

    /**
     * Sets the federation's speed: 2 is twice real time, and infinity as fast as possible. The clock does not jump.
     *
     * @throws IllegalArgumentException unless the factor is greater than 0
     */
    void setScaleFactor(double factor)
            throws SaveInProgress, RestoreInProgress, FederateNotExecutionMember, NotConnected, RTIinternalError;

    /** Gives the federation's speed. */
    double getScaleFactor() throws FederateNotExecutionMember, NotConnected, RTIinternalError;

    /** Sets how this federate follows the clock. It applies to a pending request, too. */
    void setPacing(Pacing pacing)
            throws SaveInProgress, RestoreInProgress, FederateNotExecutionMember, NotConnected, RTIinternalError;

    /** Tells how this federate follows the clock. */
    Pacing getPacing() throws FederateNotExecutionMember, NotConnected, RTIinternalError;

    /** Stops the federation's clock, and with it every federate that follows the clock or waits for one that does. */
    void pauseClock()
            throws SaveInProgress, RestoreInProgress, FederateNotExecutionMember, NotConnected, RTIinternalError;

    /** Lets the clock run on from where it stopped. Any federate may. */
    void resumeClock()
            throws SaveInProgress, RestoreInProgress, FederateNotExecutionMember, NotConnected, RTIinternalError;

    /** Tells whether the clock is paused. */
    boolean isClockPaused() throws FederateNotExecutionMember, NotConnected, RTIinternalError;

    /** Reads the scaled wall clock, without a round trip. At an infinite scale factor it shows the final time. */
    LogicalTime<?, ?> queryWallClockTime() throws FederateNotExecutionMember, NotConnected, RTIinternalError;

    /** Gives the lesser of the scaled wall clock and the logical time; under {@link Pacing#CLOCK}, the clock. */
    LogicalTime<?, ?> queryCurrentTime() throws FederateNotExecutionMember, NotConnected, RTIinternalError;

    /** Counts this federate's missed deadlines. */
    Deadlines queryDeadlines() throws FederateNotExecutionMember, NotConnected, RTIinternalError;
}
