package hla.rti1516e;

import java.io.Serializable;
import java.util.Set;

/** A set of region handles. */
public interface RegionHandleSet extends Set<RegionHandle>, Cloneable, Serializable {}
