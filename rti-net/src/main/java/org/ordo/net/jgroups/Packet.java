package org.ordo.net.jgroups;

import java.nio.ByteBuffer;

/** One station's copy of a packet. The body is shared with the other copies. */
final class Packet {
    static final int MAX_BYTES = 256 << 20;

    /** Set in a packet's length on a connection if its number follows. */
    static final int NUMBERED = Integer.MIN_VALUE;

    static final int MAX_HEADER_BYTES = 2 * Integer.BYTES;

    final byte[] head;
    final byte[] body;
    final boolean lossy;
    final boolean numbered;
    final int number;

    /** Makes a packet that is delivered on arrival. */
    Packet(byte[] head, byte[] body, boolean lossy) {
        this(head, body, lossy, false, 0);
    }

    /** Makes a reliable packet that waits for those with lower numbers. */
    Packet(byte[] head, byte[] body, int number) {
        this(head, body, false, true, number);
    }

    private Packet(byte[] head, byte[] body, boolean lossy, boolean numbered, int number) {
        this.head = head;
        this.body = body;
        this.lossy = lossy;
        this.numbered = numbered;
        this.number = number;
    }

    int length() {
        return head.length + body.length;
    }

    void writeHeader(ByteBuffer chunk) {
        if (numbered) {
            chunk.putInt(length() | NUMBERED).putInt(number);
        } else {
            chunk.putInt(length());
        }
    }

    /** Copies as much as fits, from an offset on, and gives the offset that it has reached. */
    int writeContent(ByteBuffer chunk, int offset) {
        int fromHead = Math.min(chunk.remaining(), Math.max(0, head.length - offset));
        chunk.put(head, Math.min(offset, head.length), fromHead);
        int bodyOffset = Math.max(0, offset + fromHead - head.length);
        int fromBody = Math.min(chunk.remaining(), body.length - bodyOffset);
        chunk.put(body, bodyOffset, fromBody);
        return offset + fromHead + fromBody;
    }
}
