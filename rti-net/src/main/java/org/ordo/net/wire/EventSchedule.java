package org.ordo.net.wire;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * When an event is to be executed, under asynchronous consistency control. It follows a {@link DataFrame}'s values.
 *
 * @param era counts the federation's restores, since readings from before one mean nothing after it
 * @param generatedNs on the executive's clock, as the sender estimates it
 * @param dueNs on each federate's own deviated clock
 */
public record EventSchedule(int era, long generatedNs, long dueNs) {
    static final int BYTES = Integer.BYTES + 2 * Long.BYTES;

    static EventSchedule endOf(byte[] frame) {
        ByteBuffer in = ByteBuffer.wrap(frame, frame.length - BYTES, BYTES);
        return new EventSchedule(in.getInt(), in.getLong(), in.getLong());
    }

    /** Gives a copy, with this schedule, of a data frame that has none. */
    public byte[] appendTo(byte[] frame) {
        byte[] copy = Arrays.copyOf(frame, frame.length + BYTES);
        copy[DataFrameBuilder.FLAGS_AT] |= (byte) DataFrameBuilder.SCHEDULED;
        ByteBuffer.wrap(copy, frame.length, BYTES)
                .putInt(era)
                .putLong(generatedNs)
                .putLong(dueNs);
        return copy;
    }
}
