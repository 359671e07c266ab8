package hla.rti1516e;

import java.io.Serializable;
import java.util.List;

/** Attribute sets, each paired with its regions. */
public interface AttributeSetRegionSetPairList extends List<AttributeRegionAssociation>, Cloneable, Serializable {}
