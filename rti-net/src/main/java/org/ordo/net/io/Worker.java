package org.ordo.net.io;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.slf4j.LoggerFactory;

/** Runs tasks one at a time, on a daemon thread that exists only from the first task until the closing. */
public final class Worker {
    private final ScheduledThreadPoolExecutor executor;

    private static final class Pool {
        static final Executor THREADS = Executors.newCachedThreadPool(work -> daemon("ordo-worker", work));
    }

    public Worker(String threadName) {
        executor = new ScheduledThreadPoolExecutor(
                1, work -> daemon(threadName, work), new ThreadPoolExecutor.DiscardPolicy());
        executor.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
    }

    /** Makes a thread that keeps neither the JVM alive nor its maker's thread-local values. */
    public static Thread daemon(String name, Runnable work) {
        Thread thread = new Thread(null, work, name, 0, false);
        thread.setDaemon(true);
        return thread;
    }

    /** Runs a task that may take long or hang, as on a disk, on a thread that nothing else waits for. */
    public static void offload(Runnable task) {
        Pool.THREADS.execute(() -> guard(task));
    }

    /** Runs a task now, and logs what it throws. */
    public static void guard(Runnable task) {
        try {
            task.run();
        } catch (RuntimeException | Error failure) {
            LoggerFactory.getLogger(Worker.class).error("A task of the transport failed", failure);
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The guard reports failures.
    public void schedule(long delayNs, Runnable task) {
        Runnable unlessClosed = () -> {
            if (!executor.isShutdown()) {
                guard(task);
            }
        };
        executor.schedule(unlessClosed, delayNs, TimeUnit.NANOSECONDS);
    }

    /** Forgets the tasks that have not begun. One that runs is neither interrupted nor awaited. */
    public void close() {
        executor.shutdown();
    }
}
