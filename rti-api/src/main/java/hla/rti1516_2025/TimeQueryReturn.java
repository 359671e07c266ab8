package hla.rti1516_2025;

import hla.rti1516_2025.time.LogicalTime;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The answer to a query for a logical time that may be undefined. */
public final class TimeQueryReturn implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Whether the time is defined. */
    public final boolean timeIsValid;

    /** The time; meaningless unless valid. */
    public final @Nullable LogicalTime<?, ?> time;

    public TimeQueryReturn(boolean timeIsValid, @Nullable LogicalTime<?, ?> time) {
        this.timeIsValid = timeIsValid;
        this.time = time;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TimeQueryReturn that
                && timeIsValid == that.timeIsValid
                && Objects.equals(time, that.time);
    }

    @Override
    public int hashCode() {
        return Objects.hash(timeIsValid, time);
    }

    @Override
    public String toString() {
        return "TimeQueryReturn[timeIsValid=" + timeIsValid + ", time=" + time + "]";
    }
}
