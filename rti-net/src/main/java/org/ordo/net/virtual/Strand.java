package org.ordo.net.virtual;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** A program's thread. It runs only while it holds the baton, so no two threads of a network ever run at once. */
final class Strand {
    /** Real time decides only how soon a deadlock is found. */
    private static final long LOCK_CHECK_MS = 200;

    private final Thread thread;
    private final Semaphore baton = new Semaphore(0);
    private final Semaphore batonBack = new Semaphore(0);
    private volatile boolean abandoned;
    private boolean ended;
    private @Nullable Throwable failure;

    /** Unwinds a program whose network has been closed. */
    private static final class Abandoned extends Error {
        private static final long serialVersionUID = 1;
    }

    Strand(String name, VirtualNetwork.Program program) {
        thread = new Thread(() -> run(program), name);
        thread.setDaemon(true);
        thread.start();
    }

    String name() {
        return thread.getName();
    }

    boolean hasEnded() {
        return ended;
    }

    long threadId() {
        return thread.getId();
    }

    /**
     * Lets the program run until it waits or ends, and throws what it has thrown.
     *
     * @param standsStill tells the ids of the threads that cannot go on before this one has given the baton back
     */
    void resume(LongPredicate standsStill) {
        baton.release();
        awaitBaton(standsStill);
        if (failure != null && !abandoned) {
            throw new IllegalStateException("Program \"" + name() + "\" failed: " + failure, failure);
        }
    }

    /** Gives the baton back, on the program's own thread, until the next {@link #resume}. */
    void suspend() {
        if (!abandoned) {
            batonBack.release();
            baton.acquireUninterruptibly();
        }
        if (abandoned) {
            throw new Abandoned();
        }
    }

    void abandon() {
        if (!abandoned) {
            abandoned = true;
            resume(thread -> false);
        }
    }

    private void awaitBaton(LongPredicate standsStill) {
        try {
            while (!batonBack.tryAcquire(LOCK_CHECK_MS, TimeUnit.MILLISECONDS)) {
                ThreadInfo info = ManagementFactory.getThreadMXBean().getThreadInfo(threadId());
                if (info != null && standsStill.test(info.getLockOwnerId())) {
                    throw giveUp("needs a lock that \"" + info.getLockOwnerName()
                            + "\" holds while it waits in virtual time");
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw giveUp("was still running when the run was interrupted");
        }
    }

    private NoProgressException giveUp(String finding) {
        abandoned = true;
        return new NoProgressException("Program \"" + name() + "\" " + finding + ".");
    }

    private void run(VirtualNetwork.Program program) {
        baton.acquireUninterruptibly();
        try {
            if (!abandoned) {
                program.run();
            }
        } catch (Exception | Error thrown) {
            failure = thrown;
        } finally {
            ended = true;
            batonBack.release();
        }
    }
}
