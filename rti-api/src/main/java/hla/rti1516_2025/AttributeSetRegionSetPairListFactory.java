package hla.rti1516_2025;

import java.io.Serializable;

/** Makes lists that pair attributes with regions. */
public interface AttributeSetRegionSetPairListFactory extends Serializable {
    /** Returns a new, empty list with room for the given number of pairs. */
    AttributeSetRegionSetPairList create(int capacity);
}
