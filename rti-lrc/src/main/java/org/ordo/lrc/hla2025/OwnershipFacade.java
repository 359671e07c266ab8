package org.ordo.lrc.hla2025;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ordo.lrc.service.In;
import org.ordo.lrc.service.Services;

/** The ownership services to which HLA 4 has added a tag or a set. */
interface OwnershipFacade extends Services {
    default void unconditionalAttributeOwnershipDivestiture(Object object, Set<?> attributes, byte @Nullable [] tag) {
        federate().ownership().divestUnconditionally(In.object(object), In.attributes(attributes), In.tagString(tag));
    }

    default void attributeOwnershipAcquisitionIfAvailable(Object object, Set<?> attributes, byte @Nullable [] tag) {
        federate().ownership().acquireIfAvailable(In.object(object), In.attributes(attributes), In.tagString(tag));
    }

    default void attributeOwnershipReleaseDenied(Object object, Set<?> attributes, byte @Nullable [] tag) {
        federate().ownership().denyRelease(In.object(object), In.attributes(attributes), In.tagString(tag));
    }

    default Set<?> attributeOwnershipDivestitureIfWanted(Object object, Set<?> attributes, byte @Nullable [] tag) {
        return dialect()
                .attributes(federate()
                        .ownership()
                        .divestIfWanted(In.object(object), In.attributes(attributes), In.tagString(tag))
                        .toList());
    }

    default void queryAttributeOwnership(Object object, Set<?> attributes) {
        federate().ownership().query(In.object(object), In.attributes(attributes));
    }
}
