package org.ordo.lrc.time;

import java.io.Serializable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the times and intervals of HLAinteger64Time have in common, in both versions of the API. */
public abstract class Integer64Value implements Serializable {
    private static final long serialVersionUID = 1L;

    private final long value;

    protected Integer64Value(long value) {
        this.value = value;
    }

    public final long getValue() {
        return value;
    }

    public final boolean isInitial() {
        return value == 0;
    }

    public final boolean isFinal() {
        return value == Long.MAX_VALUE;
    }

    public final boolean isZero() {
        return value == 0;
    }

    public final boolean isEpsilon() {
        return value == 1;
    }

    public final int encodedLength() {
        return TimeCodec.ENCODED_BYTES;
    }

    protected final <E extends Exception> void encode(byte[] buffer, int offset, Function<String, E> failure) throws E {
        TimeCodec.encode(value, buffer, offset, failure);
    }

    protected final int compareWith(long other) {
        return Long.compare(value, other);
    }

    /** Whether the other is of this one's interface in the API, from any implementation, and has the same value. */
    protected abstract boolean isSameAs(@Nullable Object other);

    @Override
    public final boolean equals(@Nullable Object other) {
        return isSameAs(other);
    }

    @Override
    public final int hashCode() {
        return Long.hashCode(value);
    }

    @Override
    public final String toString() {
        return Long.toString(value);
    }
}
