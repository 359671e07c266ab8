package hla.rti1516_2025;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How far one federate has come in a save. */
public final class FederateHandleSaveStatusPair implements Serializable {
    private static final long serialVersionUID = 1L;

    /** The federate. */
    public final FederateHandle handle;

    /** Its stage of the save. */
    public final SaveStatus status;

    public FederateHandleSaveStatusPair(FederateHandle handle, SaveStatus status) {
        this.handle = handle;
        this.status = status;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FederateHandleSaveStatusPair that
                && Objects.equals(handle, that.handle)
                && status == that.status;
    }

    @Override
    public int hashCode() {
        return Objects.hash(handle, status);
    }

    @Override
    public String toString() {
        return "FederateHandleSaveStatusPair[handle=" + handle + ", status=" + status + "]";
    }
}
