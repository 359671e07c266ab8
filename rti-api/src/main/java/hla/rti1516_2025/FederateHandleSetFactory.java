package hla.rti1516_2025;

import java.io.Serializable;

/** Makes sets of federate handles. */
public interface FederateHandleSetFactory extends Serializable {
    /** Returns a new, empty set. */
    FederateHandleSet create();
}
