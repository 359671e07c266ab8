package hla.rti1516_2025;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The result of a timestamped send: a retraction handle, if the message went in timestamp order. */
public final class MessageRetractionReturn implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Whether the message can be retracted. */
    public final boolean retractionHandleIsValid;

    /** The handle to retract it with; meaningless unless valid. */
    public final @Nullable MessageRetractionHandle handle;

    public MessageRetractionReturn(boolean retractionHandleIsValid, @Nullable MessageRetractionHandle handle) {
        this.retractionHandleIsValid = retractionHandleIsValid;
        this.handle = handle;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MessageRetractionReturn that
                && retractionHandleIsValid == that.retractionHandleIsValid
                && Objects.equals(handle, that.handle);
    }

    @Override
    public int hashCode() {
        return Objects.hash(retractionHandleIsValid, handle);
    }

    @Override
    public String toString() {
        return "MessageRetractionReturn[retractionHandleIsValid=" + retractionHandleIsValid + ", handle=" + handle
                + "]";
    }
}
