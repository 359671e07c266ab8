package org.ordo.lrc.time;

import java.io.Serializable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the times and intervals of HLAfloat64Time have in common, in both versions of the API. */
public abstract class Float64Value implements Serializable {
    private static final long serialVersionUID = 1L;

    private final double value;

    protected Float64Value(double value) {
        this.value = value + 0.0; // Turns -0.0 into 0.0.
    }

    public final double getValue() {
        return value;
    }

    public final boolean isInitial() {
        return value == 0;
    }

    public final boolean isFinal() {
        return value == Double.MAX_VALUE;
    }

    public final boolean isZero() {
        return value == 0;
    }

    public final boolean isEpsilon() {
        return value == Double.MIN_VALUE;
    }

    public final int encodedLength() {
        return TimeCodec.ENCODED_BYTES;
    }

    protected final <E extends Exception> void encode(byte[] buffer, int offset, Function<String, E> failure) throws E {
        TimeCodec.encode(Double.doubleToLongBits(value), buffer, offset, failure);
    }

    protected final int compareWith(double other) {
        return Double.compare(value, other + 0.0);
    }

    /** Whether the other is of this one's interface in the API, from any implementation, and has the same value. */
    protected abstract boolean isSameAs(@Nullable Object other);

    @Override
    public final boolean equals(@Nullable Object other) {
        return isSameAs(other);
    }

    @Override
    public final int hashCode() {
        return Double.hashCode(value);
    }

    @Override
    public final String toString() {
        return Double.toString(value);
    }
}
