package org.ordo.lrc.service;

import java.util.Set;
import org.ordo.net.wire.AttributeSubscription;
import org.ordo.net.wire.InteractionSubscription;

/** Declaration management (clause 5). */
public interface DeclarationServices extends Services {
    default void publishObjectClassAttributes(Object objectClass, Set<?> attributes) {
        federate().declarations().publish(In.objectClass(objectClass), In.attributes(attributes));
    }

    default void unpublishObjectClass(Object objectClass) {
        federate().declarations().unpublishObjectClass(In.objectClass(objectClass));
    }

    default void unpublishObjectClassAttributes(Object objectClass, Set<?> attributes) {
        federate().declarations().unpublish(In.objectClass(objectClass), In.attributes(attributes));
    }

    default void publishInteractionClass(Object interactionClass) {
        federate().declarations().publishInteraction(In.interactionClass(interactionClass));
    }

    default void unpublishInteractionClass(Object interactionClass) {
        federate().declarations().unpublishInteraction(In.interactionClass(interactionClass));
    }

    default void subscribeObjectClassAttributes(Object objectClass, Set<?> attributes) {
        federate().declarations().subscribe(subscription(objectClass, attributes));
    }

    default void subscribeObjectClassAttributes(Object objectClass, Set<?> attributes, String rate) {
        federate()
                .declarations()
                .subscribe(subscription(objectClass, attributes).setUpdateRate(In.present(rate, "update rate")));
    }

    default void subscribeObjectClassAttributesPassively(Object objectClass, Set<?> attributes) {
        federate()
                .declarations()
                .subscribe(subscription(objectClass, attributes).setPassive(true));
    }

    default void subscribeObjectClassAttributesPassively(Object objectClass, Set<?> attributes, String rate) {
        federate()
                .declarations()
                .subscribe(subscription(objectClass, attributes)
                        .setPassive(true)
                        .setUpdateRate(In.present(rate, "update rate")));
    }

    default void unsubscribeObjectClass(Object objectClass) {
        int handle = In.objectClass(objectClass);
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

    default void unsubscribeObjectClassAttributes(Object objectClass, Set<?> attributes) {
        federate().declarations().unsubscribe(subscription(objectClass, attributes));
    }

    default void subscribeInteractionClass(Object interactionClass) {
        federate().declarations().subscribe(subscription(interactionClass));
    }

    default void subscribeInteractionClassPassively(Object interactionClass) {
        federate().declarations().subscribe(subscription(interactionClass).setPassive(true));
    }

    default void unsubscribeInteractionClass(Object interactionClass) {
        federate().declarations().unsubscribe(subscription(interactionClass));
    }

    private static AttributeSubscription.Builder subscription(Object objectClass, Set<?> attributes) {
        return AttributeSubscription.newBuilder()
                .setObjectClass(In.objectClass(objectClass))
                .addAllAttributes(In.attributes(attributes).toList());
    }

    private static InteractionSubscription.Builder subscription(Object interactionClass) {
        return InteractionSubscription.newBuilder().setInteractionClass(In.interactionClass(interactionClass));
    }
}
