package org.ordo.net.wire;

import java.util.Map;

/** Names services as HLA 4's reports do: the words of the service's title, each with a capital. */
public final class ServiceTitles {
    /** The Java methods that are named otherwise than their service. */
    private static final Map<String, String> OTHER = Map.ofEntries(
            Map.entry("createFederationExecutionWithMIM", "CreateFederationExecution"),
            Map.entry("synchronizationPointRegistrationSucceeded", "ConfirmSynchronizationPointRegistration"),
            Map.entry("synchronizationPointRegistrationFailed", "ConfirmSynchronizationPointRegistration"),
            Map.entry("federateSaveNotComplete", "FederateSaveComplete"),
            Map.entry("federationNotSaved", "FederationSaved"),
            Map.entry("requestFederationRestoreSucceeded", "ConfirmFederationRestorationRequest"),
            Map.entry("requestFederationRestoreFailed", "ConfirmFederationRestorationRequest"),
            Map.entry("federateRestoreNotComplete", "FederateRestoreComplete"),
            Map.entry("federationNotRestored", "FederationRestored"),
            Map.entry("unpublishObjectClass", "UnpublishObjectClassAttributes"),
            Map.entry("unsubscribeObjectClass", "UnsubscribeObjectClassAttributes"),
            Map.entry("objectInstanceNameReservationSucceeded", "ObjectInstanceNameReserved"),
            Map.entry("objectInstanceNameReservationFailed", "ObjectInstanceNameReserved"),
            Map.entry("multipleObjectInstanceNameReservationSucceeded", "MultipleObjectInstanceNamesReserved"),
            Map.entry("multipleObjectInstanceNameReservationFailed", "MultipleObjectInstanceNamesReserved"),
            Map.entry("attributeIsNotOwned", "InformAttributeOwnership"),
            Map.entry("attributeIsOwnedByRTI", "InformAttributeOwnership"));

    private ServiceTitles() {}

    public static String of(String method) {
        String plain = method.replace("Passively", "").replace("Universally", "");
        return plain.isEmpty()
                ? plain
                : OTHER.getOrDefault(plain, Character.toUpperCase(plain.charAt(0)) + plain.substring(1));
    }
}
