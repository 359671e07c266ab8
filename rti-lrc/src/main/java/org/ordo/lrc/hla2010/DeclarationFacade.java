package org.ordo.lrc.hla2010;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import org.ordo.net.wire.AttributeSubscription;
import org.ordo.net.wire.InteractionSubscription;

/** Declaration management (clause 5). */
interface DeclarationFacade extends Facade {
    @Override
    default void publishObjectClassAttributes(ObjectClassHandle objectClass, AttributeHandleSet attributes) {
        federate().declarations().publish(In.handle(objectClass), In.handles(attributes));
    }

    @Override
    default void unpublishObjectClass(ObjectClassHandle objectClass) {
        federate().declarations().unpublishObjectClass(In.handle(objectClass));
    }

    @Override
    default void unpublishObjectClassAttributes(ObjectClassHandle objectClass, AttributeHandleSet attributes) {
        federate().declarations().unpublish(In.handle(objectClass), In.handles(attributes));
    }

    @Override
    default void publishInteractionClass(InteractionClassHandle interactionClass) {
        federate().declarations().publishInteraction(In.handle(interactionClass));
    }

    @Override
    default void unpublishInteractionClass(InteractionClassHandle interactionClass) {
        federate().declarations().unpublishInteraction(In.handle(interactionClass));
    }

    @Override
    default void subscribeObjectClassAttributes(ObjectClassHandle objectClass, AttributeHandleSet attributes) {
        federate().declarations().subscribe(subscription(objectClass, attributes));
    }

    @Override
    default void subscribeObjectClassAttributes(
            ObjectClassHandle objectClass, AttributeHandleSet attributes, String rate) {
        federate()
                .declarations()
                .subscribe(subscription(objectClass, attributes).setUpdateRate(In.present(rate, "update rate")));
    }

    @Override
    default void subscribeObjectClassAttributesPassively(ObjectClassHandle objectClass, AttributeHandleSet attributes) {
        federate()
                .declarations()
                .subscribe(subscription(objectClass, attributes).setPassive(true));
    }

    @Override
    default void subscribeObjectClassAttributesPassively(
            ObjectClassHandle objectClass, AttributeHandleSet attributes, String rate) {
        federate()
                .declarations()
                .subscribe(subscription(objectClass, attributes)
                        .setPassive(true)
                        .setUpdateRate(In.present(rate, "update rate")));
    }

    @Override
    default void unsubscribeObjectClass(ObjectClassHandle objectClass) {
        int handle = In.handle(objectClass);
        federate()
                .declarations()
                .unsubscribe(AttributeSubscription.newBuilder()
                        .setObjectClass(handle)
                        .addAllAttributes(federate()
                                .model()
                                .objectClass(handle)
                                .attributes()
                                .toList()));
    }

    @Override
    default void unsubscribeObjectClassAttributes(ObjectClassHandle objectClass, AttributeHandleSet attributes) {
        federate().declarations().unsubscribe(subscription(objectClass, attributes));
    }

    @Override
    default void subscribeInteractionClass(InteractionClassHandle interactionClass) {
        federate().declarations().subscribe(subscription(interactionClass));
    }

    @Override
    default void subscribeInteractionClassPassively(InteractionClassHandle interactionClass) {
        federate().declarations().subscribe(subscription(interactionClass).setPassive(true));
    }

    @Override
    default void unsubscribeInteractionClass(InteractionClassHandle interactionClass) {
        federate().declarations().unsubscribe(subscription(interactionClass));
    }

    private static AttributeSubscription.Builder subscription(
            ObjectClassHandle objectClass, AttributeHandleSet attributes) {
        return AttributeSubscription.newBuilder()
                .setObjectClass(In.handle(objectClass))
                .addAllAttributes(In.handles(attributes).toList());
    }

    private static InteractionSubscription.Builder subscription(InteractionClassHandle interactionClass) {
        return InteractionSubscription.newBuilder().setInteractionClass(In.handle(interactionClass));
    }
}
