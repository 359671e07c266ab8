package org.ordo.lrc.binding;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ordo.lrc.core.CallbackSink;
import org.ordo.lrc.core.Lrc;
import org.ordo.lrc.core.Received;
import org.ordo.net.wire.Callback;
import org.ordo.net.wire.Invocation;

/** Sends callbacks through a reporting proxy while the MOM wants to hear of them, and otherwise straight on. */
public final class ReportedCallbacks implements CallbackSink {
    private final CallbackSink plain;
    private final Supplier<CallbackSink> proxied;
    private final Lrc lrc;
    private @Nullable CallbackSink reported;

    private ReportedCallbacks(CallbackSink plain, Supplier<CallbackSink> proxied, Lrc lrc) {
        this.plain = plain;
        this.proxied = proxied;
        this.lrc = lrc;
    }

    /** Makes the sink for a federate ambassador, given how a binding makes one. */
    public static <T> CallbackSink around(Class<T> api, T federate, Function<T, CallbackSink> sinks, Lrc lrc) {
        InvocationHandler handler = (proxy, method, arguments) -> invoke(federate, method, arguments, lrc);
        return new ReportedCallbacks(
                sinks.apply(federate),
                () -> sinks.apply(
                        api.cast(Proxy.newProxyInstance(api.getClassLoader(), new Class<?>[] {api}, handler))),
                lrc);
    }

    @Override
    public void control(Callback callback) throws Exception {
        sink().control(callback);
    }

    @Override
    public void message(Received message) throws Exception {
        sink().message(message);
    }

    @Override
    public void grant(byte[] time) throws Exception {
        sink().grant(time);
    }

    private CallbackSink sink() {
        if (!lrc.isReported(false)) {
            return plain;
        }
        if (reported == null) {
            reported = proxied.get();
        }
        return reported;
    }

    private static @Nullable Object invoke(
            Object federate, Method method, @Nullable Object @Nullable [] arguments, Lrc lrc) throws Throwable {
        Invocation.Builder invocation = Invocations.of(method, arguments).setCallback(true);
        try {
            return method.invoke(federate, arguments);
        } catch (InvocationTargetException e) {
            Throwable thrown = Objects.requireNonNullElse(e.getCause(), e);
            invocation.setException(Invocations.text(thrown));
            throw thrown;
        } finally {
            lrc.report(invocation);
        }
    }
}
