package hla.rti1516_2025;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How far one federate has come in a restore, and its handles before and after. */
public final class FederateRestoreStatus implements Serializable {
    private static final long serialVersionUID = 1L;

    /** The federate's handle before the restore. */
    public final FederateHandle preRestoreHandle;

    /** Its handle after the restore, or null while it has none. */
    public final @Nullable FederateHandle postRestoreHandle;

    /** Its stage of the restore. */
    public final RestoreStatus status;

    public FederateRestoreStatus(
            FederateHandle preRestoreHandle, @Nullable FederateHandle postRestoreHandle, RestoreStatus status) {
        this.preRestoreHandle = preRestoreHandle;
        this.postRestoreHandle = postRestoreHandle;
        this.status = status;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FederateRestoreStatus that
                && Objects.equals(preRestoreHandle, that.preRestoreHandle)
                && Objects.equals(postRestoreHandle, that.postRestoreHandle)
                && status == that.status;
    }

    @Override
    public int hashCode() {
        return Objects.hash(preRestoreHandle, postRestoreHandle, status);
    }

    @Override
    public String toString() {
        return "FederateRestoreStatus[preRestoreHandle=" + preRestoreHandle + ", postRestoreHandle=" + postRestoreHandle
                + ", status=" + status + "]";
    }
}
