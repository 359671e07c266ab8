package org.ordo.lrc.hla2010;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionReturn;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.TransportationTypeHandle;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ordo.fom.HandleSet;
import org.ordo.lrc.core.KnownObjects;
import org.ordo.lrc.hla2010.value.OrdoObjectInstanceHandle;
import org.ordo.net.wire.ClassUpdateRequest;
import org.ordo.net.wire.InteractionTransportation;
import org.ordo.net.wire.NameList;
import org.ordo.net.wire.Request;

/** Object management (clause 6). */
@SuppressWarnings("rawtypes") // The standard's signatures.
interface ObjectFacade extends Facade {
    @Override
    default void reserveObjectInstanceName(String name) {
        call(Request.newBuilder().setReserveName(In.present(name, "name")));
    }

    @Override
    default void releaseObjectInstanceName(String name) {
        call(Request.newBuilder().setReleaseNames(NameList.newBuilder().addNames(In.present(name, "name"))));
    }

    @Override
    default void reserveMultipleObjectInstanceName(Set<String> names) {
        call(Request.newBuilder().setReserveNames(In.names(names)));
    }

    @Override
    default void releaseMultipleObjectInstanceName(Set<String> names) {
        call(Request.newBuilder().setReleaseNames(In.names(names)));
    }

    @Override
    default ObjectInstanceHandle registerObjectInstance(ObjectClassHandle objectClass) {
        return new OrdoObjectInstanceHandle(federate().objects().register(In.registration(objectClass)));
    }

    @Override
    default ObjectInstanceHandle registerObjectInstance(ObjectClassHandle objectClass, String name) {
        return new OrdoObjectInstanceHandle(
                federate().objects().register(In.registration(objectClass).setName(In.present(name, "name"))));
    }

    @Override
    default void updateAttributeValues(
            ObjectInstanceHandle object, AttributeHandleValueMap values, byte @Nullable [] tag) {
        federate().sender().update(In.handle(object), In.values(values), In.tag(tag), null);
    }

    @Override
    default MessageRetractionReturn updateAttributeValues(
            ObjectInstanceHandle object, AttributeHandleValueMap values, byte @Nullable [] tag, LogicalTime time) {
        return retraction(
                federate().sender().update(In.handle(object), In.values(values), In.tag(tag), times().encode(time)));
    }

    @Override
    default void sendInteraction(
            InteractionClassHandle interactionClass, ParameterHandleValueMap values, byte @Nullable [] tag) {
        federate().sender().interact(In.handle(interactionClass), In.values(values), null, In.tag(tag), null);
    }

    @Override
    default MessageRetractionReturn sendInteraction(
            InteractionClassHandle interactionClass,
            ParameterHandleValueMap values,
            byte @Nullable [] tag,
            LogicalTime time) {
        return retraction(federate()
                .sender()
                .interact(In.handle(interactionClass), In.values(values), null, In.tag(tag), times().encode(time)));
    }

    @Override
    default void deleteObjectInstance(ObjectInstanceHandle object, byte @Nullable [] tag) {
        federate().sender().delete(In.handle(object), In.tag(tag), null);
    }

    @Override
    default MessageRetractionReturn deleteObjectInstance(
            ObjectInstanceHandle object, byte @Nullable [] tag, LogicalTime time) {
        return retraction(federate().sender().delete(In.handle(object), In.tag(tag), times().encode(time)));
    }

    @Override
    default void localDeleteObjectInstance(ObjectInstanceHandle object) {
        federate().objects().localDelete(In.handle(object));
    }

    @Override
    default void requestAttributeValueUpdate(
            ObjectInstanceHandle object, AttributeHandleSet attributes, byte @Nullable [] tag) {
        KnownObjects objects = federate().objects();
        objects.call(Request.newBuilder()
                .setRequestInstanceUpdate(objects.subject(In.handle(object), In.handles(attributes))
                        .setTag(In.tagString(tag))));
    }

    @Override
    default void requestAttributeValueUpdate(
            ObjectClassHandle objectClass, AttributeHandleSet attributes, byte @Nullable [] tag) {
        call(Request.newBuilder()
                .setRequestClassUpdate(ClassUpdateRequest.newBuilder()
                        .setObjectClass(In.handle(objectClass))
                        .addAllAttributes(In.handles(attributes).toList())
                        .setTag(In.tagString(tag))));
    }

    @Override
    default void requestAttributeTransportationTypeChange(
            ObjectInstanceHandle object, AttributeHandleSet attributes, TransportationTypeHandle transportation) {
        federate()
                .handlings()
                .changeAttributeTransportation(In.handle(object), In.handles(attributes), In.handle(transportation));
    }

    @Override
    default void queryAttributeTransportationType(ObjectInstanceHandle object, AttributeHandle attribute) {
        KnownObjects objects = federate().objects();
        objects.call(Request.newBuilder()
                .setQueryAttributeTransportation(
                        objects.subject(In.handle(object), HandleSet.of(In.handle(attribute)))));
    }

    @Override
    default void requestInteractionTransportationTypeChange(
            InteractionClassHandle interactionClass, TransportationTypeHandle transportation) {
        federate().handlings().changeInteractionTransportation(In.handle(interactionClass), In.handle(transportation));
    }

    @Override
    default void queryInteractionTransportationType(FederateHandle publisher, InteractionClassHandle interactionClass) {
        call(Request.newBuilder()
                .setQueryInteractionTransportation(InteractionTransportation.newBuilder()
                        .setInteractionClass(In.handle(interactionClass))
                        .setFederate(In.handle(publisher))));
    }
}
