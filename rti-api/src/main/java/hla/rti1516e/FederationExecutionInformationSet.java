package hla.rti1516e;

import java.io.Serializable;
import java.util.Set;

/** A set of descriptions of federation executions. */
public interface FederationExecutionInformationSet
        extends Set<FederationExecutionInformation>, Serializable, Cloneable {}
