package org.ordo.lrc.hla2010;

import hla.rti1516e.AttributeHandleFactory;
import hla.rti1516e.AttributeHandleSetFactory;
import hla.rti1516e.AttributeHandleValueMapFactory;
import hla.rti1516e.AttributeSetRegionSetPairListFactory;
import hla.rti1516e.DimensionHandleFactory;
import hla.rti1516e.DimensionHandleSetFactory;
import hla.rti1516e.FederateHandleFactory;
import hla.rti1516e.FederateHandleSetFactory;
import hla.rti1516e.InteractionClassHandleFactory;
import hla.rti1516e.ObjectClassHandleFactory;
import hla.rti1516e.ObjectInstanceHandleFactory;
import hla.rti1516e.ParameterHandleFactory;
import hla.rti1516e.ParameterHandleValueMapFactory;
import hla.rti1516e.RegionHandleSetFactory;
import hla.rti1516e.ResignAction;
import hla.rti1516e.TransportationTypeHandleFactory;
import org.ordo.fom.Switch;
import org.ordo.lrc.hla2010.value.Factories;
import org.ordo.net.wire.Fault;
import org.ordo.net.wire.Nothing;
import org.ordo.net.wire.Request;

/** The other support services (clause 10): switches, callbacks and factories. */
interface SupportFacade extends Facade {
    @Override
    default ResignAction getAutomaticResignDirective() {
        return ResignAction.valueOf(call(Request.newBuilder().setGetAutomaticResign(Nothing.getDefaultInstance()))
                .getResignDirective()
                .name());
    }

    @Override
    default void setAutomaticResignDirective(ResignAction action) {
        call(Request.newBuilder().setSetAutomaticResign(In.directive(action)));
    }

    @Override
    default void enableObjectClassRelevanceAdvisorySwitch() {
        federate()
                .setSwitch(
                        Switch.OBJECT_CLASS_RELEVANCE_ADVISORY,
                        true,
                        Fault.OBJECT_CLASS_RELEVANCE_ADVISORY_SWITCH_IS_ON);
    }

    @Override
    default void disableObjectClassRelevanceAdvisorySwitch() {
        federate()
                .setSwitch(
                        Switch.OBJECT_CLASS_RELEVANCE_ADVISORY,
                        false,
                        Fault.OBJECT_CLASS_RELEVANCE_ADVISORY_SWITCH_IS_OFF);
    }

    @Override
    default void enableAttributeRelevanceAdvisorySwitch() {
        federate()
                .setSwitch(Switch.ATTRIBUTE_RELEVANCE_ADVISORY, true, Fault.ATTRIBUTE_RELEVANCE_ADVISORY_SWITCH_IS_ON);
    }

    @Override
    default void disableAttributeRelevanceAdvisorySwitch() {
        federate()
                .setSwitch(
                        Switch.ATTRIBUTE_RELEVANCE_ADVISORY, false, Fault.ATTRIBUTE_RELEVANCE_ADVISORY_SWITCH_IS_OFF);
    }

    @Override
    default void enableAttributeScopeAdvisorySwitch() {
        federate().setSwitch(Switch.ATTRIBUTE_SCOPE_ADVISORY, true, Fault.ATTRIBUTE_SCOPE_ADVISORY_SWITCH_IS_ON);
    }

    @Override
    default void disableAttributeScopeAdvisorySwitch() {
        federate().setSwitch(Switch.ATTRIBUTE_SCOPE_ADVISORY, false, Fault.ATTRIBUTE_SCOPE_ADVISORY_SWITCH_IS_OFF);
    }

    @Override
    default void enableInteractionRelevanceAdvisorySwitch() {
        federate()
                .setSwitch(
                        Switch.INTERACTION_RELEVANCE_ADVISORY, true, Fault.INTERACTION_RELEVANCE_ADVISORY_SWITCH_IS_ON);
    }

    @Override
    default void disableInteractionRelevanceAdvisorySwitch() {
        federate()
                .setSwitch(
                        Switch.INTERACTION_RELEVANCE_ADVISORY,
                        false,
                        Fault.INTERACTION_RELEVANCE_ADVISORY_SWITCH_IS_OFF);
    }

    @Override
    default boolean evokeCallback(double minimumSeconds) {
        return lrc().evokeCallback(minimumSeconds);
    }

    @Override
    default boolean evokeMultipleCallbacks(double minimumSeconds, double maximumSeconds) {
        return lrc().evokeMultipleCallbacks(minimumSeconds, maximumSeconds);
    }

    @Override
    default void enableCallbacks() {
        lrc().setCallbacksEnabled(true);
    }

    @Override
    default void disableCallbacks() {
        lrc().setCallbacksEnabled(false);
    }

    @Override
    default AttributeHandleFactory getAttributeHandleFactory() {
        return Factories.ATTRIBUTE_HANDLE;
    }

    @Override
    default AttributeHandleSetFactory getAttributeHandleSetFactory() {
        return Factories.ATTRIBUTE_HANDLE_SET;
    }

    @Override
    default AttributeHandleValueMapFactory getAttributeHandleValueMapFactory() {
        return Factories.ATTRIBUTE_HANDLE_VALUE_MAP;
    }

    @Override
    default AttributeSetRegionSetPairListFactory getAttributeSetRegionSetPairListFactory() {
        return Factories.ATTRIBUTE_SET_REGION_SET_PAIR_LIST;
    }

    @Override
    default DimensionHandleFactory getDimensionHandleFactory() {
        return Factories.DIMENSION_HANDLE;
    }

    @Override
    default DimensionHandleSetFactory getDimensionHandleSetFactory() {
        return Factories.DIMENSION_HANDLE_SET;
    }

    @Override
    default FederateHandleFactory getFederateHandleFactory() {
        return Factories.FEDERATE_HANDLE;
    }

    @Override
    default FederateHandleSetFactory getFederateHandleSetFactory() {
        return Factories.FEDERATE_HANDLE_SET;
    }

    @Override
    default InteractionClassHandleFactory getInteractionClassHandleFactory() {
        return Factories.INTERACTION_CLASS_HANDLE;
    }

    @Override
    default ObjectClassHandleFactory getObjectClassHandleFactory() {
        return Factories.OBJECT_CLASS_HANDLE;
    }

    @Override
    default ObjectInstanceHandleFactory getObjectInstanceHandleFactory() {
        return Factories.OBJECT_INSTANCE_HANDLE;
    }

    @Override
    default ParameterHandleFactory getParameterHandleFactory() {
        return Factories.PARAMETER_HANDLE;
    }

    @Override
    default ParameterHandleValueMapFactory getParameterHandleValueMapFactory() {
        return Factories.PARAMETER_HANDLE_VALUE_MAP;
    }

    @Override
    default RegionHandleSetFactory getRegionHandleSetFactory() {
        return Factories.REGION_HANDLE_SET;
    }

    @Override
    default TransportationTypeHandleFactory getTransportationTypeHandleFactory() {
        return Factories.TRANSPORTATION_TYPE_HANDLE;
    }

    @Override
    default String getHLAversion() {
        return "IEEE 1516-2010";
    }
}
