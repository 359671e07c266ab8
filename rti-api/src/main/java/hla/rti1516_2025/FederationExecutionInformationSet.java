package hla.rti1516_2025;

import java.io.Serializable;
import java.util.Set;

/** A set of descriptions of federation executions. */
public interface FederationExecutionInformationSet
        extends Set<FederationExecutionInformation>, Cloneable, Serializable {
    /** Returns an independent set of the same members. */
    FederationExecutionInformationSet clone();
}
