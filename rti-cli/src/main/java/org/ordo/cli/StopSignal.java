package org.ordo.cli;

import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.slf4j.LoggerFactory;

/** Turns SIGTERM and Ctrl-C into an orderly return with status 0, which a shutdown hook cannot give. */
public final class StopSignal implements AutoCloseable {
    private static final String HANDLER_TYPE = "sun.misc.SignalHandler";

    private final CountDownLatch received = new CountDownLatch(1);
    private final Map<String, Object> formerHandlers = new HashMap<>();

    public StopSignal() {
        try {
            Object handler = Proxy.newProxyInstance(
                    StopSignal.class.getClassLoader(),
                    new Class<?>[] {Class.forName(HANDLER_TYPE)},
                    (proxy, method, args) -> {
                        onSignal();
                        return null;
                    });
            for (String name : List.of("TERM", "INT")) {
                formerHandlers.put(name, handle(name, handler));
            }
        } catch (ReflectiveOperationException e) {
            LoggerFactory.getLogger(StopSignal.class).debug("Signals will end this JVM in its usual way.", e);
        }
    }

    /** Gives the signals their former meaning back. */
    @Override
    public void close() {
        try {
            for (Map.Entry<String, Object> former : formerHandlers.entrySet()) {
                handle(former.getKey(), former.getValue());
            }
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("A handler that was replaced cannot be put back", e);
        }
    }

    /** By reflection, because javac warns of sun.misc.Signal and has no way to suppress it. */
    private static Object handle(String name, Object handler) throws ReflectiveOperationException {
        Class<?> signal = Class.forName("sun.misc.Signal");
        return signal.getMethod("handle", signal, Class.forName(HANDLER_TYPE))
                .invoke(null, signal.getConstructor(String.class).newInstance(name), handler);
    }

    private void onSignal() {
        if (isReceived()) {
            // A second signal does not wait for the closing.
            System.exit(1);
        }
        received.countDown();
    }

    public boolean isReceived() {
        return received.getCount() == 0;
    }

    public void await() throws InterruptedException {
        received.await();
    }
}
