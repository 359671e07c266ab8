package org.ordo.lrc.binding;

import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ordo.lrc.core.Federate;
import org.ordo.lrc.core.Lrc;
import org.ordo.net.wire.Fault;
import org.ordo.net.wire.Refusal;

/** What the signature of one of the standard's services says: its general preconditions, and what it may throw. */
final class Service {
    /** For a bad handle, a service declares one exception or the other; and 2010 has none for credentials. */
    private static final Map<Fault, Fault> INSTEAD = Map.of(
            Fault.UNAUTHORIZED,
            Fault.CONNECTION_FAILED,
            Fault.INVALID_CREDENTIALS,
            Fault.CONNECTION_FAILED,
            Fault.INVALID_OBJECT_CLASS_HANDLE,
            Fault.OBJECT_CLASS_NOT_DEFINED,
            Fault.INVALID_ATTRIBUTE_HANDLE,
            Fault.ATTRIBUTE_NOT_DEFINED,
            Fault.INVALID_INTERACTION_CLASS_HANDLE,
            Fault.INTERACTION_CLASS_NOT_DEFINED,
            Fault.INVALID_PARAMETER_HANDLE,
            Fault.INTERACTION_PARAMETER_NOT_DEFINED,
            Fault.INVALID_DIMENSION_HANDLE,
            Fault.REGION_DOES_NOT_CONTAIN_SPECIFIED_DIMENSION,
            Fault.REGION_NOT_CREATED_BY_THIS_FEDERATE,
            Fault.INVALID_REGION);

    /** The exceptions that the 2025 API has in place of those that faults are named after. */
    private static final Map<Fault, String> RENAMED = Map.of(
            Fault.COULD_NOT_OPEN_FDD, "CouldNotOpenFOM",
            Fault.ERROR_READING_FDD, "ErrorReadingFOM",
            Fault.INCONSISTENT_FDD, "InconsistentFOM",
            Fault.INVALID_TRANSPORTATION_TYPE, "InvalidTransportationTypeHandle",
            Fault.OBJECT_INSTANCE_NOT_KNOWN, "InvalidObjectInstanceHandle",
            Fault.INVALID_LOCAL_SETTINGS_DESIGNATOR, "ConnectionFailed");

    private static final List<String> SENDS =
            List.of("updateAttributeValues", "send", "deleteObjectInstance", "registerObjectInstance");

    /** The ambassador's method that carries the service out. */
    final Method target;

    final boolean evokes;
    final boolean needsCredit;
    private final Map<String, Class<?>> declared = new HashMap<>();
    private final boolean notInCallback;
    private final boolean needsConnection;
    private final boolean needsMembership;
    private final boolean notInSave;
    private final boolean notInRestore;

    Service(Method method, Class<?> ambassador) {
        target = targetOf(method, ambassador);
        for (Class<?> exception : method.getExceptionTypes()) {
            declared.put(exception.getSimpleName(), exception);
        }
        RENAMED.forEach((fault, name) -> {
            if (declared.containsKey(name)) {
                declared.putIfAbsent(fault.exceptionName(), declared.get(name));
            }
        });
        evokes = method.getName().startsWith("evoke");
        needsCredit = SENDS.stream().anyMatch(method.getName()::startsWith);
        notInCallback = declares(Fault.CALL_NOT_ALLOWED_FROM_WITHIN_CALLBACK);
        needsConnection = declares(Fault.NOT_CONNECTED);
        needsMembership = declares(Fault.FEDERATE_NOT_EXECUTION_MEMBER);
        // Some of the MOM's interactions may be sent during a save or a restore, so that service checks for itself.
        boolean checksItself = method.getName().equals("sendInteraction");
        notInSave = !checksItself && declares(Fault.SAVE_IN_PROGRESS);
        notInRestore = !checksItself && declares(Fault.RESTORE_IN_PROGRESS);
    }

    void checkCaller(Lrc lrc) {
        if (notInCallback && lrc.isInCallback()) {
            throw Fault.CALL_NOT_ALLOWED_FROM_WITHIN_CALLBACK.because(
                    "This service must not be called from a callback.");
        }
    }

    void checkState(Lrc lrc) {
        if (needsConnection) {
            lrc.connection();
        }
        Federate federate = needsMembership ? lrc.federate() : lrc.federateIfJoined();
        if (federate != null && notInSave) {
            federate.checkpoint().requireNotSaving();
        }
        if (federate != null && notInRestore) {
            federate.checkpoint().requireNotRestoring();
        }
    }

    /** Makes the standard's exception for a refusal, always one that this service may throw. */
    Throwable exceptionFor(Refusal refusal) {
        Fault fault = refusal.fault();
        if (!declares(fault)) {
            fault = INSTEAD.getOrDefault(fault, fault);
        }
        Class<?> type =
                declared.getOrDefault(fault.exceptionName(), declared.get(Fault.RTI_INTERNAL_ERROR.exceptionName()));
        try {
            return type == null
                    ? new IllegalStateException(refusal.getMessage())
                    : (Throwable) type.getConstructor(String.class).newInstance(refusal.getMessage());
        } catch (ReflectiveOperationException e) {
            return new IllegalStateException(refusal.getMessage(), e);
        }
    }

    private static Method targetOf(Method service, Class<?> ambassador) {
        Class<?>[] given = service.getParameterTypes();
        List<Method> found = Stream.of(ambassador.getMethods())
                .filter(method -> method.getName().equals(service.getName()) && !method.isBridge())
                .filter(method -> method.getParameterCount() == given.length)
                .filter(method -> IntStream.range(0, given.length)
                        .allMatch(i -> method.getParameterTypes()[i].isAssignableFrom(given[i])))
                .toList();
        if (found.size() != 1) {
            throw new IllegalStateException(found.size() + " methods of " + ambassador + " serve " + service);
        }
        found.get(0).setAccessible(true);
        return found.get(0);
    }

    private boolean declares(Fault fault) {
        return declared.containsKey(fault.exceptionName());
    }
}
