package hla.rti1516e;

import java.io.Serializable;

/** Identifies a region within a federation execution. */
public interface RegionHandle extends Serializable {}
