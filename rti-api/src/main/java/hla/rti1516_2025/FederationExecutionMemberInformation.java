package hla.rti1516_2025;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The name and the type of a joined federate. */
public final class FederationExecutionMemberInformation implements Serializable {
    private static final long serialVersionUID = 1L;

    /** The name under which it joined. */
    public final String federateName;

    /** The type that it gave when it joined. */
    public final String federateType;

    public FederationExecutionMemberInformation(String federateName, String federateType) {
        this.federateName = federateName;
        this.federateType = federateType;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FederationExecutionMemberInformation that
                && Objects.equals(federateName, that.federateName)
                && Objects.equals(federateType, that.federateType);
    }

    @Override
    public int hashCode() {
        return Objects.hash(federateName, federateType);
    }

    @Override
    public String toString() {
        return "FederationExecutionMemberInformation[federateName=" + federateName + ", federateType=" + federateType
                + "]";
    }
}
