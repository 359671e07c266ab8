package hla.rti1516_2025;

import java.io.Serializable;
import java.util.Set;

/** A set of attribute handles. */
public interface AttributeHandleSet extends Set<AttributeHandle>, Cloneable, Serializable {
    /** Returns an independent set of the same handles. */
    AttributeHandleSet clone();
}
