package org.ordo.net.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Connects scripted federates to a scripted hub over some transport. */
public abstract class TransportFixture {
    protected static final long PATIENCE_NS = TimeUnit.SECONDS.toNanos(30);
    protected static final BiConsumer<Served, byte[]> SILENT = (served, frame) -> {};
    protected static final BiConsumer<Served, byte[]> ECHO =
            (served, frame) -> served.peer().send(frame, Urgency.NOW);

    private static final List<Urgency> URGENCIES = List.of(Urgency.NOW, Urgency.BURST, Urgency.LATER);

    protected final ExecutorService threads = Executors.newCachedThreadPool();
    private final BlockingQueue<Served> accepted = new LinkedBlockingQueue<>();
    private final List<Link> links = new ArrayList<>();
    private Dialer dialer;

    /** The hub's side of one link. */
    protected static final class Served extends Inbox {
        private final Peer peer;
        private final Supplier<Lane> lanes;
        private volatile BiConsumer<Served, byte[]> script = SILENT;

        Served(Peer peer, Supplier<Lane> lanes) {
            this.peer = peer;
            this.lanes = lanes;
        }

        public Peer peer() {
            return peer;
        }

        public Lane newLane() {
            return lanes.get();
        }

        @SuppressWarnings("UnsynchronizedOverridesSynchronized") // A script may block.
        @Override
        public void onFrame(byte[] frame) {
            super.onFrame(frame);
            script.accept(this, frame);
        }
    }

    /** Both ends of one link. */
    protected record Ends(Link link, Inbox inbox, Served served) {
        public void awaitFrames(int count) {
            assertThat(link.await(() -> inbox.count() >= count, PATIENCE_NS)).isTrue();
        }

        public void awaitClosing() {
            until(() -> inbox.isClosed() && served.isClosed());
            assertThat(inbox.keptToTheContract()).isTrue();
            assertThat(served.keptToTheContract()).isTrue();
        }
    }

    protected abstract Dialer serve(Hub hub) throws IOException;

    protected void stopServing() {}

    @BeforeEach
    void start() throws IOException {
        dialer = serve((peer, lanes) -> {
            Served served = new Served(peer, lanes);
            accepted.add(served);
            return served;
        });
    }

    @AfterEach
    void stop() {
        threads.shutdownNow();
        links.forEach(Link::close);
        stopServing();
    }

    protected static Urgency urgency(int choice) {
        return URGENCIES.get(Math.floorMod(choice, URGENCIES.size()));
    }

    protected static void until(Callable<Boolean> condition) {
        Awaitility.await()
                .pollInSameThread()
                .pollInterval(Duration.ofMillis(2))
                .atMost(Duration.ofNanos(PATIENCE_NS))
                .until(condition);
    }

    protected Served nextServed() {
        until(() -> !accepted.isEmpty());
        return accepted.remove();
    }

    protected boolean nobodyWasAccepted() {
        return accepted.isEmpty();
    }

    protected Ends connect(BiConsumer<Served, byte[]> script) throws IOException {
        return connect(new Inbox(), script);
    }

    protected Ends connect(Inbox inbox, BiConsumer<Served, byte[]> script) throws IOException {
        Link link = dialer.dial(inbox);
        links.add(link);
        Served served = nextServed();
        served.script = script;
        return new Ends(link, inbox, served);
    }

    /** Moves a peer to a lane with a first frame, numbered -1, which the script does not see. */
    protected static void join(Ends ends, Lane lane) throws Exception {
        BiConsumer<Served, byte[]> script = ends.served().script;
        CompletableFuture<Void> arrived = new CompletableFuture<>();
        ends.served().script = (served, frame) -> served.peer().moveTo(lane, () -> arrived.complete(null));
        ends.link().send(Frames.numbered(-1), Urgency.NOW);
        arrived.get(PATIENCE_NS, TimeUnit.NANOSECONDS);
        ends.served().script = script;
    }
}
