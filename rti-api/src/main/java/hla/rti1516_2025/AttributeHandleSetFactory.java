package hla.rti1516_2025;

import java.io.Serializable;

/** Makes sets of attribute handles. */
public interface AttributeHandleSetFactory extends Serializable {
    /** Returns a new, empty set. */
    AttributeHandleSet create();
}
