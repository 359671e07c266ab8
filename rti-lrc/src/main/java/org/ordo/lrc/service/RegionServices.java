package org.ordo.lrc.service;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ordo.lrc.value.OrdoObjectInstanceHandle;
import org.ordo.lrc.value.OrdoRegionHandle;
import org.ordo.net.wire.AttributeSubscription;
import org.ordo.net.wire.ClassUpdateRequest;
import org.ordo.net.wire.Fault;
import org.ordo.net.wire.InteractionSubscription;
import org.ordo.net.wire.RegionAssociation;
import org.ordo.net.wire.Request;

/** Data distribution management (clause 9), with its support services. */
public interface RegionServices extends Services {
    default OrdoRegionHandle createRegion(Set<?> dimensions) {
        return new OrdoRegionHandle(federate().regions().create(In.dimensions(dimensions)));
    }

    default void commitRegionModifications(Set<?> regions) {
        federate().regions().commit(In.regions(regions));
    }

    default void deleteRegion(Object region) {
        federate().regions().delete(In.region(region));
    }

    default OrdoObjectInstanceHandle registerObjectInstanceWithRegions(Object objectClass, List<?> pairs) {
        return new OrdoObjectInstanceHandle(
                federate().objects().register(In.registration(objectClass).addAllRegions(In.pairs(pairs, dialect()))));
    }

    default OrdoObjectInstanceHandle registerObjectInstanceWithRegions(Object objectClass, List<?> pairs, String name) {
        return new OrdoObjectInstanceHandle(federate()
                .objects()
                .register(In.registration(objectClass)
                        .addAllRegions(In.pairs(pairs, dialect()))
                        .setName(In.present(name, "name"))));
    }

    default void associateRegionsForUpdates(Object object, List<?> pairs) {
        federate().objects().call(Request.newBuilder().setAssociateRegions(association(object, pairs)));
    }

    default void unassociateRegionsForUpdates(Object object, List<?> pairs) {
        federate().objects().call(Request.newBuilder().setUnassociateRegions(association(object, pairs)));
    }

    default void subscribeObjectClassAttributesWithRegions(Object objectClass, List<?> pairs) {
        federate().declarations().subscribe(subscription(objectClass, pairs));
    }

    default void subscribeObjectClassAttributesWithRegions(Object objectClass, List<?> pairs, String rate) {
        federate()
                .declarations()
                .subscribe(subscription(objectClass, pairs).setUpdateRate(In.present(rate, "update rate")));
    }

    default void subscribeObjectClassAttributesPassivelyWithRegions(Object objectClass, List<?> pairs) {
        federate().declarations().subscribe(subscription(objectClass, pairs).setPassive(true));
    }

    default void subscribeObjectClassAttributesPassivelyWithRegions(Object objectClass, List<?> pairs, String rate) {
        federate()
                .declarations()
                .subscribe(subscription(objectClass, pairs)
                        .setPassive(true)
                        .setUpdateRate(In.present(rate, "update rate")));
    }

    default void unsubscribeObjectClassAttributesWithRegions(Object objectClass, List<?> pairs) {
        federate().declarations().unsubscribe(subscription(objectClass, pairs));
    }

    default void subscribeInteractionClassWithRegions(Object interactionClass, Set<?> regions) {
        federate().declarations().subscribe(subscription(interactionClass, regions));
    }

    default void subscribeInteractionClassPassivelyWithRegions(Object interactionClass, Set<?> regions) {
        federate()
                .declarations()
                .subscribe(subscription(interactionClass, regions).setPassive(true));
    }

    default void unsubscribeInteractionClassWithRegions(Object interactionClass, Set<?> regions) {
        federate().declarations().unsubscribe(subscription(interactionClass, regions));
    }

    default void sendInteractionWithRegions(
            Object interactionClass, Map<?, byte[]> values, Set<?> regions, byte @Nullable [] tag) {
        federate()
                .sender()
                .interact(
                        In.interactionClass(interactionClass),
                        In.parameterValues(values),
                        In.regions(regions),
                        In.tag(tag),
                        null);
    }

    default Object sendInteractionWithRegions(
            Object interactionClass, Map<?, byte[]> values, Set<?> regions, byte @Nullable [] tag, Object time) {
        return retraction(federate()
                .sender()
                .interact(
                        In.interactionClass(interactionClass),
                        In.parameterValues(values),
                        In.regions(regions),
                        In.tag(tag),
                        times().encode(time)));
    }

    default void requestAttributeValueUpdateWithRegions(Object objectClass, List<?> pairs, byte @Nullable [] tag) {
        call(Request.newBuilder()
                .setRequestClassUpdate(ClassUpdateRequest.newBuilder()
                        .setObjectClass(In.objectClass(objectClass))
                        .addAllWithRegions(In.pairs(pairs, dialect()))
                        .setTag(In.tagString(tag))));
    }

    default Set<?> getDimensionHandleSet(Object region) {
        return dialect().dimensions(federate().regions().dimensions(In.region(region)));
    }

    default Object getRangeBounds(Object region, Object dimension) {
        return dialect().rangeBounds(federate().regions().range(In.region(region), In.dimension(dimension)));
    }

    default void setRangeBounds(Object region, Object dimension, @Nullable Object bounds) {
        if (bounds == null) {
            throw Fault.INVALID_RANGE_BOUND.because("The range bounds are null.");
        }
        federate()
                .regions()
                .setRange(
                        In.region(region),
                        In.dimension(dimension),
                        dialect().lower(bounds),
                        dialect().upper(bounds));
    }

    private RegionAssociation.Builder association(Object object, List<?> pairs) {
        return RegionAssociation.newBuilder()
                .setObject(federate().objects().get(In.object(object)).handle())
                .addAllRegions(In.pairs(pairs, dialect()));
    }

    private AttributeSubscription.Builder subscription(Object objectClass, List<?> pairs) {
        return AttributeSubscription.newBuilder()
                .setObjectClass(In.objectClass(objectClass))
                .addAllWithRegions(In.pairs(pairs, dialect()));
    }

    private static InteractionSubscription.Builder subscription(Object interactionClass, Set<?> regions) {
        return InteractionSubscription.newBuilder()
                .setInteractionClass(In.interactionClass(interactionClass))
                .setWithRegions(true)
                .addAllRegions(In.regions(regions));
    }
}
