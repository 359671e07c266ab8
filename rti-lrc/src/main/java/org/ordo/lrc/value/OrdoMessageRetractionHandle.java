package org.ordo.lrc.value;

import java.nio.ByteBuffer;
import java.util.function.Function;

/** A retractable message: the federate that sent it, and its number among that federate's messages. */
public record OrdoMessageRetractionHandle(int sender, long serial)
        implements hla.rti1516e.MessageRetractionHandle, hla.rti1516_2025.MessageRetractionHandle {
    private static final int BYTES = Integer.BYTES + Long.BYTES;

    /** Reads the handle that is encoded at the offset. */
    public static <E extends Exception> OrdoMessageRetractionHandle decode(
            byte[] buffer, int offset, Function<String, E> failure) throws E {
        int at = HandleCodec.valueOffset("message retraction", BYTES, buffer, offset, failure);
        ByteBuffer value = ByteBuffer.wrap(buffer, at, BYTES);
        return new OrdoMessageRetractionHandle(value.getInt(), value.getLong());
    }

    @Override
    public int encodedLength() {
        return HandleCodec.encodedLength(BYTES);
    }

    @Override
    public void encode(byte[] buffer, int offset) {
        ByteBuffer.wrap(buffer, HandleCodec.encodeCount(BYTES, buffer, offset), BYTES)
                .putInt(sender)
                .putLong(serial);
    }

    @Override
    public String toString() {
        return "MessageRetractionHandle(sender " + sender + ", serial " + serial + ")";
    }
}
