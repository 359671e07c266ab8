package org.ordo.lrc.hla2010;

import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RegionHandleSet;
import org.jspecify.annotations.Nullable;
import org.ordo.api.Category;
import org.ordo.api.OrdoAmbassador;
import org.ordo.lrc.hla2010.value.OrdoMessageRetractionHandle;
import org.ordo.net.wire.Fault;
import org.ordo.time.AdvanceMode;

/** Ordo's own services on categories. */
interface CategoryFacade extends Facade, OrdoAmbassador {
    @Override
    default MessageRetractionHandle updateAttributeValues(
            Category category,
            ObjectInstanceHandle object,
            AttributeHandleValueMap values,
            byte @Nullable [] tag,
            @Nullable LogicalTime<?, ?> time) {
        return event(federate()
                .sender()
                .update(
                        In.handle(object),
                        In.values(values),
                        In.tag(tag),
                        encode(time),
                        In.present(category, "category").name()));
    }

    @Override
    default MessageRetractionHandle sendInteraction(
            Category category,
            InteractionClassHandle interactionClass,
            ParameterHandleValueMap values,
            @Nullable RegionHandleSet regions,
            byte @Nullable [] tag,
            @Nullable LogicalTime<?, ?> time) {
        return event(federate()
                .sender()
                .interact(
                        In.handle(interactionClass),
                        In.values(values),
                        regions == null ? null : In.handles(regions),
                        In.tag(tag),
                        encode(time),
                        In.present(category, "category").name()));
    }

    @Override
    default void chooseCategory(ObjectClassHandle objectClass, @Nullable Category category) {
        choose(federate().model().objectClass(In.handle(objectClass)).handle(), category);
    }

    @Override
    default void chooseCategory(InteractionClassHandle interactionClass, @Nullable Category category) {
        choose(federate().model().interactionClass(In.handle(interactionClass)).handle(), category);
    }

    @Override
    default void retractEvent(MessageRetractionHandle event) {
        OrdoMessageRetractionHandle handle =
                In.ours(event, OrdoMessageRetractionHandle.class, Fault.INVALID_MESSAGE_RETRACTION_HANDLE);
        federate().sender().retractEvent(handle.sender(), handle.serial());
    }

    @Override
    default void nextEventRequest(LogicalTime<?, ?> time, Events events) {
        AdvanceMode mode = In.present(events, "choice of events") == Events.ONE
                ? AdvanceMode.NEXT_EVENT_ONE
                : AdvanceMode.NEXT_EVENT;
        federate().timing().advance(mode, times().encode(time));
    }

    @Override
    default long droppedMessages() {
        return federate().droppedMessages();
    }

    private void choose(int classHandle, @Nullable Category category) {
        federate().categories().choose(classHandle, category == null ? null : category.name());
    }

    private byte @Nullable [] encode(@Nullable LogicalTime<?, ?> time) {
        return time == null ? null : times().encode(time);
    }

    private MessageRetractionHandle event(long serial) {
        return new OrdoMessageRetractionHandle(federate().handle(), serial);
    }
}
