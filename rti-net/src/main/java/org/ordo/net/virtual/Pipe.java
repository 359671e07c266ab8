package org.ordo.net.virtual;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.ordo.net.link.Receiver;
import org.ordo.net.link.Urgency;

/** One direction of a reliable link. Each write draws a delay, and never overtakes an earlier one. */
final class Pipe {
    /** How long a frame that may leave later waits for company. */
    static final long LINGER_NS = 1_000_000;

    private final EventQueue queue;
    private final Delay delay;
    private final RandomGenerator random;
    private List<Runnable> unwritten = new ArrayList<>();
    private EventQueue.@Nullable Event linger;
    private @Nullable Receiver outlet;
    private long lastArrivalNs;
    private boolean shut;
    private boolean swallowing;

    Pipe(EventQueue queue, Delay delay, RandomGenerator random) {
        this.queue = queue;
        this.delay = delay;
        this.random = random;
    }

    void leadTo(Receiver receiver) {
        outlet = receiver;
    }

    /** A burst takes no virtual time, so batching it would delay nothing. No queue fills, so none drops. */
    void send(byte[] frame, Urgency urgency) {
        if (shut) {
            return;
        }
        unwritten.add(() -> deliver(frame, urgency == Urgency.LOSSY));
        if (urgency != Urgency.LATER) {
            flush();
        } else if (linger == null) {
            linger = queue.after(LINGER_NS, this::flush);
        }
    }

    void flush() {
        if (linger != null) {
            linger.cancel();
            linger = null;
        }
        if (!unwritten.isEmpty()) {
            List<Runnable> write = unwritten;
            unwritten = new ArrayList<>();
            carry(() -> write.forEach(Runnable::run));
        }
    }

    /** Closes the sending end. The other end hears of it after the last frame. */
    void shut(String cause) {
        if (!shut) {
            flush();
            shut = true;
            carry(() -> {
                if (!swallowing) {
                    sever(0, cause);
                }
            });
        }
    }

    /** Loses whatever is on its way, and tells the receiving end after a while. */
    void sever(long noticeNs, String cause) {
        Receiver last = outlet;
        outlet = null;
        shut = true;
        if (last != null) {
            queue.after(noticeNs, () -> last.onClosed(cause));
        }
    }

    /** Loses whatever is on its way or follows, the closing too, and tells the receiving end later or never. */
    void swallow(long noticeNs, String cause) {
        swallowing = true;
        if (noticeNs != Long.MAX_VALUE) {
            queue.after(noticeNs, () -> sever(0, cause));
        }
    }

    void stall(long durationNs) {
        lastArrivalNs = Math.max(lastArrivalNs, queue.nowNs() + durationNs);
    }

    private void carry(Runnable arrival) {
        lastArrivalNs = Math.max(lastArrivalNs, queue.nowNs() + delay.nextNs(random));
        queue.after(lastArrivalNs - queue.nowNs(), arrival);
    }

    private void deliver(byte[] frame, boolean lossy) {
        if (outlet != null && !swallowing) {
            Receiver.hand(outlet, frame, lossy);
        }
    }
}
