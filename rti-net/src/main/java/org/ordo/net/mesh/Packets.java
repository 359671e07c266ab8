package org.ordo.net.mesh;

import java.util.Arrays;

/** What the transports of a mesh agree on about packets. */
public final class Packets {
    /** A lossy packet or frame is dropped rather than queued behind this much. */
    public static final int PRESSURE_BYTES = 4 << 20;

    private Packets() {}

    public static byte[] join(byte[] head, byte[] body) {
        byte[] packet = Arrays.copyOf(head, head.length + body.length);
        System.arraycopy(body, 0, packet, head.length, body.length);
        return packet;
    }
}
