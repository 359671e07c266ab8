package org.ordo.net.virtual;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Makes callers wait in virtual time: a program hands the baton back, and any other caller runs the events itself. */
final class Scheduler {
    private final EventQueue queue;
    private final Set<Strand> strands = new LinkedHashSet<>();
    private @Nullable Strand running;

    /** One call that waits. */
    final class Wait {
        private final BooleanSupplier condition;
        private final @Nullable Strand strand = running;
        private boolean over;

        private Wait(BooleanSupplier condition) {
            this.condition = condition;
        }

        void recheck() {
            if (!over && condition.getAsBoolean()) {
                end();
            }
        }

        private void end() {
            Strand sleeper = strand;
            if (!over && sleeper != null) {
                queue.after(0, () -> resume(sleeper));
            }
            over = true;
        }
    }

    Scheduler(long limitNs) {
        queue = new EventQueue(limitNs, this::describePrograms);
    }

    EventQueue queue() {
        return queue;
    }

    void start(String name, VirtualNetwork.Program program) {
        Strand strand = new Strand(name, program);
        strands.add(strand);
        queue.after(0, () -> resume(strand));
    }

    void run() {
        if (running != null) {
            throw new IllegalStateException("a program cannot wait for the end of its own run");
        }
        queue.throwIfFailed();
        while (queue.hasWork() || !strands.isEmpty()) {
            queue.runNext();
        }
    }

    /** Waits until a recheck finds the condition true, or the time is up. Meanwhile the wait is in {@code waits}. */
    void await(BooleanSupplier condition, long timeoutNs, List<Wait> waits) {
        Wait wait = new Wait(condition);
        EventQueue.Event timeout = timeoutNs == Long.MAX_VALUE ? null : queue.after(timeoutNs, wait::end);
        waits.add(wait);
        try {
            if (wait.strand != null) {
                wait.strand.suspend();
            }
            while (!wait.over) {
                queue.runNext();
            }
        } finally {
            waits.remove(wait);
            if (timeout != null) {
                timeout.cancel();
            }
        }
    }

    void abandonPrograms() {
        for (Strand strand : new ArrayList<>(strands)) {
            running = strand;
            strand.abandon();
        }
        running = null;
        strands.clear();
    }

    private void resume(Strand strand) {
        running = strand;
        try {
            strand.resume(this::standsStill);
        } finally {
            running = null;
            if (strand.hasEnded()) {
                strands.remove(strand);
            }
        }
    }

    private boolean standsStill(long threadId) {
        return threadId == Thread.currentThread().getId()
                || strands.stream().anyMatch(strand -> strand.threadId() == threadId);
    }

    private String describePrograms() {
        return strands.isEmpty()
                ? "no program"
                : String.join(", ", strands.stream().map(Strand::name).toList());
    }
}
