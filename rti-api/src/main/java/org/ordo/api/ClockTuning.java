package org.ordo.api;

import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.RTIinternalError;

/**
 * Asynchronous consistency control, which the setting {@code tuning.cfmMs} turns on for a federation. Every Ordo
 * ambassador has these services.
 */
public interface ClockTuning {
    /**
     * How well events have kept to their schedule.
     *
     * @param responsivenessMs the mean wall-clock time from an event's generation until it was due at its sender
     * @param inconsistencyMs the sum of the times by which events were executed late
     * @param untunedInconsistencyMs the sum of their delays beyond CFM, which is what clocks that agree would give
     * @param btsoViolations events executed after one that was due later
     * @param itsoViolations events whose interval from the one before was not the scheduled one
     * @param atsoViolations events executed late
     */
    record Consistency(
            long generated,
            long executed,
            double responsivenessMs,
            double inconsistencyMs,
            double untunedInconsistencyMs,
            long btsoViolations,
            long itsoViolations,
            long atsoViolations) {}

    /** Gives these services of an ambassador, which has to be Ordo's. */
    static ClockTuning of(RTIambassador rti) {
        if (rti instanceof ClockTuning tuning) {
            return tuning;
        }
        throw new IllegalArgumentException("This ambassador is not Ordo's: " + rti);
    }

    /** Reads this federate's deviated clock, which never runs backwards. Only differences mean anything. */
    long readDeviatedClockNs() throws FederateNotExecutionMember, NotConnected, RTIinternalError;

    /** Tells how far that clock now runs behind the federation's wall clock. */
    long queryDeviationNs() throws FederateNotExecutionMember, NotConnected, RTIinternalError;

    /**
     * Gives the deviated clock's reading at which the last event that this federate sent is due everywhere, so that it
     * can execute the event itself then.
     *
     * @throws RTIinternalError if it has sent no scheduled event
     */
    long queryLastEventDueNs() throws FederateNotExecutionMember, NotConnected, RTIinternalError;

    /** Gives this federate's measures since it joined. */
    Consistency queryConsistency() throws FederateNotExecutionMember, NotConnected, RTIinternalError;

    /** Gives the sum of what all federates, past ones too, have reported; each does so once in a period. */
    Consistency queryFederationConsistency() throws FederateNotExecutionMember, NotConnected, RTIinternalError;
}
