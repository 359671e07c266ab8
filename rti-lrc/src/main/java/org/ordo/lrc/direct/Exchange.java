package org.ordo.lrc.direct;

import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;
import org.ordo.net.link.Mesh;
import org.ordo.net.wire.DataFrame;
import org.ordo.net.wire.DirectBacklog;
import org.ordo.net.wire.DirectNews;
import org.ordo.net.wire.DirectReset;
import org.ordo.net.wire.Envelope;
import org.ordo.net.wire.MalformedFrameException;
import org.ordo.net.wire.SavedChannels;
import org.ordo.net.wire.Station;

/** One federate's channels to the others, from its joining or restoring to its leaving or the next restore. */
public final class Exchange {
    private final Envelope.Origin origin;
    private final SavedChannels saved;
    private final RouteTable routes = new RouteTable();
    private final Map<Integer, Channel> channels = new ConcurrentSkipListMap<>();
    private final Inbound inbound;
    private final Outbound outbound;
    private final BackPressure backPressure;
    private final BacklogReport backlogs;
    private final Mesh mesh;
    private final TrafficReport traffic;
    private final AtomicLong dropped = new AtomicLong();
    private volatile boolean closed;
    private boolean dependent;

    /** Gives the header of an event for each destination. */
    public interface Headers {
        Map<Integer, byte[]> of(long number, SortedMap<Integer, byte[]> payloads);
    }

    Exchange(DirectReset reset, DirectPath.Wiring wiring) {
        origin = new Envelope.Origin(reset.getIncarnation(), reset.getFederate());
        saved = reset.getChannels();
        mesh = wiring.mesh();
        traffic = new TrafficReport(wiring.link(), mesh, wiring.reportNs());
        outbound = new Outbound(wiring.link(), mesh, origin, channels, saved, wiring.timeoutNs());
        inbound = new Inbound(origin, saved, wiring.inbox(), mesh::schedule, wiring.reportNs(), outbound::acknowledge);
        backPressure = new BackPressure(
                wiring.link(), wiring.limits(), () -> closed || wiring.lost().getAsBoolean(), outbound::nudge);
        backlogs = new BacklogReport(wiring.link(), wiring.limits(), origin.incarnation());
    }

    public RouteTable routes() {
        return routes;
    }

    /** Sends one event, whose copies have been cut by routes that were read before this call. */
    public void send(DataFrame message, Map<Integer, byte[]> copies, int carrier, boolean lossy, Headers headers) {
        if (routes.takeChanged()) {
            outbound.nextEpoch();
        }
        if (lossy) {
            int before = copies.size();
            copies.keySet()
                    .removeIf(federate -> Optional.ofNullable(channels.get(federate))
                            .filter(backPressure::isCongested)
                            .isPresent());
            dropped.addAndGet(before - copies.size());
        }
        traffic.count(message, copies.keySet(), lossy);
        outbound.send(copies, carrier, lossy, headers);
        for (int federate : copies.keySet()) {
            Channel channel = channels.get(federate);
            if (channel != null && !lossy) {
                backlogs.review(channel);
                backPressure.fed(channel);
            }
        }
    }

    /** Makes what this federate sends from now on arrive after all that the executive has sent so far. */
    public void followExecutive() {
        outbound.nextEpoch();
    }

    /** Hears of a message that its receivers may hold back for other senders' messages. */
    public void noteDependent() {
        dependent = true;
    }

    /** Tells whether there has been such a message since the last call. */
    public boolean takeDependent() {
        boolean any = dependent;
        dependent = false;
        return any;
    }

    /** Makes what this federate has sent arrive before whatever its next frame to the executive causes. */
    public void fence() {
        traffic.flush();
        outbound.fence();
    }

    public void awaitRoom() {
        backPressure.awaitRoom();
    }

    public void consumed(int sender, long costBytes) {
        inbound.consumed(sender, costBytes);
    }

    public SavedChannels save() {
        SavedChannels.Builder state = SavedChannels.newBuilder();
        outbound.save(state);
        inbound.save(state);
        return state.build();
    }

    void reportTraffic() {
        traffic.flush();
    }

    int incarnation() {
        return origin.incarnation();
    }

    long dropped() {
        return dropped.get() + inbound.dropped();
    }

    void accept(Envelope envelope, boolean directly) {
        if (envelope.to() != origin.federate() || envelope.type() == Envelope.Type.LEFT) {
            return;
        }
        if (envelope.type() != Envelope.Type.ACKNOWLEDGEMENT) {
            inbound.accept(envelope, directly);
            return;
        }
        Channel channel = channels.get(envelope.from());
        if (channel != null) {
            channel.acknowledged(envelope.offset(), envelope.number(), directly);
            if (channel.reportedBytes > 0) {
                mesh.schedule(0, () -> backlogs.review(channel));
            }
        }
    }

    void accept(DirectNews news) {
        switch (news.getNewsCase()) {
            case STATION -> {
                Station station = news.getStation();
                long sentOffset = saved.getSentOffsetsOrDefault(station.getFederate(), 0);
                channels.computeIfAbsent(station.getFederate(), first -> new Channel(station, sentOffset)).known =
                        station;
            }
            case LEFT -> left(news.getLeft());
            case BACKLOG -> hear(news.getBacklog());
            case PAUSED -> inbound.setPaused(news.getPaused());
            case WATCHED -> traffic.setWatched(news.getWatched());
            case OBJECT_ROUTE -> routes.put(news.getObjectRoute());
            case INTERACTION_ROUTE -> routes.put(news.getInteractionRoute());
            default -> throw new MalformedFrameException("an LRC takes no news of kind " + news.getNewsCase());
        }
    }

    /** Stops handing on at once; what needs the sending side's lock follows in a task. */
    void close() {
        closed = true;
        traffic.close();
        inbound.setPaused(true);
        mesh.schedule(0, outbound::close);
    }

    private void hear(DirectBacklog others) {
        Channel channel = channels.get(others.getReceiver());
        if (channel != null) {
            channel.othersBytes = others.getBytes();
            channel.othersProgress = others.getProgress();
        }
    }

    private void left(int federate) {
        inbound.left(federate);
        Channel channel = channels.remove(federate);
        if (channel != null) {
            channel.left = true;
            mesh.schedule(0, () -> outbound.part(channel));
        }
    }
}
