package org.ordo.lrc.service;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Stream;
import org.ordo.fom.HandleSet;
import org.ordo.lrc.core.KnownObjects;
import org.ordo.lrc.value.OrdoAttributeHandle;
import org.ordo.lrc.value.OrdoDimensionHandle;
import org.ordo.lrc.value.OrdoFederateHandle;
import org.ordo.lrc.value.OrdoInteractionClassHandle;
import org.ordo.lrc.value.OrdoObjectClassHandle;
import org.ordo.lrc.value.OrdoObjectInstanceHandle;
import org.ordo.lrc.value.OrdoParameterHandle;
import org.ordo.lrc.value.OrdoTransportationTypeHandle;
import org.ordo.net.wire.Fault;
import org.ordo.net.wire.Request;

/** The support services (clause 10) that look up names, handles and what the FOM says. */
public interface NameServices extends Services {
    default OrdoFederateHandle getFederateHandle(String name) {
        return new OrdoFederateHandle((int) call(Request.newBuilder().setFederateHandle(In.present(name, "name")))
                .getHandle());
    }

    default String getFederateName(Object federate) {
        return call(Request.newBuilder().setFederateName(In.federate(federate))).getName();
    }

    default OrdoObjectClassHandle getObjectClassHandle(String name) {
        return new OrdoObjectClassHandle(
                federate().model().objectClass(In.present(name, "name")).handle());
    }

    default String getObjectClassName(Object objectClass) {
        return federate().model().objectClass(In.objectClass(objectClass)).name();
    }

    default OrdoObjectClassHandle getKnownObjectClassHandle(Object object) {
        return new OrdoObjectClassHandle(
                federate().objects().get(In.object(object)).knownClass());
    }

    default OrdoObjectInstanceHandle getObjectInstanceHandle(String name) {
        return new OrdoObjectInstanceHandle(
                federate().objects().get(In.present(name, "name")).handle());
    }

    default String getObjectInstanceName(Object object) {
        return federate().objects().get(In.object(object)).name();
    }

    default OrdoAttributeHandle getAttributeHandle(Object objectClass, String name) {
        return new OrdoAttributeHandle(federate()
                .model()
                .attribute(In.objectClass(objectClass), In.present(name, "name"))
                .handle());
    }

    default String getAttributeName(Object objectClass, Object attribute) {
        return federate()
                .model()
                .attribute(In.objectClass(objectClass), In.attribute(attribute))
                .name();
    }

    default double getUpdateRateValue(String name) {
        return federate().model().updateRateHz(In.present(name, "name"));
    }

    default double getUpdateRateValueForAttribute(Object object, Object attribute) {
        KnownObjects objects = federate().objects();
        return objects.call(Request.newBuilder()
                        .setUpdateRate(objects.subject(In.object(object), HandleSet.of(In.attribute(attribute)))))
                .getRateHz();
    }

    default OrdoInteractionClassHandle getInteractionClassHandle(String name) {
        return new OrdoInteractionClassHandle(
                federate().model().interactionClass(In.present(name, "name")).handle());
    }

    default String getInteractionClassName(Object interactionClass) {
        return federate()
                .model()
                .interactionClass(In.interactionClass(interactionClass))
                .name();
    }

    default OrdoParameterHandle getParameterHandle(Object interactionClass, String name) {
        return new OrdoParameterHandle(federate()
                .model()
                .parameter(In.interactionClass(interactionClass), In.present(name, "name"))
                .handle());
    }

    default String getParameterName(Object interactionClass, Object parameter) {
        return federate()
                .model()
                .parameter(In.interactionClass(interactionClass), In.parameter(parameter))
                .name();
    }

    default Enum<?> getOrderType(String name) {
        In.present(name, "name");
        return Stream.of(dialect().orderType(false), dialect().orderType(true))
                .filter(order -> getOrderName(order).equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> Fault.INVALID_ORDER_NAME.because(
                        "The order types are Receive and TimeStamp, not \"" + name + "\"."));
    }

    default String getOrderName(Enum<?> order) {
        return In.isTimestampOrder(order) ? "TimeStamp" : "Receive";
    }

    default OrdoTransportationTypeHandle getTransportationTypeHandle(String name) {
        return new OrdoTransportationTypeHandle(
                federate().model().transportation(In.present(name, "name")).handle());
    }

    default String getTransportationTypeName(Object transportation) {
        return federate()
                .model()
                .transportation(In.transportation(transportation))
                .name();
    }

    default Set<?> getAvailableDimensionsForInteractionClass(Object interactionClass) {
        return dialect()
                .dimensions(federate()
                        .model()
                        .interactionClass(In.interactionClass(interactionClass))
                        .dimensions());
    }

    default OrdoDimensionHandle getDimensionHandle(String name) {
        return new OrdoDimensionHandle(
                federate().model().dimension(In.present(name, "name")).handle());
    }

    default String getDimensionName(Object dimension) {
        return federate().model().dimension(In.dimension(dimension)).name();
    }

    default long getDimensionUpperBound(Object dimension) {
        return federate().model().dimension(In.dimension(dimension)).upperBound();
    }

    default long normalizeFederateHandle(Object federate) {
        return call(Request.newBuilder().setNormalizeFederate(In.federate(federate)))
                .getHandle();
    }

    default long normalizeServiceGroup(Enum<?> group) {
        if (group == null) {
            throw Fault.INVALID_SERVICE_GROUP.because("The service group is null.");
        }
        // The MIM numbers the groups in the order in which the API declares them.
        return Arrays.asList(group.getDeclaringClass().getEnumConstants()).indexOf(group);
    }
}
