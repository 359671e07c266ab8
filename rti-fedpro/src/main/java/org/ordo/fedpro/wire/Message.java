package org.ordo.fedpro.wire;

import java.nio.ByteBuffer;

/**
 * One message. Its header is big-endian: the size of the whole, the sender's sequence number, the 64-bit session id,
 * the last number received, and the type. The type's words follow, and then a protobuf body, if the type has one.
 */
public final class Message {
    public static final int HEADER_BYTES = 24;

    /** Stands where there is no sequence number. */
    public static final int NONE = 0x8000_0000;

    private static final int NUMBER_AT = 4;
    private static final int SESSION_AT = 8;
    private static final int LAST_RECEIVED_AT = 16;
    private static final int TYPE_AT = 20;

    private final MessageType type;
    private final ByteBuffer bytes;

    private Message(MessageType type, ByteBuffer bytes) {
        this.type = type;
        this.bytes = bytes;
    }

    /** Reads a whole message, and keeps the array. */
    public static Message parse(byte[] whole) throws BadMessageException {
        ByteBuffer bytes = ByteBuffer.wrap(whole);
        if (whole.length < HEADER_BYTES || bytes.getInt(0) != whole.length) {
            throw new BadMessageException("a message of " + whole.length + " bytes lacks a header with that size");
        }
        MessageType type = MessageType.of(bytes.getInt(TYPE_AT));
        // MAK's client answers a callback with the header alone.
        boolean bare = type == MessageType.CALLBACK_RESPONSE && whole.length == HEADER_BYTES;
        boolean fits = type.isHla() ? whole.length >= type.fixedBytes() : whole.length == type.fixedBytes();
        if (!fits && !bare) {
            throw new BadMessageException("a message of type " + type + " cannot have " + whole.length + " bytes");
        }
        return new Message(type, bytes);
    }

    public static Message of(
            MessageType type, int number, long sessionId, int lastReceived, byte[] body, int... words) {
        ByteBuffer bytes = ByteBuffer.allocate(HEADER_BYTES + words.length * Integer.BYTES + body.length);
        bytes.putInt(bytes.capacity()).putInt(number).putLong(sessionId).putInt(lastReceived);
        bytes.putInt(type.code());
        for (int word : words) {
            bytes.putInt(word);
        }
        return new Message(type, bytes.put(body));
    }

    /** Makes a message that has no body, and stands outside a session's numbering. */
    public static Message unnumbered(MessageType type, long sessionId, int... words) {
        return of(type, NONE, sessionId, NONE, new byte[0], words);
    }

    /** Tells how many steps lead from one sequence number to another; it is negative if that one is the earlier. */
    public static int distance(int from, int to) {
        // The numbers have 31 bits, and wrap.
        return ((to - from) << 1) >> 1;
    }

    public MessageType type() {
        return type;
    }

    public int size() {
        return bytes.capacity();
    }

    public int number() {
        return bytes.getInt(NUMBER_AT);
    }

    public long sessionId() {
        return bytes.getLong(SESSION_AT);
    }

    public int lastReceived() {
        return bytes.getInt(LAST_RECEIVED_AT);
    }

    /** Reads one of the words that follow the header. */
    public int word(int index) {
        return bytes.getInt(HEADER_BYTES + index * Integer.BYTES);
    }

    /** Gives the protobuf message, which is empty where there is none. */
    public ByteBuffer body() {
        int start = Math.min(type.fixedBytes(), size());
        return bytes.slice(start, size() - start);
    }

    /** Gives the whole message, which the caller must not change. */
    @SuppressWarnings("ByteBufferBackingArray") // The buffer wraps a whole array.
    public byte[] bytes() {
        return bytes.array();
    }
}
