package hla.rti1516_2025;

import java.io.Serializable;
import java.util.Set;

/** A set of descriptions of joined federates. */
public interface FederationExecutionMemberInformationSet
        extends Set<FederationExecutionMemberInformation>, Cloneable, Serializable {
    /** Returns an independent set of the same members. */
    FederationExecutionMemberInformationSet clone();
}
