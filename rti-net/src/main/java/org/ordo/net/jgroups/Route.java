package org.ordo.net.jgroups;

import java.nio.ByteBuffer;

/** One direction between two members. It opens each connection and datagram, so that strays are recognised. */
record Route(long secret, long sender, long receiver, int station) {
    static final int BYTES = 3 * Long.BYTES + Integer.BYTES;

    static Route read(ByteBuffer bytes) {
        return new Route(bytes.getLong(), bytes.getLong(), bytes.getLong(), bytes.getInt());
    }

    ByteBuffer write(ByteBuffer bytes) {
        return bytes.putLong(secret).putLong(sender).putLong(receiver).putInt(station);
    }
}
