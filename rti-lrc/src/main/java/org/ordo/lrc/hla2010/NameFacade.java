package org.ordo.lrc.hla2010;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.DimensionHandle;
import hla.rti1516e.DimensionHandleSet;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.ServiceGroup;
import hla.rti1516e.TransportationTypeHandle;
import java.util.Arrays;
import org.ordo.fom.HandleSet;
import org.ordo.lrc.core.KnownObjects;
import org.ordo.lrc.hla2010.value.OrdoAttributeHandle;
import org.ordo.lrc.hla2010.value.OrdoDimensionHandle;
import org.ordo.lrc.hla2010.value.OrdoFederateHandle;
import org.ordo.lrc.hla2010.value.OrdoInteractionClassHandle;
import org.ordo.lrc.hla2010.value.OrdoObjectClassHandle;
import org.ordo.lrc.hla2010.value.OrdoObjectInstanceHandle;
import org.ordo.lrc.hla2010.value.OrdoParameterHandle;
import org.ordo.lrc.hla2010.value.OrdoTransportationTypeHandle;
import org.ordo.net.wire.Fault;
import org.ordo.net.wire.Request;

/** The support services (clause 10) that look up names, handles and what the FOM says. */
interface NameFacade extends Facade {
    @Override
    default FederateHandle getFederateHandle(String name) {
        return new OrdoFederateHandle((int) call(Request.newBuilder().setFederateHandle(In.present(name, "name")))
                .getHandle());
    }

    @Override
    default String getFederateName(FederateHandle federate) {
        return call(Request.newBuilder().setFederateName(In.handle(federate))).getName();
    }

    @Override
    default ObjectClassHandle getObjectClassHandle(String name) {
        return new OrdoObjectClassHandle(
                federate().model().objectClass(In.present(name, "name")).handle());
    }

    @Override
    default String getObjectClassName(ObjectClassHandle objectClass) {
        return federate().model().objectClass(In.handle(objectClass)).name();
    }

    @Override
    default ObjectClassHandle getKnownObjectClassHandle(ObjectInstanceHandle object) {
        return new OrdoObjectClassHandle(
                federate().objects().get(In.handle(object)).knownClass());
    }

    @Override
    default ObjectInstanceHandle getObjectInstanceHandle(String name) {
        return new OrdoObjectInstanceHandle(
                federate().objects().get(In.present(name, "name")).handle());
    }

    @Override
    default String getObjectInstanceName(ObjectInstanceHandle object) {
        return federate().objects().get(In.handle(object)).name();
    }

    @Override
    default AttributeHandle getAttributeHandle(ObjectClassHandle objectClass, String name) {
        return new OrdoAttributeHandle(federate()
                .model()
                .attribute(In.handle(objectClass), In.present(name, "name"))
                .handle());
    }

    @Override
    default String getAttributeName(ObjectClassHandle objectClass, AttributeHandle attribute) {
        return federate()
                .model()
                .attribute(In.handle(objectClass), In.handle(attribute))
                .name();
    }

    @Override
    default double getUpdateRateValue(String name) {
        return federate().model().updateRateHz(In.present(name, "name"));
    }

    @Override
    default double getUpdateRateValueForAttribute(ObjectInstanceHandle object, AttributeHandle attribute) {
        KnownObjects objects = federate().objects();
        return objects.call(Request.newBuilder()
                        .setUpdateRate(objects.subject(In.handle(object), HandleSet.of(In.handle(attribute)))))
                .getRateHz();
    }

    @Override
    default InteractionClassHandle getInteractionClassHandle(String name) {
        return new OrdoInteractionClassHandle(
                federate().model().interactionClass(In.present(name, "name")).handle());
    }

    @Override
    default String getInteractionClassName(InteractionClassHandle interactionClass) {
        return federate().model().interactionClass(In.handle(interactionClass)).name();
    }

    @Override
    default ParameterHandle getParameterHandle(InteractionClassHandle interactionClass, String name) {
        return new OrdoParameterHandle(federate()
                .model()
                .parameter(In.handle(interactionClass), In.present(name, "name"))
                .handle());
    }

    @Override
    default String getParameterName(InteractionClassHandle interactionClass, ParameterHandle parameter) {
        return federate()
                .model()
                .parameter(In.handle(interactionClass), In.handle(parameter))
                .name();
    }

    @Override
    default OrderType getOrderType(String name) {
        In.present(name, "name");
        return Arrays.stream(OrderType.values())
                .filter(order -> getOrderName(order).equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> Fault.INVALID_ORDER_NAME.because(
                        "The order types are Receive and TimeStamp, not \"" + name + "\"."));
    }

    @Override
    default String getOrderName(OrderType order) {
        return In.isTimestampOrder(order) ? "TimeStamp" : "Receive";
    }

    @Override
    default TransportationTypeHandle getTransportationTypeHandle(String name) {
        return new OrdoTransportationTypeHandle(
                federate().model().transportation(In.present(name, "name")).handle());
    }

    @Override
    default String getTransportationTypeName(TransportationTypeHandle transportation) {
        return federate().model().transportation(In.handle(transportation)).name();
    }

    @Override
    default DimensionHandleSet getAvailableDimensionsForClassAttribute(
            ObjectClassHandle objectClass, AttributeHandle attribute) {
        return Out.dimensions(federate()
                .model()
                .attribute(In.handle(objectClass), In.handle(attribute))
                .dimensions());
    }

    @Override
    default DimensionHandleSet getAvailableDimensionsForInteractionClass(InteractionClassHandle interactionClass) {
        return Out.dimensions(
                federate().model().interactionClass(In.handle(interactionClass)).dimensions());
    }

    @Override
    default DimensionHandle getDimensionHandle(String name) {
        return new OrdoDimensionHandle(
                federate().model().dimension(In.present(name, "name")).handle());
    }

    @Override
    default String getDimensionName(DimensionHandle dimension) {
        return federate().model().dimension(In.handle(dimension)).name();
    }

    @Override
    default long getDimensionUpperBound(DimensionHandle dimension) {
        return federate().model().dimension(In.handle(dimension)).upperBound();
    }

    @Override
    default long normalizeFederateHandle(FederateHandle federate) {
        return call(Request.newBuilder().setNormalizeFederate(In.handle(federate)))
                .getHandle();
    }

    @Override
    default long normalizeServiceGroup(ServiceGroup group) {
        if (group == null) {
            throw Fault.INVALID_SERVICE_GROUP.because("The service group is null.");
        }
        // The MIM numbers the groups in the order in which the API declares them.
        return Arrays.asList(ServiceGroup.values()).indexOf(group);
    }
}
