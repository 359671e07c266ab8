package org.ordo.lrc.service;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Ownership management (clause 7). */
public interface OwnershipServices extends Services {
    default void negotiatedAttributeOwnershipDivestiture(Object object, Set<?> attributes, byte @Nullable [] tag) {
        federate().ownership().negotiateDivestiture(In.object(object), In.attributes(attributes), In.tagString(tag));
    }

    default void confirmDivestiture(Object object, Set<?> attributes, byte @Nullable [] tag) {
        federate().ownership().confirmDivestiture(In.object(object), In.attributes(attributes), In.tagString(tag));
    }

    default void attributeOwnershipAcquisition(Object object, Set<?> attributes, byte @Nullable [] tag) {
        federate().ownership().acquire(In.object(object), In.attributes(attributes), In.tagString(tag));
    }

    default void cancelNegotiatedAttributeOwnershipDivestiture(Object object, Set<?> attributes) {
        federate().ownership().cancelDivestiture(In.object(object), In.attributes(attributes));
    }

    default void cancelAttributeOwnershipAcquisition(Object object, Set<?> attributes) {
        federate().ownership().cancelAcquisition(In.object(object), In.attributes(attributes));
    }

    default boolean isAttributeOwnedByFederate(Object object, Object attribute) {
        return federate().ownership().isOwned(In.object(object), In.attribute(attribute));
    }
}
