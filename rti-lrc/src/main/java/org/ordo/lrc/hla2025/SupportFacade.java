package org.ordo.lrc.hla2025;

import java.util.Set;
import org.ordo.lrc.service.In;
import org.ordo.lrc.service.Services;

/** What HLA 4 adds to look things up, and to set how attributes start. */
interface SupportFacade extends Services {
    default void listFederationExecutionMembers(String federation) {
        lrc().connection().listMembers(In.present(federation, "federation name"));
    }

    default void changeDefaultAttributeOrderType(Object objectClass, Set<?> attributes, Enum<?> order) {
        federate()
                .defaults()
                .changeOrder(In.objectClass(objectClass), In.attributes(attributes), In.isTimestampOrder(order));
    }

    default void changeDefaultAttributeTransportationType(
            Object objectClass, Set<?> attributes, Object transportation) {
        federate()
                .defaults()
                .changeTransportation(
                        In.objectClass(objectClass), In.attributes(attributes), In.transportation(transportation));
    }

    default Set<?> getAvailableDimensionsForObjectClass(Object objectClass) {
        return dialect()
                .dimensions(federate()
                        .model()
                        .objectClass(In.objectClass(objectClass))
                        .availableDimensions());
    }

    default long normalizeObjectClassHandle(Object objectClass) {
        return federate().model().objectClass(In.objectClass(objectClass)).handle();
    }

    default long normalizeInteractionClassHandle(Object interactionClass) {
        return federate()
                .model()
                .interactionClass(In.interactionClass(interactionClass))
                .handle();
    }

    default long normalizeObjectInstanceHandle(Object object) {
        return federate().objects().normalize(In.object(object));
    }
}
