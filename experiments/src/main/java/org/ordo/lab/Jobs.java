package org.ordo.lab;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.ordo.net.io.Worker;

/** Runs jobs side by side, and gives up at the first that fails. */
public final class Jobs {
    private Jobs() {}

    public static <T> void run(List<Callable<T>> jobs, int threads, Consumer<T> onEnd)
            throws InterruptedException, ExecutionException {
        ExecutorService pool = Executors.newFixedThreadPool(threads, job -> Worker.daemon("ordo-lab", job));
        try {
            CompletionService<T> ended = new ExecutorCompletionService<>(pool);
            for (int left = jobs.stream().map(ended::submit).toList().size(); left > 0; left--) {
                onEnd.accept(ended.take().get());
            }
        } finally {
            pool.shutdownNow();
        }
    }
}
