package org.ordo.lrc.hla2010;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.ObjectInstanceHandle;
import org.jspecify.annotations.Nullable;

/** Ownership management (clause 7). */
interface OwnershipFacade extends Facade {
    @Override
    default void unconditionalAttributeOwnershipDivestiture(
            ObjectInstanceHandle object, AttributeHandleSet attributes) {
        federate().ownership().divestUnconditionally(In.handle(object), In.handles(attributes));
    }

    @Override
    default void negotiatedAttributeOwnershipDivestiture(
            ObjectInstanceHandle object, AttributeHandleSet attributes, byte @Nullable [] tag) {
        federate().ownership().negotiateDivestiture(In.handle(object), In.handles(attributes), In.tagString(tag));
    }

    @Override
    default void confirmDivestiture(ObjectInstanceHandle object, AttributeHandleSet attributes, byte @Nullable [] tag) {
        federate().ownership().confirmDivestiture(In.handle(object), In.handles(attributes), In.tagString(tag));
    }

    @Override
    default void attributeOwnershipAcquisition(
            ObjectInstanceHandle object, AttributeHandleSet attributes, byte @Nullable [] tag) {
        federate().ownership().acquire(In.handle(object), In.handles(attributes), In.tagString(tag));
    }

    @Override
    default void attributeOwnershipAcquisitionIfAvailable(ObjectInstanceHandle object, AttributeHandleSet attributes) {
        federate().ownership().acquireIfAvailable(In.handle(object), In.handles(attributes));
    }

    @Override
    default void attributeOwnershipReleaseDenied(ObjectInstanceHandle object, AttributeHandleSet attributes) {
        federate().ownership().denyRelease(In.handle(object), In.handles(attributes));
    }

    @Override
    default AttributeHandleSet attributeOwnershipDivestitureIfWanted(
            ObjectInstanceHandle object, AttributeHandleSet attributes) {
        return Out.attributes(federate()
                .ownership()
                .divestIfWanted(In.handle(object), In.handles(attributes))
                .toList());
    }

    @Override
    default void cancelNegotiatedAttributeOwnershipDivestiture(
            ObjectInstanceHandle object, AttributeHandleSet attributes) {
        federate().ownership().cancelDivestiture(In.handle(object), In.handles(attributes));
    }

    @Override
    default void cancelAttributeOwnershipAcquisition(ObjectInstanceHandle object, AttributeHandleSet attributes) {
        federate().ownership().cancelAcquisition(In.handle(object), In.handles(attributes));
    }

    @Override
    default void queryAttributeOwnership(ObjectInstanceHandle object, AttributeHandle attribute) {
        federate().ownership().query(In.handle(object), In.handle(attribute));
    }

    @Override
    default boolean isAttributeOwnedByFederate(ObjectInstanceHandle object, AttributeHandle attribute) {
        return federate().ownership().isOwned(In.handle(object), In.handle(attribute));
    }
}
