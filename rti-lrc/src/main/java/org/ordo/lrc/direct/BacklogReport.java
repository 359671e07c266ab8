package org.ordo.lrc.direct;

import org.ordo.net.link.Link;
import org.ordo.net.link.Urgency;
import org.ordo.net.wire.BacklogLimits;
import org.ordo.net.wire.DirectBacklog;
import org.ordo.net.wire.FrameKind;
import org.ordo.net.wire.Frames;
import org.ordo.net.wire.Request;

/** Tells the executive of a channel's backlog, in coarse steps, for the sake of the receiver's other senders. */
final class BacklogReport {
    /** Progress alone is reported this often, so that the others can tell a slow receiver from a stuck one. */
    private static final long PERIOD_NS = 100_000_000;

    private final Link link;
    private final int incarnation;
    private final long stepBytes;

    BacklogReport(Link link, BacklogLimits limits, int incarnation) {
        this.link = link;
        this.incarnation = incarnation;
        stepBytes = Math.max(1, limits.getSlowBytes() / 8);
    }

    /** It sends, so a link's receiver may not call it. */
    void review(Channel channel) {
        if (channel.reportedBytes > 0 || channel.backlogBytes() >= stepBytes) {
            report(channel);
        }
    }

    private synchronized void report(Channel channel) {
        long bytes = channel.backlogBytes() < stepBytes / 2 ? 0 : channel.backlogBytes();
        long consumed = channel.consumedOffset;
        boolean progressed = channel.reportedBytes > 0 && consumed != channel.reportedConsumed;
        if (Math.abs(bytes - channel.reportedBytes) < stepBytes
                && (bytes > 0 || channel.reportedBytes == 0)
                && !(progressed && link.nowNs() - channel.reportedNs >= PERIOD_NS)) {
            return;
        }
        if (channel.reportedBytes == 0) {
            channel.othersBytes = 0;
        }
        channel.reportedBytes = bytes;
        channel.reportedConsumed = consumed;
        channel.reportedNs = link.nowNs();
        DirectBacklog.Builder backlog = DirectBacklog.newBuilder()
                .setIncarnation(incarnation)
                .setReceiver(channel.federate)
                .setBytes(bytes)
                .setProgress(progressed ? 1 : 0);
        link.send(
                Frames.control(
                        FrameKind.REMARK,
                        Request.newBuilder().setDirectBacklog(backlog).build()),
                Urgency.NOW);
    }
}
