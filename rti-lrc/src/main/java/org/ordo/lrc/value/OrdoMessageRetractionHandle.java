package org.ordo.lrc.value;

import java.nio.ByteBuffer;
import java.util.function.Function;

/** A retractable message: the federate that sent it, and its number among that federate's messages. */
public record OrdoMessageRetractionHandle(int sender, long serial)
        implements hla.rti1516e.MessageRetractionHandle, hla.rti1516_2025.MessageRetractionHandle {
    /** The size of the value, without the count of an encoding. */
    public static final int BYTES = 2 * Integer.BYTES + Long.BYTES;

    /** Spreads the senders' serial numbers evenly over 32 bits. */
    private static final int GOLDEN_RATIO = 0x9E37_79B9;

    /** Reads the handle that is encoded at the offset. */
    public static <E extends Exception> OrdoMessageRetractionHandle decode(
            byte[] buffer, int offset, Function<String, E> failure) throws E {
        int at = HandleCodec.valueOffset("message retraction", BYTES, buffer, offset, failure);
        return read(ByteBuffer.wrap(buffer, at, BYTES));
    }

    public static OrdoMessageRetractionHandle read(ByteBuffer value) {
        return new OrdoMessageRetractionHandle(value.getInt(), value.getLong(value.position() + Integer.BYTES));
    }

    /** Pitch's Java client of the Federate Protocol tells retraction handles apart by bytes 4 to 7 alone. */
    public void write(ByteBuffer value) {
        value.putInt(sender).putInt(sender * GOLDEN_RATIO + (int) serial).putLong(serial);
    }

    @Override
    public int encodedLength() {
        return HandleCodec.encodedLength(BYTES);
    }

    @Override
    public void encode(byte[] buffer, int offset) {
        write(ByteBuffer.wrap(buffer, HandleCodec.encodeCount(BYTES, buffer, offset), BYTES));
    }

    @Override
    public String toString() {
        return "MessageRetractionHandle(sender " + sender + ", serial " + serial + ")";
    }
}
