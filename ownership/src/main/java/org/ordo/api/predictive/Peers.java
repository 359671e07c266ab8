package org.ordo.api.predictive;

import hla.rti1516e.FederateHandle;
import hla.rti1516e.exceptions.RTIexception;
import java.util.LinkedHashMap;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.SplittableRandom;
import org.ordo.api.predictive.Message.Echo;
import org.ordo.api.predictive.Message.Heard;

/** What the echoes say of the other federates that use the library: their clocks, and how far away they are. */
final class Peers {
    private static final long ECHO_PERIOD_NS = 1_000_000_000;
    /** Until a newcomer has been measured, echoes follow each other this quickly. */
    private static final long GREETING_PERIOD_NS = 20_000_000;

    private static final long SILENCE_NS = 30 * ECHO_PERIOD_NS;
    private static final long LEAST_PATIENCE_NS = 200_000_000;

    private final Timeline time;
    private final Map<Long, Peer> peers = new LinkedHashMap<>();
    private final Samples service = new Samples();
    private long self;
    private long echoedNs = Timeline.NEVER;
    private boolean greeting;

    interface Service {
        void call() throws RTIexception;
    }

    private static final class Peer {
        final ClockOffset clock = new ClockOffset();
        final Samples roundTrip = new Samples();
        Heard last;
        long serviceNs;

        Peer(Heard last) {
            this.last = last;
        }
    }

    Peers(Timeline time) {
        this.time = time;
    }

    /** An RTI may give a handle out again, so the clock goes into the name too. */
    void identify(FederateHandle federate) {
        byte[] handle = new byte[federate.encodedLength()];
        federate.encode(handle, 0);
        self = time.originNs();
        for (byte octet : handle) {
            self = new SplittableRandom(self).nextLong() + octet;
        }
    }

    long self() {
        return self;
    }

    int count() {
        return peers.size();
    }

    /** Calls a service and measures it. */
    void timed(Service call) throws RTIexception {
        long startNs = time.nowNs();
        call.call();
        service.add(time.nowNs() - startNs);
    }

    void echoIfDue(Channel channel) throws RTIexception {
        if (time.reached(echoedNs + (greeting ? GREETING_PERIOD_NS : ECHO_PERIOD_NS))) {
            long nowNs = time.nowNs();
            peers.values().removeIf(peer -> nowNs - peer.last.arrivedNs() > SILENCE_NS);
            channel.send(new Echo(
                    self,
                    nowNs,
                    serviceNs(),
                    peers.values().stream().map(peer -> peer.last).toList()));
            echoedNs = nowNs;
            greeting = false;
            time.reached(nowNs + ECHO_PERIOD_NS);
        }
    }

    void hear(Echo echo, long arrivedNs) {
        Heard heard = new Heard(echo.federate(), echo.sentNs(), arrivedNs);
        boolean newcomer = !peers.containsKey(echo.federate());
        Peer peer = peers.computeIfAbsent(echo.federate(), federate -> new Peer(heard));
        peer.last = heard;
        peer.serviceNs = Math.min(Math.max(0, echo.serviceNs()), SILENCE_NS);
        greeting |= newcomer;
        for (Heard mine : echo.heard()) {
            if (mine.federate() == self) {
                greeting |= !peer.clock.isKnown();
                peer.clock.add(mine.sentNs(), mine.arrivedNs(), echo.sentNs(), arrivedNs);
                peer.roundTrip.add(arrivedNs - mine.sentNs() - (echo.sentNs() - mine.arrivedNs()));
            }
        }
    }

    /** Gives the time of a rival's need on this clock. Before the first echo, its request serves as half of one. */
    long needNs(Rival rival) {
        Peer peer = peers.get(rival.federate());
        long aheadNs = peer != null && peer.clock.isKnown()
                ? peer.clock.aheadNs()
                : rival.request.sentNs() + pathNs(rival.federate()) - rival.arrivedNs;
        return rival.request.forecast().needNs() - aheadNs;
    }

    /** Gives how long an RTI service usually takes here: on Ordo, the round trip to the executive. */
    long serviceNs() {
        return service.usualNs();
    }

    long jitterNs() {
        return service.deviationNs();
    }

    /** Gives how long news of ownership takes from here to a federate. */
    long pathNs(long federate) {
        Peer peer = peers.get(federate);
        return peer == null ? serviceNs() : pathNs(peer);
    }

    /** Gives a bound for the path between any two federates. */
    long longestPathNs() {
        return Math.max(
                longestServiceNs(),
                peers.values().stream().mapToLong(this::pathNs).max().orElse(0));
    }

    long longestServiceNs() {
        return Math.max(
                serviceNs(),
                peers.values().stream().mapToLong(peer -> peer.serviceNs).max().orElse(0));
    }

    /** Gives by how much the longest of the federates' links exceeds the shortest. */
    long spreadNs() {
        LongSummaryStatistics paths =
                peers.values().stream().mapToLong(this::pathNs).summaryStatistics();
        LongSummaryStatistics services =
                peers.values().stream().mapToLong(peer -> peer.serviceNs).summaryStatistics();
        services.accept(serviceNs());
        return Math.max(
                peers.isEmpty() ? 0 : paths.getMax() - paths.getMin(), (services.getMax() - services.getMin()) / 2);
    }

    /** Gives the time within which any hand-over ends, unless somebody has died. */
    long patienceNs() {
        return LEAST_PATIENCE_NS + 3 * longestPathNs() + longestServiceNs();
    }

    /**
     * An echo waits while either federate is busy, so its quick trips count. It may also take a direct way, which
     * ownership does not.
     */
    private long pathNs(Peer peer) {
        return Math.max(peer.roundTrip.lowerQuartileNs(), serviceNs() + peer.serviceNs) / 2;
    }
}
