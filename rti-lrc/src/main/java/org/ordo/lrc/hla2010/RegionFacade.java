package org.ordo.lrc.hla2010;

import hla.rti1516e.AttributeSetRegionSetPairList;
import hla.rti1516e.DimensionHandle;
import hla.rti1516e.DimensionHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionReturn;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RangeBounds;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.RegionHandleSet;
import org.jspecify.annotations.Nullable;
import org.ordo.fom.HandleSet;
import org.ordo.fom.Range;
import org.ordo.lrc.hla2010.value.OrdoObjectInstanceHandle;
import org.ordo.lrc.hla2010.value.OrdoRegionHandle;
import org.ordo.net.wire.AttributeSubscription;
import org.ordo.net.wire.ClassUpdateRequest;
import org.ordo.net.wire.Fault;
import org.ordo.net.wire.InteractionSubscription;
import org.ordo.net.wire.RegionAssociation;
import org.ordo.net.wire.Request;

/** Data distribution management (clause 9), with its support services. */
@SuppressWarnings("rawtypes") // The standard's signatures.
interface RegionFacade extends Facade {
    @Override
    default RegionHandle createRegion(DimensionHandleSet dimensions) {
        return new OrdoRegionHandle(federate()
                .regions()
                .create(HandleSet.of(In.present(dimensions, "set of dimensions").stream()
                        .mapToInt(In::handle)
                        .toArray())));
    }

    @Override
    default void commitRegionModifications(RegionHandleSet regions) {
        federate().regions().commit(In.handles(regions));
    }

    @Override
    default void deleteRegion(RegionHandle region) {
        federate().regions().delete(In.handle(region));
    }

    @Override
    default ObjectInstanceHandle registerObjectInstanceWithRegions(
            ObjectClassHandle objectClass, AttributeSetRegionSetPairList pairs) {
        return new OrdoObjectInstanceHandle(
                federate().objects().register(In.registration(objectClass).addAllRegions(In.pairs(pairs))));
    }

    @Override
    default ObjectInstanceHandle registerObjectInstanceWithRegions(
            ObjectClassHandle objectClass, AttributeSetRegionSetPairList pairs, String name) {
        return new OrdoObjectInstanceHandle(federate()
                .objects()
                .register(In.registration(objectClass)
                        .addAllRegions(In.pairs(pairs))
                        .setName(In.present(name, "name"))));
    }

    @Override
    default void associateRegionsForUpdates(ObjectInstanceHandle object, AttributeSetRegionSetPairList pairs) {
        federate().objects().call(Request.newBuilder().setAssociateRegions(association(object, pairs)));
    }

    @Override
    default void unassociateRegionsForUpdates(ObjectInstanceHandle object, AttributeSetRegionSetPairList pairs) {
        federate().objects().call(Request.newBuilder().setUnassociateRegions(association(object, pairs)));
    }

    @Override
    default void subscribeObjectClassAttributesWithRegions(
            ObjectClassHandle objectClass, AttributeSetRegionSetPairList pairs) {
        federate().declarations().subscribe(subscription(objectClass, pairs));
    }

    @Override
    default void subscribeObjectClassAttributesWithRegions(
            ObjectClassHandle objectClass, AttributeSetRegionSetPairList pairs, String rate) {
        federate()
                .declarations()
                .subscribe(subscription(objectClass, pairs).setUpdateRate(In.present(rate, "update rate")));
    }

    @Override
    default void subscribeObjectClassAttributesPassivelyWithRegions(
            ObjectClassHandle objectClass, AttributeSetRegionSetPairList pairs) {
        federate().declarations().subscribe(subscription(objectClass, pairs).setPassive(true));
    }

    @Override
    default void subscribeObjectClassAttributesPassivelyWithRegions(
            ObjectClassHandle objectClass, AttributeSetRegionSetPairList pairs, String rate) {
        federate()
                .declarations()
                .subscribe(subscription(objectClass, pairs)
                        .setPassive(true)
                        .setUpdateRate(In.present(rate, "update rate")));
    }

    @Override
    default void unsubscribeObjectClassAttributesWithRegions(
            ObjectClassHandle objectClass, AttributeSetRegionSetPairList pairs) {
        federate().declarations().unsubscribe(subscription(objectClass, pairs));
    }

    @Override
    default void subscribeInteractionClassWithRegions(
            InteractionClassHandle interactionClass, RegionHandleSet regions) {
        federate().declarations().subscribe(subscription(interactionClass, regions));
    }

    @Override
    default void subscribeInteractionClassPassivelyWithRegions(
            InteractionClassHandle interactionClass, RegionHandleSet regions) {
        federate()
                .declarations()
                .subscribe(subscription(interactionClass, regions).setPassive(true));
    }

    @Override
    default void unsubscribeInteractionClassWithRegions(
            InteractionClassHandle interactionClass, RegionHandleSet regions) {
        federate().declarations().unsubscribe(subscription(interactionClass, regions));
    }

    @Override
    default void sendInteractionWithRegions(
            InteractionClassHandle interactionClass,
            ParameterHandleValueMap values,
            RegionHandleSet regions,
            byte @Nullable [] tag) {
        federate()
                .sender()
                .interact(In.handle(interactionClass), In.values(values), In.handles(regions), In.tag(tag), null);
    }

    @Override
    default MessageRetractionReturn sendInteractionWithRegions(
            InteractionClassHandle interactionClass,
            ParameterHandleValueMap values,
            RegionHandleSet regions,
            byte @Nullable [] tag,
            LogicalTime time) {
        return retraction(federate()
                .sender()
                .interact(
                        In.handle(interactionClass),
                        In.values(values),
                        In.handles(regions),
                        In.tag(tag),
                        times().encode(time)));
    }

    @Override
    default void requestAttributeValueUpdateWithRegions(
            ObjectClassHandle objectClass, AttributeSetRegionSetPairList pairs, byte @Nullable [] tag) {
        call(Request.newBuilder()
                .setRequestClassUpdate(ClassUpdateRequest.newBuilder()
                        .setObjectClass(In.handle(objectClass))
                        .addAllWithRegions(In.pairs(pairs))
                        .setTag(In.tagString(tag))));
    }

    @Override
    default DimensionHandleSet getDimensionHandleSet(RegionHandle region) {
        return Out.dimensions(federate().regions().dimensions(In.handle(region)));
    }

    @Override
    default RangeBounds getRangeBounds(RegionHandle region, DimensionHandle dimension) {
        Range range = federate().regions().range(In.handle(region), In.handle(dimension));
        return new RangeBounds(range.lower(), range.upper());
    }

    @Override
    default void setRangeBounds(RegionHandle region, DimensionHandle dimension, RangeBounds bounds) {
        if (bounds == null) {
            throw Fault.INVALID_RANGE_BOUND.because("The range bounds are null.");
        }
        federate().regions().setRange(In.handle(region), In.handle(dimension), bounds.lower, bounds.upper);
    }

    private RegionAssociation.Builder association(ObjectInstanceHandle object, AttributeSetRegionSetPairList pairs) {
        return RegionAssociation.newBuilder()
                .setObject(federate().objects().get(In.handle(object)).handle())
                .addAllRegions(In.pairs(pairs));
    }

    private static AttributeSubscription.Builder subscription(
            ObjectClassHandle objectClass, AttributeSetRegionSetPairList pairs) {
        return AttributeSubscription.newBuilder()
                .setObjectClass(In.handle(objectClass))
                .addAllWithRegions(In.pairs(pairs));
    }

    private static InteractionSubscription.Builder subscription(
            InteractionClassHandle interactionClass, RegionHandleSet regions) {
        return InteractionSubscription.newBuilder()
                .setInteractionClass(In.handle(interactionClass))
                .setWithRegions(true)
                .addAllRegions(In.handles(regions));
    }
}
