package org.ordo.api.hla2025;

import hla.rti1516_2025.AttributeHandleValueMap;
import hla.rti1516_2025.InteractionClassHandle;
import hla.rti1516_2025.MessageRetractionHandle;
import hla.rti1516_2025.ObjectClassHandle;
import hla.rti1516_2025.ObjectInstanceHandle;
import hla.rti1516_2025.ParameterHandleValueMap;
import hla.rti1516_2025.RTIambassador;
import hla.rti1516_2025.RegionHandleSet;
import hla.rti1516_2025.exceptions.AsynchronousDeliveryAlreadyEnabled;
import hla.rti1516_2025.exceptions.AttributeNotDefined;
import hla.rti1516_2025.exceptions.AttributeNotOwned;
import hla.rti1516_2025.exceptions.FederateNotExecutionMember;
import hla.rti1516_2025.exceptions.InTimeAdvancingState;
import hla.rti1516_2025.exceptions.InteractionClassNotDefined;
import hla.rti1516_2025.exceptions.InteractionClassNotPublished;
import hla.rti1516_2025.exceptions.InteractionParameterNotDefined;
import hla.rti1516_2025.exceptions.InvalidLogicalTime;
import hla.rti1516_2025.exceptions.InvalidMessageRetractionHandle;
import hla.rti1516_2025.exceptions.InvalidRegion;
import hla.rti1516_2025.exceptions.InvalidRegionContext;
import hla.rti1516_2025.exceptions.InvalidTransportationTypeHandle;
import hla.rti1516_2025.exceptions.LogicalTimeAlreadyPassed;
import hla.rti1516_2025.exceptions.MessageCanNoLongerBeRetracted;
import hla.rti1516_2025.exceptions.NotConnected;
import hla.rti1516_2025.exceptions.ObjectClassNotDefined;
import hla.rti1516_2025.exceptions.ObjectInstanceNotKnown;
import hla.rti1516_2025.exceptions.RTIinternalError;
import hla.rti1516_2025.exceptions.RegionNotCreatedByThisFederate;
import hla.rti1516_2025.exceptions.RequestForTimeConstrainedPending;
import hla.rti1516_2025.exceptions.RequestForTimeRegulationPending;
import hla.rti1516_2025.exceptions.RestoreInProgress;
import hla.rti1516_2025.exceptions.SaveInProgress;
import hla.rti1516_2025.exceptions.TimeConstrainedIsNotEnabled;
import hla.rti1516_2025.exceptions.TimeRegulationIsNotEnabled;
import hla.rti1516_2025.time.LogicalTime;
import org.jspecify.annotations.Nullable;
import org.ordo.api.Category;
import org.ordo.api.ClockTuning;
import org.ordo.api.ClockTuning.Consistency;
import org.ordo.api.OrdoAmbassador.Events;
import org.ordo.api.RealTime;
import org.ordo.api.RealTime.Deadlines;
import org.ordo.api.RealTime.Pacing;

/**
 * Ordo's services on categories, real time and clock tuning, for a federate of the 2025 API. Every Ordo ambassador of
 * that API has them. They do what their namesakes in {@code org.ordo.api} do.
 */
public interface OrdoAmbassador extends RTIambassador {
    /** Gives the extended view of an ambassador, which has to be Ordo's. */
    static OrdoAmbassador of(RTIambassador rti) {
        if (rti instanceof OrdoAmbassador ordo) {
            return ordo;
        }
        throw new IllegalArgumentException("This ambassador is not Ordo's: " + rti);
    }

    // Categories

    /** Updates attributes in a category of its own, with or without a time, and gives the handle to retract it by. */
    MessageRetractionHandle updateAttributeValues(
            Category category,
            ObjectInstanceHandle object,
            AttributeHandleValueMap values,
            byte @Nullable [] tag,
            @Nullable LogicalTime<?, ?> time)
            throws InvalidTransportationTypeHandle, InvalidLogicalTime, AttributeNotOwned, AttributeNotDefined,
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
            throws InvalidTransportationTypeHandle, InvalidLogicalTime, InvalidRegionContext,
                    RegionNotCreatedByThisFederate, InvalidRegion, InteractionClassNotPublished,
                    InteractionParameterNotDefined, InteractionClassNotDefined, SaveInProgress, RestoreInProgress,
                    FederateNotExecutionMember, NotConnected, RTIinternalError;

    /** Sends a directed interaction likewise. */
    MessageRetractionHandle sendDirectedInteraction(
            Category category,
            InteractionClassHandle interactionClass,
            ObjectInstanceHandle object,
            ParameterHandleValueMap values,
            byte @Nullable [] tag,
            @Nullable LogicalTime<?, ?> time)
            throws InvalidTransportationTypeHandle, InvalidLogicalTime, ObjectInstanceNotKnown,
                    InteractionClassNotPublished, InteractionParameterNotDefined, InteractionClassNotDefined,
                    SaveInProgress, RestoreInProgress, FederateNotExecutionMember, NotConnected, RTIinternalError;

    /** Chooses how this federate gets the messages of a class and its subclasses; null leaves it to the senders. */
    void chooseCategory(ObjectClassHandle objectClass, @Nullable Category category)
            throws InvalidTransportationTypeHandle, ObjectClassNotDefined, SaveInProgress, RestoreInProgress,
                    FederateNotExecutionMember, NotConnected, RTIinternalError;

    /** Chooses how this federate gets the messages of a class and its subclasses; null leaves it to the senders. */
    void chooseCategory(InteractionClassHandle interactionClass, @Nullable Category category)
            throws InvalidTransportationTypeHandle, InteractionClassNotDefined, SaveInProgress, RestoreInProgress,
                    FederateNotExecutionMember, NotConnected, RTIinternalError;

    /** As {@link org.ordo.api.OrdoAmbassador#retractEvent}. */
    void retractEvent(MessageRetractionHandle event)
            throws MessageCanNoLongerBeRetracted, InvalidMessageRetractionHandle, TimeRegulationIsNotEnabled,
                    SaveInProgress, RestoreInProgress, FederateNotExecutionMember, NotConnected, RTIinternalError;

    /** As {@link org.ordo.api.OrdoAmbassador#nextEventRequest}. */
    void nextEventRequest(LogicalTime<?, ?> time, Events events)
            throws LogicalTimeAlreadyPassed, InvalidLogicalTime, InTimeAdvancingState, RequestForTimeRegulationPending,
                    RequestForTimeConstrainedPending, TimeConstrainedIsNotEnabled, AsynchronousDeliveryAlreadyEnabled,
                    SaveInProgress, RestoreInProgress, FederateNotExecutionMember, NotConnected, RTIinternalError;

    /** As {@link org.ordo.api.OrdoAmbassador#droppedMessages}. */
    long droppedMessages() throws FederateNotExecutionMember, NotConnected, RTIinternalError;

    // Real time

    /** As {@link RealTime#setScaleFactor}. */
    void setScaleFactor(double factor)
            throws SaveInProgress, RestoreInProgress, FederateNotExecutionMember, NotConnected, RTIinternalError;

    /** As {@link RealTime#getScaleFactor}. */
    double getScaleFactor() throws FederateNotExecutionMember, NotConnected, RTIinternalError;

    /** As {@link RealTime#setPacing}. */
    void setPacing(Pacing pacing)
            throws SaveInProgress, RestoreInProgress, FederateNotExecutionMember, NotConnected, RTIinternalError;

    /** As {@link RealTime#getPacing}. */
    Pacing getPacing() throws FederateNotExecutionMember, NotConnected, RTIinternalError;

    /** As {@link RealTime#pauseClock}. */
    void pauseClock()
            throws SaveInProgress, RestoreInProgress, FederateNotExecutionMember, NotConnected, RTIinternalError;

    /** As {@link RealTime#resumeClock}. */
    void resumeClock()
            throws SaveInProgress, RestoreInProgress, FederateNotExecutionMember, NotConnected, RTIinternalError;

    /** As {@link RealTime#isClockPaused}. */
    boolean isClockPaused() throws FederateNotExecutionMember, NotConnected, RTIinternalError;

    /** As {@link RealTime#queryWallClockTime}. */
    LogicalTime<?, ?> queryWallClockTime() throws FederateNotExecutionMember, NotConnected, RTIinternalError;

    /** As {@link RealTime#queryCurrentTime}. */
    LogicalTime<?, ?> queryCurrentTime() throws FederateNotExecutionMember, NotConnected, RTIinternalError;

    /** As {@link RealTime#queryDeadlines}. */
    Deadlines queryDeadlines() throws FederateNotExecutionMember, NotConnected, RTIinternalError;

    // Clock tuning

    /** As {@link ClockTuning#readDeviatedClockNs}. */
    long readDeviatedClockNs() throws FederateNotExecutionMember, NotConnected, RTIinternalError;

    /** As {@link ClockTuning#queryDeviationNs}. */
    long queryDeviationNs() throws FederateNotExecutionMember, NotConnected, RTIinternalError;

    /** As {@link ClockTuning#queryLastEventDueNs}. */
    long queryLastEventDueNs() throws FederateNotExecutionMember, NotConnected, RTIinternalError;

    /** As {@link ClockTuning#queryConsistency}. */
    Consistency queryConsistency() throws FederateNotExecutionMember, NotConnected, RTIinternalError;

    /** As {@link ClockTuning#queryFederationConsistency}. */
    Consistency queryFederationConsistency() throws FederateNotExecutionMember, NotConnected, RTIinternalError;
}
