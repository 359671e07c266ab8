package org.ordo.soak;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.ordo.net.emulator.CuttingProxy;

/** One federate's place in the soak: its proxy, and the process that has the place at present. */
final class Seat implements AutoCloseable {
    /** Far longer than anything takes, even behind a row of other federates' faults. */
    static final Duration PATIENCE = Duration.ofMinutes(3);

    private static final long LONGEST_CUT_MS = 2000;
    private static final long LONGEST_STOP_MS = 3000;
    private static final long RESUMING_MS = 1000;

    private final String name;
    private final String topology;
    private final CuttingProxy proxy;
    private final Consumer<String> breaches;
    private int processes;
    private volatile Child child;

    Seat(String name, int executivePort, String topology, Consumer<String> breaches) throws IOException {
        this.name = name;
        this.topology = topology;
        this.breaches = breaches;
        proxy = new CuttingProxy(executivePort);
        child = start(proxy.port());
    }

    Child child() {
        return child;
    }

    /** Inflicts a fault, and returns when it is over and the place is taken again. */
    void suffer(Mishap mishap, RandomGenerator random) throws IOException, InterruptedException {
        switch (mishap) {
            case CUT -> cut(random.nextBoolean() ? 0 : random.nextLong(LONGEST_CUT_MS), random.nextBoolean());
            case STOP -> stop(random.nextLong(LONGEST_STOP_MS));
            case SWALLOW -> {
                proxy.swallow();
                TimeUnit.MILLISECONDS.sleep(Host.SILENCE_MS);
            }
            case KILL -> {
                child.close();
                child = start(proxy.port());
                child.await(Parent.READY, PATIENCE);
            }
            case LONG_CUT -> {
                child.setMayBeLost(true);
                cut(2 * Host.WINDOW_MS, random.nextBoolean());
                awaitReturn();
            }
            case LONG_STOP -> {
                child.setMayBeLost(true);
                stop(Host.SILENCE_MS * 3 / 2);
                awaitReturn();
            }
        }
    }

    @Override
    public void close() throws IOException {
        child.close();
        proxy.close();
    }

    private Child start(int port) throws IOException {
        String settings = "localhost:" + port + ";topology=" + topology;
        return new Child(name, breaches, Member.class, name + "." + ++processes, settings);
    }

    private void cut(long durationMs, boolean reset) throws InterruptedException {
        proxy.block(true);
        proxy.cut(reset);
        TimeUnit.MILLISECONDS.sleep(durationMs);
        proxy.block(false);
        TimeUnit.MILLISECONDS.sleep(RESUMING_MS);
    }

    private void stop(long durationMs) throws IOException, InterruptedException {
        child.signal("STOP");
        TimeUnit.MILLISECONDS.sleep(durationMs);
        child.signal("CONT");
    }

    private void awaitReturn() throws IOException, InterruptedException {
        child.await(Parent.READY, PATIENCE);
        child.setMayBeLost(false);
    }
}
