package org.ordo.net.tcp;

import com.google.protobuf.ByteString;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import org.ordo.net.tls.Seal;

/**
 * What the two ends of a link tell each other about datagrams. On the stream a signal follows an empty frame, and a
 * lossy frame follows two.
 *
 * @param number the token of an offer, or a fence's count of frames
 * @param key of an offer inside TLS, which encrypts the datagrams; otherwise empty
 */
record Signal(Kind kind, long number, int port, ByteString key) {
    static final byte[] ESCAPE = {};
    static final Signal ASK = new Signal(Kind.ASK, 0, 0);
    static final Signal HEARD = new Signal(Kind.HEARD, 0, 0);

    private static final int BYTES = 1 + Long.BYTES + Character.BYTES;

    /** The position of each is its code. */
    enum Kind {
        /** The federate would like an offer. */
        ASK,
        /** The executive names its UDP port and the link's token, and would like a probe. */
        OFFER,
        /** The other end's probe, or its echo, has arrived. */
        HEARD,
        /** This many frames have left in datagrams, and those that are not there by now come too late. */
        FENCE
    }

    Signal(Kind kind, long number, int port) {
        this(kind, number, port, ByteString.EMPTY);
    }

    static Signal decode(byte[] frame) throws ProtocolException {
        if ((frame.length != BYTES && frame.length != BYTES + Seal.KEY_BYTES)
                || frame[0] < 0
                || frame[0] >= Kind.values().length) {
            throw new ProtocolException("an empty frame was followed by " + frame.length + " bytes that are no signal");
        }
        ByteBuffer bytes = ByteBuffer.wrap(frame);
        return new Signal(Kind.values()[bytes.get()], bytes.getLong(), bytes.getChar(), ByteString.copyFrom(bytes));
    }

    @SuppressWarnings("EnumOrdinal") // The order of the kinds is part of the protocol.
    byte[] encode() {
        return ByteBuffer.allocate(BYTES + key.size())
                .put((byte) kind.ordinal())
                .putLong(number)
                .putChar((char) port)
                .put(key.toByteArray())
                .array();
    }
}
