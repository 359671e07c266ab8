package hla.rti1516_2025;

import java.io.Serializable;
import java.util.Set;

/** A set of federate handles. */
public interface FederateHandleSet extends Set<FederateHandle>, Cloneable, Serializable {
    /** Returns an independent set of the same members. */
    FederateHandleSet clone();
}
