package org.ordo.conformance;

import java.util.Locale;

/** A part of the kit: a clause of the standard, or what Ordo alone promises. */
public enum Group {
    FEDERATION("Federation management (clause 4)"),
    DECLARATION("Declaration management (clause 5)"),
    OBJECT("Object management (clause 6)"),
    OWNERSHIP("Ownership management (clause 7)"),
    TIME("Time management (clause 8)"),
    DDM("Data distribution management (clause 9)"),
    SUPPORT("Support services (clause 10)"),
    MOM("Management object model (clause 11)"),
    ENCODING("Encoding helpers (clause 12)"),
    ORDO("Beyond the standard: what Ordo promises");

    private final String title;

    Group(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** The name on the command line and in reports. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
