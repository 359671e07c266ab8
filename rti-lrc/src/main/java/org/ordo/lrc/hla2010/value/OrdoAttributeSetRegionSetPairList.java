package org.ordo.lrc.hla2010.value;

import hla.rti1516e.AttributeRegionAssociation;
import hla.rti1516e.AttributeSetRegionSetPairList;
import java.util.ArrayList;

/** Attribute sets, each paired with its regions. */
public final class OrdoAttributeSetRegionSetPairList extends ArrayList<AttributeRegionAssociation>
        implements AttributeSetRegionSetPairList {
    private static final long serialVersionUID = 1L;

    public OrdoAttributeSetRegionSetPairList() {}

    public OrdoAttributeSetRegionSetPairList(int capacity) {
        super(Math.max(capacity, 0));
    }
}
