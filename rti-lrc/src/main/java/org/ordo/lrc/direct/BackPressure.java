package org.ordo.lrc.direct;

import java.util.Comparator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.ordo.net.link.Link;
import org.ordo.net.wire.BacklogLimits;
import org.ordo.net.wire.Fault;

/**
 * Makes a sender wait for the receivers that it has put behind. The policy is the executive's: wait while that helps,
 * then let the backlog grow to a limit, and then throw.
 */
final class BackPressure {
    /** How often a full receiver is asked again, in case its last acknowledgement was lost. */
    static final long NUDGE_NS = 500_000_000;

    private final Link link;
    private final BacklogLimits limits;
    private final BooleanSupplier ended;
    private final Consumer<Channel> nudge;
    private final Map<Channel, Progress> behind = new ConcurrentHashMap<>();

    private record Progress(long mark, long sinceNs) {}

    BackPressure(Link link, BacklogLimits limits, BooleanSupplier ended, Consumer<Channel> nudge) {
        this.nudge = nudge;
        this.link = link;
        this.limits = limits;
        this.ended = ended;
    }

    boolean isCongested(Channel channel) {
        return channel.crowdedBytes() >= limits.getSlowBytes();
    }

    void fed(Channel channel) {
        if (isCongested(channel)) {
            behind.computeIfAbsent(channel, same -> new Progress(channel.progress(), link.nowNs()));
        }
    }

    void awaitRoom() {
        if (!behind.isEmpty()) {
            behind.keySet().stream()
                    .sorted(Comparator.comparingInt(channel -> channel.federate))
                    .forEach(this::awaitRoom);
        }
    }

    private void awaitRoom(Channel channel) {
        while (isCongested(channel) && !ended.getAsBoolean()) {
            long mark = channel.progress();
            Progress progress = behind.merge(
                    channel, new Progress(mark, link.nowNs()), (old, fresh) -> old.mark() == mark ? old : fresh);
            boolean full = channel.crowdedBytes() >= limits.getFullBytes();
            long idleNs = link.nowNs() - progress.sinceNs();
            long leftNs = (full ? limits.getPatienceNs() : limits.getStallNs()) - idleNs;
            if (full && idleNs >= NUDGE_NS) {
                nudge.accept(channel);
            }
            if (leftNs <= 0 && full) {
                throw Fault.RTI_INTERNAL_ERROR.because(
                        "Nothing was sent. Federate \"" + channel.known.getName() + "\" has "
                                + channel.crowdedBytes() + " bytes of messages waiting, the limit is "
                                + limits.getFullBytes() + ", and it has taken none for " + idleNs / 1_000_000
                                + " ms. It has to evoke callbacks or, if it is time-constrained,"
                                + " to request a time advance.");
            }
            if (leftNs <= 0) {
                return;
            }
            link.await(
                    () -> channel.progress() != mark || !isCongested(channel) || ended.getAsBoolean(),
                    Math.min(leftNs, NUDGE_NS));
            if (Thread.currentThread().isInterrupted()) {
                throw Fault.RTI_INTERNAL_ERROR.because(
                        "Nothing was sent: the thread was interrupted while it waited for a slow subscriber.");
            }
        }
        behind.remove(channel);
    }
}
