package org.ordo.net.wire;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ordo.net.guard.Limit;
import org.ordo.net.guard.Limits;

/**
 * Writes a {@link DataFrame}. It keeps the arrays that it is given until {@link #encode}, which copies them.
 *
 * <pre>
 * kind:1 flags:1 transportation:4 sender:4 target:8
 * [time:sized] [serial:8] [instance:8] [regions:sized] tag:sized count:4 (handle:4 value:sized)*
 * [trace:8] [schedule:20]
 * </pre>
 *
 * <p>Numbers are big-endian, and a sized field is a 4-byte length and that many bytes. No handle is negative, and the
 * target's top bit tells that an interaction is directed at an instance.
 */
public final class DataFrameBuilder {
    /** The largest message, with its tag and all its values. */
    public static final int MAX_BYTES = 250 << 20;

    static final int FLAGS_AT = 1;
    static final int FIXED_BYTES = 18;
    static final int TIMED = 1;
    static final int SENT_IN_TIMESTAMP_ORDER = 2;
    static final int RECEIVED_IN_TIMESTAMP_ORDER = 4;
    static final int WITH_REGIONS = 8;
    static final int RETRACTABLE_OUT_OF_ORDER = 16;
    static final int LOSSY = 32;
    static final int SCHEDULED = 64;
    static final int TRACED = 128;
    static final long DIRECTED = Long.MIN_VALUE;

    private final FrameKind kind;
    private final int sender;
    private final int transportation;
    private final byte[] tag;
    private long target;
    private byte @Nullable [] time;
    private long serial;
    private long instance;
    private boolean ordered;
    private byte @Nullable [] regions;
    private int[] handles = new int[4];
    private byte[][] values = new byte[4][];
    private int count;
    private Limits limits = Limits.DEFAULT;
    private @Nullable EventSchedule schedule;
    private @Nullable Long traceMark;

    /** Begins a frame whose target is an object instance or an interaction class. */
    public DataFrameBuilder(FrameKind kind, int sender, long target, int transportation, byte[] tag) {
        this.kind = kind;
        this.sender = sender;
        this.target = target;
        this.transportation = transportation;
        this.tag = tag;
    }

    /** Makes {@link #encode} refuse a message beyond these limits. */
    public DataFrameBuilder within(Limits given) {
        limits = given;
        return this;
    }

    public DataFrameBuilder target(long handle) {
        target = handle;
        return this;
    }

    public DataFrameBuilder time(byte @Nullable [] encoded) {
        time = encoded;
        return this;
    }

    /** Makes a timed message timestamp-ordered. The serial, counted from 1 by each sender, serves retraction. */
    public DataFrameBuilder serial(long number) {
        return serial(number, number != 0);
    }

    /** Gives the message a serial, by which it can be retracted whether or not it is timestamp-ordered. */
    public DataFrameBuilder serial(long number, boolean timestampOrder) {
        serial = number;
        ordered = timestampOrder;
        return this;
    }

    /** Directs an interaction at an object instance; 0 for none. */
    public DataFrameBuilder directedAt(long object) {
        instance = object;
        return this;
    }

    public DataFrameBuilder regions(@Nullable RegionList list) {
        regions = list == null ? null : list.toByteArray();
        return this;
    }

    DataFrameBuilder schedule(@Nullable EventSchedule kept) {
        schedule = kept;
        return this;
    }

    DataFrameBuilder traceMark(@Nullable Long kept) {
        traceMark = kept;
        return this;
    }

    public DataFrameBuilder add(int handle, byte[] value) {
        if (count == handles.length) {
            handles = Arrays.copyOf(handles, 2 * count);
            values = Arrays.copyOf(values, 2 * count);
        }
        handles[count] = handle;
        values[count++] = value;
        return this;
    }

    public byte[] encode() {
        int flags = (time == null ? 0 : TIMED)
                | (serial == 0 || ordered ? 0 : RETRACTABLE_OUT_OF_ORDER)
                | (ordered ? SENT_IN_TIMESTAMP_ORDER | RECEIVED_IN_TIMESTAMP_ORDER : 0)
                | (regions == null ? 0 : WITH_REGIONS);
        byte[] out = new byte[sizeBytes()];
        out[0] = kind.code();
        out[FLAGS_AT] = (byte) flags;
        int at = BigEndian.putInt(out, FLAGS_AT + 1, transportation);
        at = BigEndian.putInt(out, at, sender);
        at = BigEndian.putLong(out, at, instance == 0 ? target : target | DIRECTED);
        at = putSized(out, at, time);
        at = serial == 0 ? at : BigEndian.putLong(out, at, serial);
        at = instance == 0 ? at : BigEndian.putLong(out, at, instance);
        at = putSized(out, at, regions);
        at = putSized(out, at, tag);
        at = BigEndian.putInt(out, at, count);
        for (int i = 0; i < count; i++) {
            at = putSized(out, BigEndian.putInt(out, at, handles[i]), values[i]);
        }
        byte[] frame = traceMark == null ? out : withTraceMark(out, traceMark);
        return schedule == null ? frame : schedule.appendTo(frame);
    }

    /** Gives a copy, with a mark by which traces know the message, of a frame that has neither mark nor schedule. */
    public static byte[] withTraceMark(byte[] frame, long mark) {
        byte[] copy = Arrays.copyOf(frame, frame.length + Long.BYTES);
        copy[FLAGS_AT] |= (byte) TRACED;
        return ByteBuffer.wrap(copy).putLong(frame.length, mark).array();
    }

    public DataFrame build() {
        return DataFrame.parse(encode());
    }

    private int sizeBytes() {
        long size = FIXED_BYTES
                + sized(time)
                + (serial == 0 ? 0 : Long.BYTES)
                + (instance == 0 ? 0 : Long.BYTES)
                + sized(regions)
                + sized(tag)
                + Integer.BYTES;
        for (int i = 0; i < count; i++) {
            size += Integer.BYTES + sized(values[i]);
        }
        if (size > MAX_BYTES) {
            throw Fault.RTI_INTERNAL_ERROR.because(
                    "The message takes " + size + " bytes, and the limit is " + MAX_BYTES + ".");
        }
        if (limits.mayExclude(size)) {
            requireWithinLimits(size);
        }
        return (int) size;
    }

    private void requireWithinLimits(long size) {
        limits.require(Limit.MAX_TAG_BYTES, tag.length, "The tag has");
        for (int i = 0; i < count; i++) {
            limits.require(Limit.MAX_VALUE_BYTES, values[i].length, "A value has");
        }
        // A schedule or an envelope may yet be added.
        limits.require(Limit.MAX_FRAME_BYTES, size + size / 64, "With room for its headers, the message takes");
    }

    private static long sized(byte @Nullable [] field) {
        return field == null ? 0 : (long) Integer.BYTES + field.length;
    }

    private static int putSized(byte[] out, int at, byte @Nullable [] field) {
        if (field == null) {
            return at;
        }
        int start = BigEndian.putInt(out, at, field.length);
        System.arraycopy(field, 0, out, start, field.length);
        return start + field.length;
    }
}
