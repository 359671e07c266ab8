package org.ordo.net.jgroups;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.Selector;
import java.security.SecureRandom;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ordo.net.io.Worker;
import org.ordo.net.link.Mesh;
import org.ordo.net.link.MeshOptions;
import org.ordo.net.wire.Quoted;
import org.slf4j.LoggerFactory;

/**
 * A mesh on sockets. Reliable packets go by TCP or, for several stations that are known to hear it, by multicast; lossy
 * ones by UDP where a probe got through. Members are only those that it is told to meet.
 */
public final class JGroupsMesh implements Mesh {
    private record Multicast(Group group, Worker thread, Audience audience, Multicaster sender) {}

    /** Two members may part and meet again in any order, so what one has heard from the other is kept for a while. */
    private static final long REMEMBER_NS = TimeUnit.SECONDS.toNanos(30);

    private static final long GREETING_NS = TimeUnit.SECONDS.toNanos(30);

    private final long secret;
    private final ByteString key;
    private final Worker timer = new Worker("ordo-timer");
    private final Loans loans = new Loans(timer);
    private final Batcher batcher = new Batcher();
    private final AtomicLong dropped = new AtomicLong();
    private final Map<Integer, Station> members = new ConcurrentHashMap<>();
    private final AtomicInteger nextStation = new AtomicInteger();
    private final Arrivals arrivals;
    private final LossyPort lossyPort;
    private final Switchboard switchboard;
    private final Contact self;
    private final @Nullable Multicast multicast;
    private final AtomicBoolean closed = new AtomicBoolean();

    /**
     * Starts to listen.
     *
     * @param linkAddress the address from which the federate reaches the executive
     */
    public JGroupsMesh(MeshOptions options, InetAddress linkAddress, Consumer<byte[]> receiver) throws IOException {
        this(options, linkAddress, receiver, GREETING_NS);
    }

    /** A connection that has not shown a member's route after {@code greetingNs} is closed. */
    JGroupsMesh(MeshOptions options, InetAddress linkAddress, Consumer<byte[]> receiver, long greetingNs)
            throws IOException {
        Logging.install();
        InetSocketAddress groupAddress =
                options.kind() == MeshOptions.Kind.MULTICAST ? Group.parse(options.multicastGroup()) : null;
        boolean pinned = !options.bindAddress().isEmpty();
        secret = options.secret();
        key = options.key();
        long id = new SecureRandom().nextLong();
        arrivals = new Arrivals(secret, id, receiver, batcher::endTurn);
        InetAddress bind;
        try {
            bind = pinned ? InetAddress.getByName(options.bindAddress()) : linkAddress;
            lossyPort = new LossyPort(bind, arrivals, dropped, key);
        } catch (IOException failure) {
            throw cannotListen(pinned ? options.bindAddress() : linkAddress.getHostAddress(), failure);
        }
        try {
            switchboard =
                    new Switchboard(bind, pinned, arrivals, key, loans, check -> timer.schedule(greetingNs, check));
            switchboard.start();
        } catch (Exception failure) {
            lossyPort.close();
            throw cannotListen(bind.getHostAddress(), failure);
        }
        lossyPort.start();
        InetAddress host = bind.isAnyLocalAddress() ? linkAddress : bind;
        Contact contact = new Contact(id, host, switchboard.port(), lossyPort.port(), 0);
        multicast = groupAddress == null ? null : join(groupAddress, contact);
        self = multicast == null ? contact : contact.inGroup(multicast.group().port());
    }

    @Override
    public byte[] address() {
        return self.encode();
    }

    @Override
    public int meet(byte[] address, String federateName) {
        int number = nextStation.getAndIncrement();
        Contact contact = Contact.decode(address);
        if (contact != null && !closed.get()) {
            Route route = new Route(secret, self.id(), contact.id(), number);
            Station station = new Station(route, contact, federateName, switchboard, lossyPort, dropped);
            members.put(number, station);
            if (multicast != null && contact.groupPort() != 0) {
                multicast.audience().meet(station);
            }
        }
        return number;
    }

    @Override
    public void part(int number) {
        Station station = members.remove(number);
        if (station != null) {
            station.part();
            timer.schedule(REMEMBER_NS, () -> forgetUnlessMet(station.contact().id()));
            if (multicast != null) {
                multicast.audience().part(station);
            }
        }
    }

    @Override
    public boolean isBroken(int number) {
        Station station = members.get(number);
        return station != null && station.isBroken();
    }

    @Override
    public void send(int[] stations, byte[][] heads, byte[] body, boolean lossy) {
        for (int i = 0; i < stations.length; i++) {
            if ((long) heads[i].length + body.length > Packet.MAX_BYTES) {
                throw new IllegalArgumentException("a packet cannot hold more than " + Packet.MAX_BYTES + " bytes");
            }
        }
        long nowNs = System.nanoTime();
        boolean burst = batcher.isBurst(nowNs);
        SharedPacket shared = multicast != null && stations.length > 1 ? new SharedPacket(body, lossy) : null;
        for (int i = 0; i < stations.length; i++) {
            Station station = members.get(stations[i]);
            if (station == null) {
                dropped.addAndGet(lossy ? 1 : 0);
                continue;
            }
            Packet copy = multicast == null || lossy
                    ? new Packet(heads[i], body, lossy)
                    : new Packet(heads[i], body, station.takeNumber());
            if (shared != null && station.hearsMulticast()) {
                shared.add(station, copy);
            } else {
                send(station, copy, nowNs, burst);
            }
        }
        if (multicast != null && shared != null && !multicast.sender().offer(shared)) {
            shared.split((station, copy) -> send(station, copy, nowNs, burst));
        }
        batcher.sent();
    }

    /**
     * Lets a thread that sleeps on a selector read busy connections itself. It has to run the {@link Runnable} that
     * is attached to a ready key.
     */
    public void lendTo(Selector selector, BooleanSupplier asleep) {
        loans.offerTo(selector, asleep);
    }

    /** Reads the connections that are lent, for a thread that polls and so never sleeps. */
    public void poll() {
        loans.poll();
    }

    /** Sends the packets that wait for a batch, since the federate is about to sleep. */
    public void endBurst() {
        batcher.endTurn();
        batcher.flush();
    }

    @Override
    public void schedule(long delayNs, Runnable task) {
        timer.schedule(delayNs, task);
    }

    @Override
    public long dropped() {
        return dropped.get();
    }

    @Override
    public void close() {
        if (closed.getAndSet(true)) {
            return;
        }
        arrivals.close();
        timer.close();
        batcher.close();
        members.values().forEach(Station::part);
        members.clear();
        switchboard.dismiss();
        lossyPort.close();
        if (multicast != null) {
            multicast.thread().close();
            multicast.group().close();
        }
    }

    @Nullable
    Group group() {
        return multicast == null ? null : multicast.group();
    }

    private static IOException cannotListen(String address, Exception cause) {
        return new IOException(
                "cannot listen for other federates on " + Quoted.of(address) + ": " + cause.getMessage(), cause);
    }

    private void forgetUnlessMet(long id) {
        if (members.values().stream().noneMatch(station -> station.contact().id() == id)) {
            arrivals.forget(id);
            if (multicast != null) {
                multicast.audience().forget(id);
            }
        }
    }

    private void send(Station station, Packet packet, long nowNs, boolean burst) {
        station.add(packet, nowNs);
        if (burst) {
            batcher.flushSoon(station);
        } else {
            station.flush();
        }
    }

    private @Nullable Multicast join(InetSocketAddress address, Contact contact) {
        try {
            int bufferBytes = lossyPort.bufferBytes();
            Group group = new Group(address, contact.host(), secret, contact.id(), bufferBytes, key);
            Worker thread = new Worker("ordo-multicast-send");
            Audience audience = new Audience(group, thread, arrivals, contact.inGroup(group.port()));
            group.receive(audience::take);
            BiConsumer<Station, Packet> unicast = (station, copy) -> send(station, copy, System.nanoTime(), true);
            return new Multicast(
                    group, thread, audience, new Multicaster(group, thread, bufferBytes, unicast, dropped));
        } catch (Exception failure) {
            LoggerFactory.getLogger(JGroupsMesh.class)
                    .warn(
                            "Sending by TCP, since the multicast group {} cannot be joined from {}: {}",
                            address,
                            contact.host().getHostAddress(),
                            failure.toString());
            return null;
        }
    }
}
