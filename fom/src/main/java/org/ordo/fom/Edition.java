package org.ordo.fom;

/** The editions of IEEE 1516 that have a standard MIM. */
public enum Edition {
    HLA_2010,
    HLA_2025
}
