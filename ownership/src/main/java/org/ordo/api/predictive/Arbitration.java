package org.ordo.api.predictive;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.exceptions.AttributeNotDefined;
import hla.rti1516e.exceptions.AttributeNotOwned;
import hla.rti1516e.exceptions.AttributeNotPublished;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.FederateOwnsAttributes;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.ObjectClassNotPublished;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import hla.rti1516e.exceptions.RTIinternalError;
import hla.rti1516e.exceptions.RestoreInProgress;
import hla.rti1516e.exceptions.SaveInProgress;

/**
 * The executive's arbitration between bids for attributes. Ordo's {@code RTIambassador} implements this; federates
 * call it, and do not implement it. Times are on the federation's arbitration clock.
 */
public interface Arbitration {
    /** Reads the arbitration clock, which runs at the executive. A restore sets it back to the time of the save. */
    long readArbitrationClockNs()
            throws SaveInProgress, RestoreInProgress, FederateNotExecutionMember, NotConnected, RTIinternalError;

    /**
     * Starts an acquisition as {@code attributeOwnershipAcquisition} does, with the same callbacks and the same way to
     * cancel. Once the attributes have no owner, the bid with the earliest need gets them, by its hand-over time.
     */
    void bid(ObjectInstanceHandle object, AttributeHandleSet attributes, long needNs, long handOverNs, byte[] tag)
            throws ObjectClassNotPublished, AttributeNotPublished, FederateOwnsAttributes, AttributeNotDefined,
                    ObjectInstanceNotKnown, SaveInProgress, RestoreInProgress, FederateNotExecutionMember, NotConnected,
                    RTIinternalError;

    /** Changes the times of this federate's bids, where they still stand. It does not wait for the executive. */
    void reviseBid(ObjectInstanceHandle object, AttributeHandleSet attributes, long needNs, long handOverNs)
            throws AttributeNotDefined, ObjectInstanceNotKnown, SaveInProgress, RestoreInProgress,
                    FederateNotExecutionMember, NotConnected, RTIinternalError;

    /** Divests at once, and leaves the attributes to present and future bids without offering them to anyone. */
    void entrust(ObjectInstanceHandle object, AttributeHandleSet attributes)
            throws AttributeNotOwned, AttributeNotDefined, ObjectInstanceNotKnown, SaveInProgress, RestoreInProgress,
                    FederateNotExecutionMember, NotConnected, RTIinternalError;
}
