package hla.rti1516_2025;

import java.io.Serializable;
import java.util.Set;

/** A set of interaction class handles. */
public interface InteractionClassHandleSet extends Set<InteractionClassHandle>, Cloneable, Serializable {
    /** Returns an independent set of the same members. */
    InteractionClassHandleSet clone();
}
