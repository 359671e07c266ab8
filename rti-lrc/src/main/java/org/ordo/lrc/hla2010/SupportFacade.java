package org.ordo.lrc.hla2010;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.DimensionHandleSet;
import hla.rti1516e.ObjectClassHandle;
import org.ordo.fom.Switch;
import org.ordo.lrc.service.In;
import org.ordo.lrc.service.Services;
import org.ordo.net.wire.Fault;

/** The support services (clause 10) that this version alone has. */
interface SupportFacade extends Services {
    default DimensionHandleSet getAvailableDimensionsForClassAttribute(
            ObjectClassHandle objectClass, AttributeHandle attribute) {
        return Out.DIALECT.dimensions(federate()
                .model()
                .attribute(In.objectClass(objectClass), In.attribute(attribute))
                .dimensions());
    }

    default void enableObjectClassRelevanceAdvisorySwitch() {
        federate()
                .setSwitch(
                        Switch.OBJECT_CLASS_RELEVANCE_ADVISORY,
                        true,
                        Fault.OBJECT_CLASS_RELEVANCE_ADVISORY_SWITCH_IS_ON);
    }

    default void disableObjectClassRelevanceAdvisorySwitch() {
        federate()
                .setSwitch(
                        Switch.OBJECT_CLASS_RELEVANCE_ADVISORY,
                        false,
                        Fault.OBJECT_CLASS_RELEVANCE_ADVISORY_SWITCH_IS_OFF);
    }

    default void enableAttributeRelevanceAdvisorySwitch() {
        federate()
                .setSwitch(Switch.ATTRIBUTE_RELEVANCE_ADVISORY, true, Fault.ATTRIBUTE_RELEVANCE_ADVISORY_SWITCH_IS_ON);
    }

    default void disableAttributeRelevanceAdvisorySwitch() {
        federate()
                .setSwitch(
                        Switch.ATTRIBUTE_RELEVANCE_ADVISORY, false, Fault.ATTRIBUTE_RELEVANCE_ADVISORY_SWITCH_IS_OFF);
    }

    default void enableAttributeScopeAdvisorySwitch() {
        federate().setSwitch(Switch.ATTRIBUTE_SCOPE_ADVISORY, true, Fault.ATTRIBUTE_SCOPE_ADVISORY_SWITCH_IS_ON);
    }

    default void disableAttributeScopeAdvisorySwitch() {
        federate().setSwitch(Switch.ATTRIBUTE_SCOPE_ADVISORY, false, Fault.ATTRIBUTE_SCOPE_ADVISORY_SWITCH_IS_OFF);
    }

    default void enableInteractionRelevanceAdvisorySwitch() {
        federate()
                .setSwitch(
                        Switch.INTERACTION_RELEVANCE_ADVISORY, true, Fault.INTERACTION_RELEVANCE_ADVISORY_SWITCH_IS_ON);
    }

    default void disableInteractionRelevanceAdvisorySwitch() {
        federate()
                .setSwitch(
                        Switch.INTERACTION_RELEVANCE_ADVISORY,
                        false,
                        Fault.INTERACTION_RELEVANCE_ADVISORY_SWITCH_IS_OFF);
    }

    default String getHLAversion() {
        return "IEEE 1516-2010";
    }
}
