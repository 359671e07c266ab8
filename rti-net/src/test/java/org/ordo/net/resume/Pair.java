package org.ordo.net.resume;

import java.io.IOException;
import java.net.ConnectException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ordo.net.link.Hub;
import org.ordo.net.link.Inbox;
import org.ordo.net.link.Lane;
import org.ordo.net.link.Link;
import org.ordo.net.link.Peer;
import org.ordo.net.link.Receiver;
import org.ordo.net.link.Urgency;
import org.ordo.net.virtual.Delay;
import org.ordo.net.virtual.VirtualLink;
import org.ordo.net.virtual.VirtualNetwork;

/** Both ends of a resuming link in virtual time, and the path between them. */
final class Pair {
    static final long MS = 1_000_000;
    static final long SECOND = 1000 * MS;
    static final long NEVER = Long.MAX_VALUE;
    static final long MOST_KEPT_BYTES = 4 << 20;

    private static final byte CALLBACK = 4;

    final VirtualNetwork network;
    final Inbox federate = new Inbox();
    final Inbox executive = new Inbox() {
        @SuppressWarnings("UnsynchronizedOverridesSynchronized") // One thread runs the network.
        @Override
        public void onFrame(byte[] frame) {
            super.onFrame(frame);
            script.accept(frame);
        }
    };
    final List<VirtualLink> connections = new ArrayList<>();
    /** What has crossed the path, in either direction. */
    final List<byte[]> wire = new ArrayList<>();

    final Link link;
    ResumingHub hub;
    Peer peer;
    Supplier<Lane> lanes;
    Consumer<byte[]> script = frame -> {};
    Runnable exit;
    long refusedUntilNs;
    private Receiver federatesLine;

    Pair(long seed, Patience patience) throws IOException {
        this(seed, patience, pair -> {});
    }

    /** {@code whileDialling} runs from within the wait for the welcome, which cannot return before it does. */
    Pair(long seed, Patience patience, Consumer<Pair> whileDialling) throws IOException {
        network = new VirtualNetwork(seed, 100_000 * SECOND);
        restart(patience);
        network.schedule(0, () -> whileDialling.accept(this));
        Surroundings timers = network.surroundings();
        link = new ResumingDialer(this::connect, new Surroundings() {
                    @Override
                    public void schedule(long delayNs, Runnable task) {
                        timers.schedule(delayNs, task);
                    }

                    @Override
                    public void scheduleBeat(long delayNs, Runnable task) {
                        timers.scheduleBeat(delayNs, task);
                    }

                    @Override
                    public Runnable onExit(Runnable task) {
                        exit = task;
                        return () -> exit = null;
                    }
                })
                .dial(federate);
    }

    Pair() throws IOException {
        this(1, Patience.DEFAULT);
    }

    static byte[] frame(int number, int bytes) {
        return ByteBuffer.allocate(bytes).put(CALLBACK).putInt(number).array();
    }

    static List<Integer> numbers(Inbox inbox) {
        return inbox.frames().stream()
                .map(frame -> ByteBuffer.wrap(frame).getInt(1))
                .toList();
    }

    void restart(Patience patience) {
        hub = new ResumingHub(
                (accepted, supplier) -> {
                    peer = accepted;
                    lanes = supplier;
                    return executive;
                },
                patience,
                MOST_KEPT_BYTES);
    }

    VirtualLink connection() {
        return connections.get(connections.size() - 1);
    }

    void exchange(int number) {
        link.send(frame(number, 8), Urgency.NOW);
        peer.send(frame(number, 8), Urgency.NOW);
    }

    /** Cuts the connection, and refuses new ones for a while. */
    void cutFor(long durationNs) {
        refusedUntilNs = durationNs == NEVER ? NEVER : network.nowNs() + durationNs;
        connection().cut(0, 0);
    }

    void deliverToFederate(byte[] frame) {
        federatesLine.onFrame(frame);
    }

    long count(Word word) {
        return wire.stream()
                .filter(frame -> Word.is(frame) && Word.of(frame) == word)
                .count();
    }

    private Link connect(Receiver receiver) throws ConnectException {
        if (network.nowNs() < refusedUntilNs) {
            throw new ConnectException("Connection refused");
        }
        federatesLine = receiver;
        Delay delay = Delay.uniform(0, 5 * MS);
        Hub tapped = (accepted, supplier) -> tap(hub.accept(accepted, supplier));
        connections.add(network.connect(tapped, delay, delay, tap(receiver)));
        return connection();
    }

    private Receiver tap(Receiver receiver) {
        return new Receiver() {
            @Override
            public void onFrame(byte[] frame) {
                wire.add(frame);
                receiver.onFrame(frame);
            }

            @Override
            public void onClosed(String cause) {
                receiver.onClosed(cause);
            }
        };
    }
}
