package org.ordo.conformance;

import hla.rti1516e.MessageRetractionReturn;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Records what one scenario asks of the RTI, and where it stands. */
public final class Trace {
    private static final Map<Method, String> SIGNATURES = new ConcurrentHashMap<>();

    /** A send that returns null is left to the scenarios that use what it returns. */
    private static final Set<Class<?>> MAY_GIVE_NULL =
            Set.of(void.class, MessageRetractionReturn.class, hla.rti1516_2025.MessageRetractionReturn.class);

    private final Set<String> exercised = ConcurrentHashMap.newKeySet();
    private volatile String subject = "";
    private volatile String latestCall = "";

    /** The method or callback that the scenario examined last, which is where a failure shows. */
    public String subject() {
        return subject;
    }

    /** The method that was entered last, the harness's own calls included, which is where a hang shows. */
    public String latestCall() {
        return latestCall;
    }

    Set<String> exercised() {
        return Set.copyOf(exercised);
    }

    void awaiting(String callback) {
        subject = callback;
    }

    void examined(Callback callback) {
        exercised.add(callback.signature());
    }

    /** Wraps an ambassador. The harness's own look-ups and fences are not counted, since nothing examines them. */
    Object watch(Class<?> api, Object ambassador, boolean counted) {
        InvocationHandler handler = (proxy, method, arguments) -> {
            String signature = SIGNATURES.computeIfAbsent(method, Service::signatureOf);
            latestCall = signature;
            try {
                Object result = method.invoke(ambassador, arguments);
                if (result == null && !MAY_GIVE_NULL.contains(method.getReturnType())) {
                    subject = signature;
                    throw new AssertionError(signature + " returned null");
                }
                if (counted) {
                    subject = signature;
                    exercised.add(signature);
                }
                return result;
            } catch (InvocationTargetException e) {
                Throwable thrown = e.getTargetException();
                subject = signature;
                if (counted) {
                    exercised.add(Service.refusal(signature, thrown.getClass().getSimpleName()));
                }
                throw thrown;
            }
        };
        return Proxy.newProxyInstance(Trace.class.getClassLoader(), new Class<?>[] {api}, handler);
    }
}
