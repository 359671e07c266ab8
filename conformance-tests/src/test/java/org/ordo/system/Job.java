package org.ordo.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.awaitility.Awaitility;

/** Work on a thread of its own. */
final class Job {
    interface Work {
        void run() throws Exception;
    }

    private final FutureTask<Void> task;
    private final Thread thread;

    Job(Work work) {
        task = new FutureTask<>(() -> {
            work.run();
            return null;
        });
        thread = new Thread(task, "system-test-job");
        thread.setDaemon(true);
        thread.start();
    }

    static void until(String condition, Callable<Boolean> holds) {
        Awaitility.await(condition)
                .atMost(Sailor.PATIENCE)
                .pollInSameThread()
                .pollInterval(Duration.ofMillis(2))
                .until(holds);
    }

    boolean isDone() {
        return task.isDone();
    }

    /** Whether the thread is inside a method of this name. */
    boolean isIn(String method) {
        return Stream.of(thread.getStackTrace())
                .anyMatch(frame -> frame.getMethodName().equals(method));
    }

    void interrupt() {
        thread.interrupt();
    }

    void finish() throws Exception {
        task.get(Sailor.PATIENCE.toSeconds(), TimeUnit.SECONDS);
    }

    /** Waits for the work to throw. */
    Throwable failure() {
        Throwable outcome = catchThrowable(this::finish);
        assertThat(outcome).isInstanceOf(ExecutionException.class);
        return outcome.getCause();
    }
}
