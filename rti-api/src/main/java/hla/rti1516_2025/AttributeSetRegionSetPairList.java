package hla.rti1516_2025;

import java.io.Serializable;
import java.util.List;

/** Attribute sets, each paired with its regions. */
public interface AttributeSetRegionSetPairList extends List<AttributeRegionAssociation>, Cloneable, Serializable {
    /** Returns an independent list of the same pairs. */
    AttributeSetRegionSetPairList clone();
}
