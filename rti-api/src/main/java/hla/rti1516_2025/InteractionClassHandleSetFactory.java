package hla.rti1516_2025;

import java.io.Serializable;

/** Makes sets of interaction class handles. */
public interface InteractionClassHandleSetFactory extends Serializable {
    /** Returns a new, empty set. */
    InteractionClassHandleSet create();
}
