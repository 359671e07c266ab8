package org.ordo.net.wire;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;

/**
 * A packet from one LRC to another, on the direct path or forwarded by the executive.
 *
 * <pre>
 * kind:1 type:1 incarnation:4 from:4 to:4 offset:8 carrier:4 header:sized payload
 * payload = epoch:4 number:8 [data frame]
 * </pre>
 *
 * <p>The offset counts the cost of all earlier sequenced envelopes between the two, so it serves both to put them in
 * order and for flow control.
 */
public final class Envelope {
    /** What an envelope is for. The first three are sequenced. */
    public enum Type {
        MESSAGE,
        /** Opens an epoch. It always travels through the executive, and so follows all that the sender had heard of. */
        MARKER,
        /** A marker after which datagrams of earlier epochs are too late. */
        FENCE,
        /** A message that may be lost. */
        DATAGRAM,
        /** Its offset is what has been received, and its number what has been consumed. */
        ACKNOWLEDGEMENT,
        /** Asks for an acknowledgement on the direct path. */
        PROBE,
        /** Made by the receiving LRC: the sender has left, and nothing more comes from it. */
        LEFT;

        private static final List<Type> ALL = List.of(values());
    }

    public static final int PAYLOAD_PREFIX_BYTES = Integer.BYTES + Long.BYTES;

    private static final int HEADER_AT = 30;
    private static final VarHandle INT = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);
    private static final VarHandle LONG = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    private final byte[] bytes;
    private final int payloadAt;

    private Envelope(byte[] frame) {
        bytes = frame;
        int headerBytes = frame.length < HEADER_AT ? -1 : (int) INT.get(bytes, HEADER_AT - Integer.BYTES);
        if (headerBytes < 0
                || headerBytes > frame.length - HEADER_AT - PAYLOAD_PREFIX_BYTES
                || frame[1] < 0
                || frame[1] >= Type.ALL.size()) {
            throw new MalformedFrameException("an envelope of " + frame.length + " bytes is damaged");
        }
        payloadAt = HEADER_AT + headerBytes;
    }

    public static Envelope parse(byte[] frame) {
        return new Envelope(frame);
    }

    static boolean isDatagram(byte[] frame) {
        return isOfType(frame, Type.DATAGRAM);
    }

    /** Tells an envelope's type without reading the rest. */
    public static boolean isOfType(byte[] frame, Type type) {
        return frame.length > 1 && frame[1] == Type.ALL.indexOf(type);
    }

    /** Who sends, in which life of the federation: each restore begins another. */
    public record Origin(int incarnation, int federate) {
        /** Writes the part before the payload. The carrier is the transportation type whose order wrote the header. */
        public byte[] head(Type type, int to, long offset, int carrier, byte[] header) {
            return ByteBuffer.allocate(HEADER_AT + header.length)
                    .put(FrameKind.ENVELOPE.code())
                    .put((byte) Type.ALL.indexOf(type))
                    .putInt(incarnation)
                    .putInt(federate)
                    .putInt(to)
                    .putLong(offset)
                    .putInt(carrier)
                    .putInt(header.length)
                    .put(header)
                    .array();
        }
    }

    public static byte[] payload(int epoch, long number, byte[] dataFrame) {
        return ByteBuffer.allocate(PAYLOAD_PREFIX_BYTES + dataFrame.length)
                .putInt(epoch)
                .putLong(number)
                .put(dataFrame)
                .array();
    }

    public static byte[] join(byte[] head, byte[] payload) {
        byte[] whole = Arrays.copyOf(head, head.length + payload.length);
        System.arraycopy(payload, 0, whole, head.length, payload.length);
        return whole;
    }

    /** Gives the frame itself, not to be changed. */
    public byte[] bytes() {
        return bytes;
    }

    /** Gives a copy that the executive can replay on a restore, past the channel that has accepted it already. */
    public byte[] asAccepted() {
        byte[] copy = bytes().clone();
        copy[0] = FrameKind.ACCEPTED_ENVELOPE.code();
        return copy;
    }

    public Type type() {
        return Type.ALL.get(bytes[1]);
    }

    public int incarnation() {
        return (int) INT.get(bytes, 2);
    }

    public int from() {
        return (int) INT.get(bytes, 6);
    }

    public int to() {
        return (int) INT.get(bytes, 10);
    }

    public long offset() {
        return (long) LONG.get(bytes, 14);
    }

    public int carrier() {
        return (int) INT.get(bytes, 22);
    }

    public byte[] header() {
        return Arrays.copyOfRange(bytes(), HEADER_AT, payloadAt);
    }

    public byte[] payload() {
        return Arrays.copyOfRange(bytes(), payloadAt, bytes().length);
    }

    public int epoch() {
        return (int) INT.get(bytes, payloadAt);
    }

    public long number() {
        return (long) LONG.get(bytes, payloadAt + Integer.BYTES);
    }

    public DataFrame message() {
        return DataFrame.parse(Arrays.copyOfRange(bytes(), payloadAt + PAYLOAD_PREFIX_BYTES, bytes().length));
    }
}
