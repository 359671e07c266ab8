package hla.rti1516_2025;

import hla.rti1516_2025.time.LogicalTimeFactory;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The name of a federation execution and that of its logical time implementation. */
public final class FederationExecutionInformation implements Serializable {
    private static final long serialVersionUID = 1L;

    /** The name under which federates join it. */
    public final String federationExecutionName;

    /** The name of its {@link LogicalTimeFactory}. */
    public final String logicalTimeImplementationName;

    public FederationExecutionInformation(String federationExecutionName, String logicalTimeImplementationName) {
        this.federationExecutionName = federationExecutionName;
        this.logicalTimeImplementationName = logicalTimeImplementationName;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FederationExecutionInformation that
                && Objects.equals(federationExecutionName, that.federationExecutionName)
                && Objects.equals(logicalTimeImplementationName, that.logicalTimeImplementationName);
    }

    @Override
    public int hashCode() {
        return Objects.hash(federationExecutionName, logicalTimeImplementationName);
    }

    @Override
    public String toString() {
        return "FederationExecutionInformation[federationExecutionName=" + federationExecutionName
                + ", logicalTimeImplementationName=" + logicalTimeImplementationName + "]";
    }
}
