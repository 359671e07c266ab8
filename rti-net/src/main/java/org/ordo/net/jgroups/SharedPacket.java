package org.ordo.net.jgroups;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.ordo.net.io.Datagrams;

/**
 * A packet for several stations, as a multicast carries it: the count of stations; for each its number, its packet's
 * number and its head; then the body.
 */
final class SharedPacket {
    private final List<Station> stations = new ArrayList<>();
    private final List<Packet> copies = new ArrayList<>();
    private final byte[] body;
    private final boolean lossy;
    private long bytes;

    SharedPacket(byte[] body, boolean lossy) {
        this.body = body;
        this.lossy = lossy;
        bytes = 2L * Integer.BYTES + body.length;
    }

    /** Reads one packet, and gives a station's copy if there is one. */
    static @Nullable Packet read(ByteBuffer message, int station) {
        byte[] head = null;
        int number = 0;
        for (int left = message.getInt(); left > 0; left--) {
            boolean wanted = message.getInt() == station;
            int itsNumber = message.getInt();
            if (wanted) {
                number = itsNumber;
                head = Datagrams.takeCounted(message);
            } else {
                skipCounted(message);
            }
        }
        if (head == null) {
            skipCounted(message);
            return null;
        }
        byte[] common = Datagrams.takeCounted(message);
        return common == null ? null : new Packet(head, common, number);
    }

    void add(Station station, Packet copy) {
        stations.add(station);
        copies.add(copy);
        bytes += 3L * Integer.BYTES + copy.head.length;
    }

    int stationCount() {
        return stations.size();
    }

    long bytes() {
        return bytes;
    }

    boolean isLossy() {
        return lossy;
    }

    void write(ByteBuffer message) {
        message.putInt(stations.size());
        for (int i = 0; i < stations.size(); i++) {
            Packet copy = copies.get(i);
            message.putInt(stations.get(i).route().station()).putInt(copy.number);
            message.putInt(copy.head.length).put(copy.head);
        }
        message.putInt(body.length).put(body);
    }

    /** Hands over each station's copy, to be sent to it alone. */
    void split(BiConsumer<Station, Packet> sender) {
        for (int i = 0; i < stations.size(); i++) {
            sender.accept(stations.get(i), copies.get(i));
        }
    }

    private static void skipCounted(ByteBuffer message) {
        int length = message.getInt();
        message.position(message.position() + Math.max(0, length));
    }
}
