package org.ordo.lrc.service;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ordo.fom.HandleSet;
import org.ordo.lrc.core.KnownObjects;
import org.ordo.lrc.value.OrdoObjectInstanceHandle;
import org.ordo.net.wire.ClassUpdateRequest;
import org.ordo.net.wire.InteractionTransportation;
import org.ordo.net.wire.NameList;
import org.ordo.net.wire.Request;

/** Object management (clause 6). */
public interface ObjectServices extends Services {
    default void reserveObjectInstanceName(String name) {
        call(Request.newBuilder().setReserveName(In.present(name, "name")));
    }

    default void releaseObjectInstanceName(String name) {
        call(Request.newBuilder().setReleaseNames(NameList.newBuilder().addNames(In.present(name, "name"))));
    }

    default void reserveMultipleObjectInstanceNames(Set<String> names) {
        call(Request.newBuilder().setReserveNames(In.names(names)));
    }

    default void releaseMultipleObjectInstanceNames(Set<String> names) {
        call(Request.newBuilder().setReleaseNames(In.names(names)));
    }

    default OrdoObjectInstanceHandle registerObjectInstance(Object objectClass) {
        return new OrdoObjectInstanceHandle(federate().objects().register(In.registration(objectClass)));
    }

    default OrdoObjectInstanceHandle registerObjectInstance(Object objectClass, String name) {
        return new OrdoObjectInstanceHandle(
                federate().objects().register(In.registration(objectClass).setName(In.present(name, "name"))));
    }

    default void updateAttributeValues(Object object, Map<?, byte[]> values, byte @Nullable [] tag) {
        federate().sender().update(In.object(object), In.attributeValues(values), In.tag(tag), null);
    }

    default Object updateAttributeValues(Object object, Map<?, byte[]> values, byte @Nullable [] tag, Object time) {
        return retraction(federate()
                .sender()
                .update(In.object(object), In.attributeValues(values), In.tag(tag), times().encode(time)));
    }

    default void sendInteraction(Object interactionClass, Map<?, byte[]> values, byte @Nullable [] tag) {
        federate()
                .sender()
                .interact(In.interactionClass(interactionClass), In.parameterValues(values), null, In.tag(tag), null);
    }

    default Object sendInteraction(Object interactionClass, Map<?, byte[]> values, byte @Nullable [] tag, Object time) {
        return retraction(federate()
                .sender()
                .interact(
                        In.interactionClass(interactionClass),
                        In.parameterValues(values),
                        null,
                        In.tag(tag),
                        times().encode(time)));
    }

    default void deleteObjectInstance(Object object, byte @Nullable [] tag) {
        federate().sender().delete(In.object(object), In.tag(tag), null);
    }

    default Object deleteObjectInstance(Object object, byte @Nullable [] tag, Object time) {
        return retraction(federate().sender().delete(In.object(object), In.tag(tag), times().encode(time)));
    }

    default void localDeleteObjectInstance(Object object) {
        federate().objects().localDelete(In.object(object));
    }

    default void requestInstanceUpdate(Object object, Set<?> attributes, byte @Nullable [] tag) {
        KnownObjects objects = federate().objects();
        objects.call(Request.newBuilder()
                .setRequestInstanceUpdate(objects.subject(In.object(object), In.attributes(attributes))
                        .setTag(In.tagString(tag))));
    }

    default void requestClassUpdate(Object objectClass, Set<?> attributes, byte @Nullable [] tag) {
        call(Request.newBuilder()
                .setRequestClassUpdate(ClassUpdateRequest.newBuilder()
                        .setObjectClass(In.objectClass(objectClass))
                        .addAllAttributes(In.attributes(attributes).toList())
                        .setTag(In.tagString(tag))));
    }

    default void requestAttributeTransportationTypeChange(Object object, Set<?> attributes, Object transportation) {
        federate()
                .handlings()
                .changeAttributeTransportation(
                        In.object(object), In.attributes(attributes), In.transportation(transportation));
    }

    default void queryAttributeTransportationType(Object object, Object attribute) {
        KnownObjects objects = federate().objects();
        objects.call(Request.newBuilder()
                .setQueryAttributeTransportation(
                        objects.subject(In.object(object), HandleSet.of(In.attribute(attribute)))));
    }

    default void requestInteractionTransportationTypeChange(Object interactionClass, Object transportation) {
        federate()
                .handlings()
                .changeInteractionTransportation(
                        In.interactionClass(interactionClass), In.transportation(transportation));
    }

    default void queryInteractionTransportationType(Object publisher, Object interactionClass) {
        call(Request.newBuilder()
                .setQueryInteractionTransportation(InteractionTransportation.newBuilder()
                        .setInteractionClass(In.interactionClass(interactionClass))
                        .setFederate(In.federate(publisher))));
    }
}
