package org.ordo.api;

import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.exceptions.AsynchronousDeliveryAlreadyEnabled;
import hla.rti1516e.exceptions.AttributeNotDefined;
import hla.rti1516e.exceptions.AttributeNotOwned;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.InTimeAdvancingState;
import hla.rti1516e.exceptions.InteractionClassNotDefined;
import hla.rti1516e.exceptions.InteractionClassNotPublished;
import hla.rti1516e.exceptions.InteractionParameterNotDefined;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.InvalidMessageRetractionHandle;
import hla.rti1516e.exceptions.InvalidRegion;
import hla.rti1516e.exceptions.InvalidRegionContext;
import hla.rti1516e.exceptions.InvalidTransportationType;
import hla.rti1516e.exceptions.LogicalTimeAlreadyPassed;
import hla.rti1516e.exceptions.MessageCanNoLongerBeRetracted;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.ObjectClassNotDefined;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import hla.rti1516e.exceptions.RTIinternalError;
import hla.rti1516e.exceptions.RegionNotCreatedByThisFederate;
import hla.rti1516e.exceptions.RequestForTimeConstrainedPending;
import hla.rti1516e.exceptions.RequestForTimeRegulationPending;
import hla.rti1516e.exceptions.RestoreInProgress;
import hla.rti1516e.exceptions.SaveInProgress;
import hla.rti1516e.exceptions.TimeConstrainedIsNotEnabled;
import hla.rti1516e.exceptions.TimeRegulationIsNotEnabled;
import org.jspecify.annotations.Nullable;

/**
 * The services on categories that the standard lacks. Every Ordo ambassador has them.
 *
 * <p>An unknown category, or one that cannot be honoured, gives {@code InvalidTransportationType} with the choices.
 */
public interface OrdoAmbassador extends RTIambassador {
    /** How many events a {@link #nextEventRequest} releases. */
    enum Events {
        /** At most one, of any category. Either it or a grant completes the request, never both. */
        ONE,
        /** All that are due outside timestamp order, at most one in timestamp order, and then a grant. */
        ALL
    }

    /** Gives the extended view of an ambassador, which has to be Ordo's. */
    static OrdoAmbassador of(RTIambassador rti) {
        if (rti instanceof OrdoAmbassador ordo) {
            return ordo;
        }
        throw new IllegalArgumentException("This ambassador is not Ordo's: " + rti);
    }

    /** Updates attributes in a category of its own, with or without a time, and gives the handle to retract it by. */
    MessageRetractionHandle updateAttributeValues(
            Category category,
            ObjectInstanceHandle object,
            AttributeHandleValueMap values,
            byte @Nullable [] tag,
            @Nullable LogicalTime<?, ?> time)
            throws InvalidTransportationType, InvalidLogicalTime, AttributeNotOwned, AttributeNotDefined,
                    ObjectInstanceNotKnown, SaveInProgress, RestoreInProgress, FederateNotExecutionMember, NotConnected,
                    RTIinternalError;

    /** Sends an interaction likewise; null regions mean the default region. */
    MessageRetractionHandle sendInteraction(
            Category category,
            InteractionClassHandle interactionClass,
            ParameterHandleValueMap values,
            @Nullable RegionHandleSet regions,
            byte @Nullable [] tag,
            @Nullable LogicalTime<?, ?> time)
            throws InvalidTransportationType, InvalidLogicalTime, InvalidRegionContext, RegionNotCreatedByThisFederate,
                    InvalidRegion, InteractionClassNotPublished, InteractionParameterNotDefined,
                    InteractionClassNotDefined, SaveInProgress, RestoreInProgress, FederateNotExecutionMember,
                    NotConnected, RTIinternalError;

    /** Chooses how this federate gets the updates of a class and its subclasses; null leaves it to the senders. */
    void chooseCategory(ObjectClassHandle objectClass, @Nullable Category category)
            throws InvalidTransportationType, ObjectClassNotDefined, SaveInProgress, RestoreInProgress,
                    FederateNotExecutionMember, NotConnected, RTIinternalError;

    /** Chooses how this federate gets the interactions of a class and its subclasses; null leaves it to the senders. */
    void chooseCategory(InteractionClassHandle interactionClass, @Nullable Category category)
            throws InvalidTransportationType, InteractionClassNotDefined, SaveInProgress, RestoreInProgress,
                    FederateNotExecutionMember, NotConnected, RTIinternalError;

    /**
     * Retracts an event of any category. A federate that has not been handed it never is, and one that has gets
     * {@code requestRetraction}.
     */
    void retractEvent(MessageRetractionHandle event)
            throws MessageCanNoLongerBeRetracted, InvalidMessageRetractionHandle, TimeRegulationIsNotEnabled,
                    SaveInProgress, RestoreInProgress, FederateNotExecutionMember, NotConnected, RTIinternalError;

    /**
     * Asks for the next event up to a time. {@link Events#ONE} needs a time-constrained federate without asynchronous
     * delivery; when an event completes it, {@code queryLogicalTime} tells the federate's time.
     */
    void nextEventRequest(LogicalTime<?, ?> time, Events events)
            throws LogicalTimeAlreadyPassed, InvalidLogicalTime, InTimeAdvancingState, RequestForTimeRegulationPending,
                    RequestForTimeConstrainedPending, TimeConstrainedIsNotEnabled, AsynchronousDeliveryAlreadyEnabled,
                    SaveInProgress, RestoreInProgress, FederateNotExecutionMember, NotConnected, RTIinternalError;

    /** Counts the best-effort messages that were dropped at this federate, or by the executive on their way to it. */
    long droppedMessages() throws FederateNotExecutionMember, NotConnected, RTIinternalError;
}
