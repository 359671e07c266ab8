package org.ordo.net.tcp;

import java.io.IOException;
import java.nio.channels.SelectableChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.ordo.net.io.Worker;
import org.slf4j.LoggerFactory;

/** The one background thread of a JVM's links, which reads and writes for federates that are away. */
final class Caretaker {
    /** The tick while some link has a batch to send. */
    private static final long QUICK_TICK_MS = 1;

    /** Otherwise. Each tick takes a core from a federate for a moment, which shows in its slowest round trips. */
    static final long TICK_MS = 8;

    /** Sleeps are in whole milliseconds, and sockets cut them short, so a tick may come a little early. */
    private static final long MIN_NS_PER_MS = 700_000;

    private static @Nullable Caretaker shared;

    private final Selector selector;
    private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();
    private final Queue<Watch> ticking = new ArrayDeque<>();
    private volatile boolean idle;
    private volatile boolean hurried;
    private long lastTickNs = System.nanoTime();

    private Caretaker(Selector selector) {
        this.selector = selector;
    }

    static synchronized Caretaker shared() throws IOException {
        if (shared == null) {
            Caretaker caretaker = new Caretaker(Selector.open());
            Worker.daemon("ordo-links", caretaker::run).start();
            shared = caretaker;
        }
        return shared;
    }

    SelectionKey register(SelectableChannel channel) throws IOException {
        return channel.register(selector, 0);
    }

    /** Runs a task on the caretaker's thread, at once. */
    void execute(Runnable task) {
        tasks.add(task);
        selector.wakeup();
    }

    /** Ticks a watch until it declines, starting with the next tick. */
    void enlist(Watch watch) {
        tasks.add(() -> ticking.add(watch));
        if (idle) {
            selector.wakeup();
        }
    }

    /** Makes the next tick a quick one. */
    void hurry() {
        if (!hurried) {
            hurried = true;
            selector.wakeup();
        }
    }

    /** The same, from within a tick. */
    void stayHurried() {
        hurried = true;
    }

    private void run() {
        while (true) {
            try {
                step();
            } catch (IOException | RuntimeException | Error failure) {
                // Every link of the JVM depends on this thread, so it outlives even a lack of memory.
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
                LoggerFactory.getLogger(Caretaker.class).error("The links' background thread failed", failure);
            }
        }
    }

    private void step() throws IOException {
        // An application may interrupt all its threads, and a selector would then never sleep again.
        Thread.interrupted();
        idle = ticking.isEmpty();
        boolean unlimited = idle && tasks.isEmpty();
        boolean quick = hurried || !tasks.isEmpty();
        long leftMs = quick
                ? QUICK_TICK_MS
                : Math.max(1, TICK_MS - TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - lastTickNs));
        selector.select(key -> ((Watch) key.attachment()).onReady(key), unlimited ? 0 : leftMs);
        idle = false;
        for (Runnable task = tasks.poll(); task != null; task = tasks.poll()) {
            task.run();
        }
        long nowNs = System.nanoTime();
        if (unlimited) {
            lastTickNs = nowNs;
        } else if (nowNs - lastTickNs >= (quick ? QUICK_TICK_MS : TICK_MS) * MIN_NS_PER_MS) {
            lastTickNs = nowNs;
            hurried = false;
            for (int left = ticking.size(); left > 0; left--) {
                Watch watch = ticking.remove();
                if (watch.tick(nowNs)) {
                    ticking.add(watch);
                }
            }
        }
    }
}
