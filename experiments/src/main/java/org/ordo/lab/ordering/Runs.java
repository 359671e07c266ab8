package org.ordo.lab.ordering;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ordo.lab.Jobs;
import org.ordo.lab.report.Progress;
import org.ordo.lab.trace.Trace;

/** Plays many runs: in virtual time one on each processor, and live as many at once as stay light. */
final class Runs {
    private static final int MOST_LIVE_FEDERATES = 120;

    /** A run to be, and what is kept of its trace. */
    record Case<R>(Supplier<Script> scripts, Ordering ordering, long seed, Function<Trace, R> judge) {}

    private Runs() {}

    /** Gives the results in the order of the cases. */
    static <R> List<R> play(List<Case<R>> cases, boolean live, PrintWriter log) {
        Progress progress = new Progress(log, "Runs", cases.size());
        if (live) {
            int federates = cases.stream()
                    .mapToInt(each -> each.scripts().get().roles().size())
                    .max()
                    .orElse(1);
            int atOnce = Math.max(1, MOST_LIVE_FEDERATES / federates);
            List<R> results = new ArrayList<>();
            for (int from = 0; from < cases.size(); from += atOnce) {
                results.addAll(playLive(cases.subList(from, Math.min(cases.size(), from + atOnce)), progress));
            }
            return results;
        }
        List<Callable<R>> jobs = new ArrayList<>();
        for (Case<R> each : cases) {
            jobs.add(() -> judged(each, Run.play(each.scripts().get(), each.ordering(), each.seed()), progress));
        }
        return sideBySide(jobs, Runtime.getRuntime().availableProcessors());
    }

    /** Joining and leaving take processor time, so no federation does either while another plays. */
    private static <R> List<R> playLive(List<Case<R>> cases, Progress progress) {
        List<Run> runs = new ArrayList<>();
        try {
            List<Callable<R>> jobs = new ArrayList<>();
            for (Case<R> each : cases) {
                Run run = Run.assemble(each.scripts().get(), each.ordering(), each.seed(), true);
                runs.add(run);
                jobs.add(() -> judged(each, run.perform(), progress));
            }
            return sideBySide(jobs, jobs.size());
        } finally {
            runs.forEach(Run::close);
        }
    }

    private static <R> R judged(Case<R> each, Trace trace, Progress progress) {
        R result = each.judge().apply(trace);
        progress.step();
        return result;
    }

    /** Gives the jobs' results in their order, or throws what the first to fail has thrown. */
    static <R> List<R> sideBySide(List<Callable<R>> jobs, int threads) {
        List<R> results = new ArrayList<>(Collections.nCopies(jobs.size(), null));
        List<Callable<Map.Entry<Integer, R>>> numbered = new ArrayList<>();
        for (Callable<R> job : jobs) {
            int index = numbered.size();
            numbered.add(() -> Map.entry(index, job.call()));
        }
        try {
            Jobs.run(numbered, threads, ended -> results.set(ended.getKey(), ended.getValue()));
            return results;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ExperimentException("The experiment was interrupted.", e);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException unchecked
                    ? unchecked
                    : new ExperimentException("A run failed: " + e.getCause(), e);
        }
    }
}
