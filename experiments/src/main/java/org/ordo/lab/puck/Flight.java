package org.ordo.lab.puck;

import java.nio.ByteBuffer;

/**
 * The value of the ball's one attribute.
 *
 * @param servedNs on the court's clock; while the ball rests, the time of the next serve
 * @param moving false from a hit until the next serve
 */
record Flight(int round, int server, long servedNs, boolean moving) {
    static Flight decode(byte[] value) {
        ByteBuffer in = ByteBuffer.wrap(value);
        return new Flight(in.getInt(), in.getInt(), in.getLong(), in.getInt() != 0);
    }

    byte[] encode() {
        return ByteBuffer.allocate(3 * Integer.BYTES + Long.BYTES)
                .putInt(round)
                .putInt(server)
                .putLong(servedNs)
                .putInt(moving ? 1 : 0)
                .array();
    }
}
