package org.ordo.lrc.encoding;

import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** A basic datatype of 1, 2, 4 or 8 bytes, whose size is also its octet boundary. */
public abstract class Bits extends Part {
    private final byte size;
    private final boolean littleEndian;

    /** The value, sign-extended. */
    protected long bits;

    protected Bits(int size, ByteOrder order) {
        this.size = (byte) size;
        littleEndian = order == ByteOrder.LITTLE_ENDIAN;
    }

    @Override
    public final int boundary() {
        return size;
    }

    @Override
    public final long length() {
        return size;
    }

    @Override
    public final void write(Cursor out) {
        out.write(inOrder(bits), size);
    }

    @Override
    public void read(Cursor in) {
        bits = inOrder(in.read(size));
    }

    private long inOrder(long value) {
        return littleEndian ? Long.reverseBytes(value) >> (Long.SIZE - Byte.SIZE * size) : value;
    }

    @Override
    @SuppressWarnings("EqualsGetClass") // Each subclass is a datatype of its own.
    public final boolean equals(@Nullable Object other) {
        return other != null && other.getClass() == getClass() && ((Bits) other).bits == bits;
    }

    @Override
    public final int hashCode() {
        return Long.hashCode(bits);
    }

    @Override
    public String toString() {
        return Long.toString(bits);
    }
}
