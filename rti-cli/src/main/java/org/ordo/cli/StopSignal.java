package org.ordo.cli;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.slf4j.LoggerFactory;

/** Turns SIGTERM and Ctrl-C into an orderly return with status 0, which a shutdown hook cannot give. */
public final class StopSignal {
    private final CountDownLatch received = new CountDownLatch(1);

    public StopSignal() {
        // By reflection, because javac warns of sun.misc.Signal and has no way to suppress it.
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
            Object handler = Proxy.newProxyInstance(
                    StopSignal.class.getClassLoader(), new Class<?>[] {handlerType}, (proxy, method, args) -> {
                        onSignal();
                        return null;
                    });
            for (String name : List.of("TERM", "INT")) {
                signal.getMethod("handle", signal, handlerType)
                        .invoke(null, signal.getConstructor(String.class).newInstance(name), handler);
            }
        } catch (ReflectiveOperationException e) {
            LoggerFactory.getLogger(StopSignal.class).debug("Signals will end this JVM in its usual way.", e);
        }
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
