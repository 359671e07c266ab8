package org.ordo.net.wire;

import com.google.protobuf.InvalidProtocolBufferException;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.ordo.net.guard.Limit;
import org.ordo.net.guard.Limits;

/**
 * An update, interaction or deletion, read in place. The executive passes on the very bytes that the sender wrote,
 * unless a receiver is to get only a part. {@link DataFrameBuilder} has the layout.
 */
public final class DataFrame {
    private static final byte[] EMPTY = {};

    private final byte[] bytes;
    private final int serialAt;
    private final int regionsAt;
    private final int tagAt;
    private final int[] handlesAt;
    private int promotedFrom;

    private DataFrame(byte[] bytes) {
        this.bytes = bytes;
        require(bytes.length >= DataFrameBuilder.FIXED_BYTES && kind().isData());
        require(!isDirected() || kind() == FrameKind.INTERACTION);
        require(isTimed() || !(isSentInTimestampOrder() || isReceivedInTimestampOrder()));

        serialAt = isTimed() ? skipSized(DataFrameBuilder.FIXED_BYTES) : DataFrameBuilder.FIXED_BYTES;
        regionsAt = serialAt + (hasSerial() ? Long.BYTES : 0) + (isDirected() ? Long.BYTES : 0);
        tagAt = has(DataFrameBuilder.WITH_REGIONS) ? skipSized(regionsAt) : regionsAt;
        int at = skipSized(tagAt);
        require(at <= bytes.length - Integer.BYTES);
        int count = intAt(at);
        at += Integer.BYTES;
        require(count >= 0 && count <= (bytes.length - at) / (2 * Integer.BYTES));
        handlesAt = new int[count];
        for (int i = 0; i < count; i++) {
            handlesAt[i] = at;
            at = skipSized(at + Integer.BYTES);
        }
        require(at == valuesEnd());
    }

    public static DataFrame parse(byte[] frame) {
        return new DataFrame(frame);
    }

    /** Whether a frame of any kind is a message that its receiver gets in receive order. */
    public static boolean isReceiveOrder(byte[] frame) {
        return FrameKind.of(frame).isData()
                && frame.length > DataFrameBuilder.FLAGS_AT
                && (frame[DataFrameBuilder.FLAGS_AT] & DataFrameBuilder.RECEIVED_IN_TIMESTAMP_ORDER) == 0;
    }

    /** Reads the transportation type of a frame that is known to be whole. */
    public static int transportationOf(byte[] frame) {
        return BigEndian.intAt(frame, 2);
    }

    /** Gives the encoded time of the first of these frames that its receiver gets in timestamp order, or null. */
    public static byte @Nullable [] firstTimestamp(Iterable<byte[]> frames) {
        for (byte[] frame : frames) {
            if (FrameKind.of(frame).isData() && !isReceiveOrder(frame)) {
                return parse(frame).time();
            }
        }
        return null;
    }

    /** Gives the frame itself, not to be changed. */
    public byte[] bytes() {
        return bytes;
    }

    public FrameKind kind() {
        return FrameKind.of(bytes);
    }

    public int transportation() {
        return transportationOf(bytes);
    }

    public int sender() {
        return intAt(6);
    }

    /** Gives the object instance, or the interaction class. */
    public long target() {
        return BigEndian.longAt(bytes, 10) & ~DataFrameBuilder.DIRECTED;
    }

    public boolean isDirected() {
        return bytes[10] < 0;
    }

    /** Gives the object instance that an interaction is directed at, or 0. */
    public long directedAt() {
        return isDirected() ? BigEndian.longAt(bytes, regionsAt - Long.BYTES) : 0;
    }

    /** Gives the class that an interaction was sent as. Only the executive's own copy knows of a promotion. */
    public int sentClass() {
        return promotedFrom == 0 ? (int) target() : promotedFrom;
    }

    public DataFrame promotedFrom(int sentClass) {
        promotedFrom = sentClass;
        return this;
    }

    public boolean isTimed() {
        return has(DataFrameBuilder.TIMED);
    }

    public boolean isSentInTimestampOrder() {
        return has(DataFrameBuilder.SENT_IN_TIMESTAMP_ORDER);
    }

    public boolean isReceivedInTimestampOrder() {
        return has(DataFrameBuilder.RECEIVED_IN_TIMESTAMP_ORDER);
    }

    /** Gives the encoded time of a timed message. */
    public byte[] time() {
        return sizedAt(DataFrameBuilder.FIXED_BYTES);
    }

    /** Gives the sender's number for a message that can be retracted, else 0. */
    public long serial() {
        return hasSerial() ? BigEndian.longAt(bytes, serialAt) : 0;
    }

    /** Gives the regions: from a sender their handles, and to a receiver their ranges too. */
    public @Nullable RegionList regions() {
        try {
            return has(DataFrameBuilder.WITH_REGIONS) ? RegionList.parseFrom(sizedAt(regionsAt)) : null;
        } catch (InvalidProtocolBufferException e) {
            throw new MalformedFrameException("a message's regions are damaged: " + e.getMessage());
        }
    }

    public boolean isScheduled() {
        return has(DataFrameBuilder.SCHEDULED);
    }

    public @Nullable EventSchedule schedule() {
        return isScheduled() ? EventSchedule.endOf(bytes) : null;
    }

    /** Gives what tells this message from its sender's others; null when the sender keeps no trace. */
    public @Nullable Long traceMark() {
        return has(DataFrameBuilder.TRACED) ? (Long) BigEndian.longAt(bytes, valuesEnd()) : null;
    }

    public byte[] tag() {
        return sizedAt(tagAt);
    }

    /** Refuses a message whose tag or values are too large. */
    public void requireWithin(Limits limits) {
        limits.require(Limit.MAX_TAG_BYTES, intAt(tagAt), "The tag has");
        for (int at : handlesAt) {
            limits.require(Limit.MAX_VALUE_BYTES, intAt(at + Integer.BYTES), "A value has");
        }
    }

    public int count() {
        return handlesAt.length;
    }

    public int handle(int index) {
        return intAt(handlesAt[index]);
    }

    /** Copies a value out. */
    public byte[] value(int index) {
        return sizedAt(handlesAt[index] + Integer.BYTES);
    }

    /** Counts the attributes or parameters that pass a test. */
    public int count(IntPredicate handles) {
        int count = 0;
        for (int at : handlesAt) {
            count += handles.test(intAt(at)) ? 1 : 0;
        }
        return count;
    }

    /** Begins a copy that has no regions, and only the attributes or parameters that pass a test. */
    public DataFrameBuilder cutTo(IntPredicate handles) {
        DataFrameBuilder copy = new DataFrameBuilder(kind(), sender(), target(), transportation(), tag())
                .time(isTimed() ? time() : null)
                .serial(serial(), isSentInTimestampOrder())
                .traceMark(traceMark())
                .directedAt(directedAt())
                .schedule(schedule());
        for (int i = 0; i < count(); i++) {
            if (handles.test(handle(i))) {
                copy.add(handle(i), value(i));
            }
        }
        return copy;
    }

    /** Gives the frame for a receiver that gets it in receive order, and reliably. */
    public byte[] inReceiveOrder() {
        return inReceiveOrder(false);
    }

    /** Gives the frame in receive order. A lossy one may be dropped on its next link, and costs no credit there. */
    public byte[] inReceiveOrder(boolean lossy) {
        return withDelivery(lossy ? DataFrameBuilder.LOSSY : 0);
    }

    /** Gives a timed message for a receiver that has chosen timestamp order for it. */
    public DataFrame inTimestampOrder() {
        return parse(withDelivery(DataFrameBuilder.RECEIVED_IN_TIMESTAMP_ORDER)).promotedFrom(promotedFrom);
    }

    private byte[] withDelivery(int delivery) {
        int kept = bytes[DataFrameBuilder.FLAGS_AT]
                & ~(DataFrameBuilder.RECEIVED_IN_TIMESTAMP_ORDER | DataFrameBuilder.LOSSY);
        if ((kept | delivery) == bytes[DataFrameBuilder.FLAGS_AT]) {
            return bytes;
        }
        byte[] copy = bytes.clone();
        copy[DataFrameBuilder.FLAGS_AT] = (byte) (kept | delivery);
        return copy;
    }

    private int valuesEnd() {
        return bytes.length
                - (isScheduled() ? EventSchedule.BYTES : 0)
                - (has(DataFrameBuilder.TRACED) ? Long.BYTES : 0);
    }

    private boolean hasSerial() {
        return has(DataFrameBuilder.SENT_IN_TIMESTAMP_ORDER | DataFrameBuilder.RETRACTABLE_OUT_OF_ORDER);
    }

    private boolean has(int flag) {
        return (bytes[DataFrameBuilder.FLAGS_AT] & flag) != 0;
    }

    private int intAt(int at) {
        return BigEndian.intAt(bytes, at);
    }

    private byte[] sizedAt(int at) {
        int length = intAt(at);
        return length == 0 ? EMPTY : Arrays.copyOfRange(bytes, at + Integer.BYTES, at + Integer.BYTES + length);
    }

    private int skipSized(int at) {
        require(at <= bytes.length - Integer.BYTES);
        int length = intAt(at);
        require(length >= 0 && length <= bytes.length - Integer.BYTES - at);
        return at + Integer.BYTES + length;
    }

    private void require(boolean wellFormed) {
        if (!wellFormed) {
            throw new MalformedFrameException("a data frame of " + bytes.length + " bytes is damaged");
        }
    }
}
