package hla.rti1516_2025;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A range of a dimension, which includes its lower bound and excludes its upper. */
public final class RangeBounds implements Serializable {
    private static final long serialVersionUID = 1L;

    /** The first value in the range. */
    public final long lower;

    /** The first value beyond the range. */
    public final long upper;

    public RangeBounds(long lower, long upper) {
        this.lower = lower;
        this.upper = upper;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RangeBounds that && lower == that.lower && upper == that.upper;
    }

    @Override
    public int hashCode() {
        return Objects.hash(lower, upper);
    }

    @Override
    public String toString() {
        return "RangeBounds[lower=" + lower + ", upper=" + upper + "]";
    }
}
