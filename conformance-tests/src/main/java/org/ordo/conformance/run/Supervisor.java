package org.ordo.conformance.run;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.ordo.conformance.Case;
import org.ordo.conformance.Checks;
import org.ordo.conformance.Outcome;

/** Runs scenarios in a child JVM. A hang or crash fails one scenario, and the rest go on in a new child. */
public final class Supervisor implements Closeable {
    /** The name that Ordo's factory gives. */
    public static final String ORDO = "Ordo";

    private static final Duration START_ALLOWANCE = Duration.ofSeconds(30);

    private final Plan plan;
    private final Workspace workspace;
    private final Thread onInterrupt = new Thread(() -> Checks.thrownBy(this::clear), "conformance-cleanup");
    private volatile @Nullable ChildProcess child;
    private volatile boolean cleared;
    private List<String> identity = List.of();
    private @Nullable String beyondRestart;

    private Supervisor(Plan plan) throws IOException {
        this.plan = plan;
        workspace = new Workspace(plan.api());
    }

    /** Starts the first child. The exception's message says why the RTI could not be loaded or reached. */
    public static Supervisor start(Plan plan) throws IOException, InterruptedException {
        Files.write(plan.log(), new byte[0]);
        Supervisor supervisor = new Supervisor(plan);
        Runtime.getRuntime().addShutdownHook(supervisor.onInterrupt);
        try {
            supervisor.startChild();
            return supervisor;
        } catch (ChildProcess.LostException | IOException e) {
            supervisor.close();
            throw new IOException(e.getMessage(), e);
        }
    }

    public String rtiName() {
        return identity.get(0);
    }

    public String rtiVersion() {
        return identity.get(1);
    }

    public Result run(Case scenario) throws IOException, InterruptedException {
        long startNs = System.nanoTime();
        ChildProcess running = child;
        if (running == null && beyondRestart == null) {
            try {
                running = startChild();
            } catch (ChildProcess.LostException e) {
                stopChild();
                beyondRestart = "the RTI did not start again: " + e.getMessage();
            }
        }
        if (running == null) {
            return failed(scenario, String.valueOf(beyondRestart), "", startNs);
        }
        try {
            running.start(scenario);
            return new Result(scenario, Wire.outcome(running.await(plan.timeLimit())));
        } catch (ChildProcess.LostException e) {
            stopChild();
            if (cleared) {
                throw new InterruptedException();
            }
            return failed(scenario, String.valueOf(e.getMessage()), running.latestCall(), startNs);
        }
    }

    @Override
    public void close() throws IOException {
        clear();
        // Refused while the JVM shuts down, when the hook is running anyway.
        Checks.thrownBy(() -> Runtime.getRuntime().removeShutdownHook(onInterrupt));
    }

    private ChildProcess startChild() throws IOException, InterruptedException, ChildProcess.LostException {
        if (cleared) {
            throw new InterruptedException();
        }
        ChildProcess started = new ChildProcess(plan, workspace);
        child = started;
        identity = started.await(plan.timeLimit().plus(START_ALLOWANCE)).subList(1, 3);
        return started;
    }

    private void stopChild() {
        ChildProcess running = child;
        child = null;
        if (running != null) {
            running.close();
        }
    }

    private void clear() throws IOException {
        cleared = true;
        stopChild();
        workspace.close();
    }

    private static Result failed(Case scenario, String message, String service, long startNs) {
        long millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startNs);
        return new Result(scenario, new Outcome(Outcome.Status.FAILED, message, service, "", millis, Set.of()));
    }
}
