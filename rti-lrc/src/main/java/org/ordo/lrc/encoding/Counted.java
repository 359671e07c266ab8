package org.ordo.lrc.encoding;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A value of the RTI's own, such as a handle or a logical time, as a count and that many octets. */
public abstract class Counted<V> extends Part {
    private @Nullable V value;

    protected abstract byte[] octetsOf(V value) throws Exception;

    protected abstract V valueOf(byte[] octets) throws Exception;

    public final @Nullable V getValue() {
        return value;
    }

    protected final void set(V value) {
        this.value = required(value, "The value");
    }

    @Override
    public final int boundary() {
        return Cursor.COUNT_BYTES;
    }

    @Override
    public final long length() {
        return Cursor.COUNT_BYTES + (long) octets().length;
    }

    @Override
    public final void write(Cursor out) {
        out.writeOctets(octets());
    }

    @Override
    public final void read(Cursor in) {
        byte[] octets = in.readOctets();
        try {
            value = valueOf(octets);
        } catch (Exception e) {
            throw new CodingFault(String.valueOf(e.getMessage()), e);
        }
    }

    private byte[] octets() {
        if (value == null) {
            throw new CodingFault("it has no value yet");
        }
        try {
            return octetsOf(value);
        } catch (Exception e) {
            throw new CodingFault(String.valueOf(e.getMessage()), e);
        }
    }

    @Override
    @SuppressWarnings("EqualsGetClass") // Each subclass is a datatype of its own.
    public final boolean equals(@Nullable Object other) {
        return other != null && other.getClass() == getClass() && Objects.equals(((Counted<?>) other).value, value);
    }

    @Override
    public final int hashCode() {
        return Objects.hashCode(value);
    }

    @Override
    public final String toString() {
        return String.valueOf(value);
    }
}
