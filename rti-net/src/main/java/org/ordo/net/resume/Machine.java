package org.ordo.net.resume;

import java.security.SecureRandom;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.ordo.net.io.Worker;

/** The real surroundings: one timer thread for the JVM, its processes, and chance that nobody can guess. */
public final class Machine implements Surroundings {
    public static final Machine THIS = new Machine();

    private final Worker timer = new Worker("ordo-link-timer");

    private static final class Self {
        static final ProcessMark MARK = markOf(ProcessHandle.current());
    }

    private static final class Chance {
        static final SecureRandom RANDOM = new SecureRandom();
    }

    private static final class Exit {
        static final Set<Runnable> TASKS = ConcurrentHashMap.newKeySet();

        static {
            try {
                Runtime.getRuntime().addShutdownHook(Worker.daemon("ordo-exit", () -> TASKS.forEach(Worker::guard)));
            } catch (IllegalStateException | SecurityException refused) {
                // The executive then waits for the window, as it does after a kill.
            }
        }
    }

    private Machine() {}

    @Override
    public void schedule(long delayNs, Runnable task) {
        timer.schedule(delayNs, task);
    }

    @Override
    public void offload(Runnable task) {
        Worker.offload(task);
    }

    @Override
    public Runnable onExit(Runnable task) {
        Exit.TASKS.add(task);
        return () -> Exit.TASKS.remove(task);
    }

    @Override
    public ProcessMark process() {
        return Self.MARK;
    }

    static long unguessable() {
        return Chance.RANDOM.nextLong();
    }

    /** Gives a test for the end of a process. It never holds for one that is not on this machine now. */
    static BooleanSupplier deathOf(ProcessMark mark) {
        if (mark.pid() <= 0 || mark.startMs() == 0 || mark.equals(Self.MARK)) {
            return () -> false;
        }
        Optional<ProcessHandle> found = ProcessHandle.of(mark.pid()).filter(each -> mark.equals(markOf(each)));
        if (found.isEmpty()) {
            return () -> false;
        }
        ProcessHandle process = found.get();
        boolean hadCommand = process.info().command().isPresent();
        // A process that its parent has not yet collected counts as alive, but has no program any more.
        return () ->
                !process.isAlive() || (hadCommand && process.info().command().isEmpty());
    }

    private static ProcessMark markOf(ProcessHandle process) {
        return new ProcessMark(
                process.pid(),
                process.info().startInstant().map(Instant::toEpochMilli).orElse(0L));
    }
}
