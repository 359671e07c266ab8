package org.ordo.lrc.binding;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordo.lrc.core.Lrc;
import org.ordo.net.wire.Refusal;

/**
 * Stands between a federate and an ambassador's methods, and does what they all have in common: it takes the LRC's
 * lock, checks the general preconditions, waits for credit, and turns a {@link Refusal} into the standard's exception.
 */
public final class ServiceGate implements InvocationHandler {
    private static final Map<Method, Service> SERVICES = new ConcurrentHashMap<>();

    private final Lrc lrc;
    private final Object ambassador;

    private ServiceGate(Lrc lrc, Object ambassador) {
        this.lrc = lrc;
        this.ambassador = ambassador;
    }

    /** Makes a gate that has the API and Ordo's extensions of it, all of which the ambassador serves. */
    public static <T> T around(Class<T> api, Object ambassador, Lrc lrc, Class<?>... extensions) {
        Class<?>[] types = Stream.concat(Stream.of(api), Stream.of(extensions)).toArray(Class<?>[]::new);
        // A federate may bring its own copy of the standard's API, whose loader does not see the extensions.
        return api.cast(
                Proxy.newProxyInstance(ServiceGate.class.getClassLoader(), types, new ServiceGate(lrc, ambassador)));
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] arguments)
            throws Throwable {
        if (method.getDeclaringClass() == Object.class) {
            return arguments != null ? proxy == arguments[0] : method.invoke(ambassador);
        }
        Service service = SERVICES.get(method);
        if (service == null) {
            service = SERVICES.computeIfAbsent(method, api -> new Service(api, ambassador.getClass()));
        }
        try {
            service.checkCaller(lrc);
            if (service.evokes) {
                return call(service, method, arguments);
            }
            if (service.needsCredit) {
                lrc.awaitCredit();
            }
            synchronized (lrc) {
                lrc.obeyManagers();
                service.checkState(lrc);
                return call(service, method, arguments);
            }
        } catch (Refusal refusal) {
            throw failed(method, arguments, service.exceptionFor(refusal));
        } catch (IllegalArgumentException e) {
            throw failed(method, arguments, e);
        }
    }

    private @Nullable Object call(Service service, Method method, @Nullable Object @Nullable [] arguments)
            throws Throwable {
        Object result;
        try {
            result = service.target.invoke(ambassador, arguments);
        } catch (InvocationTargetException e) {
            throw Objects.requireNonNullElse(e.getCause(), e);
        }
        if (lrc.isReported(false)) {
            lrc.report(Invocations.returned(method, arguments, result));
        }
        return result;
    }

    private Throwable failed(Method method, @Nullable Object @Nullable [] arguments, Throwable exception) {
        if (lrc.isReported(true)) {
            lrc.report(Invocations.of(method, arguments).setException(Invocations.text(exception)));
        }
        return exception;
    }
}
