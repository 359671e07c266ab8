package org.ordo.lrc.direct;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.ordo.net.link.Link;
import org.ordo.net.link.Mesh;
import org.ordo.net.link.Urgency;
import org.ordo.net.wire.DataFrame;
import org.ordo.net.wire.DirectCount;
import org.ordo.net.wire.DirectTraffic;
import org.ordo.net.wire.FrameKind;
import org.ordo.net.wire.Frames;
import org.ordo.net.wire.Request;

/** Tells the executive how much has bypassed it, for the MOM: now and then, or at once while somebody follows that. */
final class TrafficReport {
    private static final long LEAST_PERIOD_NS = 500_000_000;

    private final Link link;
    private final Mesh mesh;
    private final long periodNs;
    private final Map<Key, Count> counts = new LinkedHashMap<>();
    private volatile boolean watched;
    private volatile boolean closed;

    private record Key(boolean update, boolean directed, long target, int transportation, boolean lossy) {}

    private static final class Count {
        final Map<Integer, long[]> received = new TreeMap<>();
        long sent;
    }

    TrafficReport(Link link, Mesh mesh, long reportNs) {
        periodNs = Math.max(LEAST_PERIOD_NS, reportNs);
        this.link = link;
        this.mesh = mesh;
    }

    void setWatched(boolean followed) {
        watched = followed;
    }

    void close() {
        closed = true;
    }

    synchronized void count(DataFrame message, Set<Integer> receivers, boolean lossy) {
        if (counts.isEmpty() && !watched) {
            mesh.schedule(periodNs, this::flush);
        }
        Key key = new Key(
                message.kind() == FrameKind.UPDATE,
                message.isDirected(),
                message.target(),
                message.transportation(),
                lossy);
        Count count = counts.computeIfAbsent(key, first -> new Count());
        count.sent++;
        for (Integer receiver : receivers) {
            count.received.computeIfAbsent(receiver, first -> new long[1])[0]++;
        }
        if (watched) {
            flush();
        }
    }

    synchronized void flush() {
        if (counts.isEmpty() || closed) {
            return;
        }
        DirectTraffic.Builder traffic = DirectTraffic.newBuilder();
        counts.forEach((key, count) -> {
            DirectCount.Builder wire = DirectCount.newBuilder()
                    .setUpdate(key.update())
                    .setDirected(key.directed())
                    .setTarget(key.target())
                    .setTransportation(key.transportation())
                    .setLossy(key.lossy())
                    .setSent(count.sent);
            count.received.forEach((receiver, messages) -> wire.putReceived(receiver, messages[0]));
            traffic.addCounts(wire);
        });
        counts.clear();
        link.send(
                Frames.control(
                        FrameKind.REMARK,
                        Request.newBuilder().setDirectTraffic(traffic).build()),
                Urgency.NOW);
    }
}
