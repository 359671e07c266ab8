package org.ordo.net.local;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.ordo.net.io.Worker;
import org.ordo.net.link.Mesh;
import org.ordo.net.mesh.Packets;

/** A mesh within one JVM. Each member has a thread that hands over its packets, since senders hold their own locks. */
final class LocalMesh implements Mesh {
    private static final Map<Long, LocalMesh> OPEN = new ConcurrentHashMap<>();
    private static final AtomicLong LAST_ID = new AtomicLong();

    private final long id = LAST_ID.incrementAndGet();
    private final long secret;
    private final Consumer<byte[]> receiver;
    private final Worker timer = new Worker("ordo-timer");
    private final Worker courier = new Worker("ordo-mesh");
    private final Map<Integer, LocalMesh> members = new ConcurrentHashMap<>();
    private final AtomicInteger nextStation = new AtomicInteger();
    private final Queue<byte[]> arrived = new ConcurrentLinkedQueue<>();
    private final AtomicLong arrivedBytes = new AtomicLong();
    private final AtomicBoolean delivering = new AtomicBoolean();
    private final AtomicLong dropped = new AtomicLong();
    private volatile boolean closed;

    private LocalMesh(long secret, Consumer<byte[]> receiver) {
        this.secret = secret;
        this.receiver = receiver;
    }

    static LocalMesh open(long secret, Consumer<byte[]> receiver) {
        LocalMesh mesh = new LocalMesh(secret, receiver);
        OPEN.put(mesh.id, mesh);
        return mesh;
    }

    @Override
    public byte[] address() {
        return ByteBuffer.allocate(Long.BYTES).putLong(id).array();
    }

    @Override
    public int meet(byte[] address, String federateName) {
        int station = nextStation.getAndIncrement();
        LocalMesh member =
                address.length == Long.BYTES ? OPEN.get(ByteBuffer.wrap(address).getLong()) : null;
        if (member != null && member.secret == secret) {
            members.put(station, member);
        }
        return station;
    }

    @Override
    public void part(int station) {
        members.remove(station);
    }

    @Override
    public void send(int[] stations, byte[][] heads, byte[] body, boolean lossy) {
        for (int i = 0; i < stations.length && !closed; i++) {
            LocalMesh member = members.get(stations[i]);
            if (lossy && (member == null || member.arrivedBytes.get() >= Packets.PRESSURE_BYTES)) {
                dropped.incrementAndGet();
            } else if (member != null && !member.closed) {
                member.arrive(Packets.join(heads[i], body));
            }
        }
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
        closed = true;
        OPEN.remove(id);
        timer.close();
        courier.close();
        members.clear();
        arrived.clear();
    }

    private void arrive(byte[] packet) {
        arrivedBytes.addAndGet(packet.length);
        arrived.add(packet);
        if (!delivering.get() && delivering.compareAndSet(false, true)) {
            courier.schedule(0, this::deliver);
        }
    }

    private void deliver() {
        do {
            for (byte[] next = arrived.poll(); next != null && !closed; next = arrived.poll()) {
                byte[] packet = next;
                arrivedBytes.addAndGet(-packet.length);
                Worker.guard(() -> receiver.accept(packet));
            }
            delivering.set(false);
        } while (!arrived.isEmpty() && delivering.compareAndSet(false, true));
    }
}
