package org.ordo.lrc.hla2010;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.ObjectInstanceHandle;
import org.ordo.lrc.service.In;
import org.ordo.lrc.service.Services;

/** The ownership services that take no tag, or one attribute, in this version. */
interface OwnershipFacade extends Services {
    default void unconditionalAttributeOwnershipDivestiture(
            ObjectInstanceHandle object, AttributeHandleSet attributes) {
        federate().ownership().divestUnconditionally(In.object(object), In.attributes(attributes));
    }

    default void attributeOwnershipAcquisitionIfAvailable(ObjectInstanceHandle object, AttributeHandleSet attributes) {
        federate().ownership().acquireIfAvailable(In.object(object), In.attributes(attributes));
    }

    default void attributeOwnershipReleaseDenied(ObjectInstanceHandle object, AttributeHandleSet attributes) {
        federate().ownership().denyRelease(In.object(object), In.attributes(attributes));
    }

    default AttributeHandleSet attributeOwnershipDivestitureIfWanted(
            ObjectInstanceHandle object, AttributeHandleSet attributes) {
        return Out.DIALECT.attributes(federate()
                .ownership()
                .divestIfWanted(In.object(object), In.attributes(attributes))
                .toList());
    }

    default void queryAttributeOwnership(ObjectInstanceHandle object, AttributeHandle attribute) {
        federate().ownership().query(In.object(object), In.attribute(attribute));
    }
}
