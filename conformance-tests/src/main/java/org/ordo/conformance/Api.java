package org.ordo.conformance;

/** A version of the standard's Java API. */
public enum Api {
    HLA_2010("2010", "hla.rti1516e"),
    HLA_2025("2025", "hla.rti1516_2025");

    private final String year;
    private final String packageName;

    Api(String year, String packageName) {
        this.year = year;
        this.packageName = packageName;
    }

    /** The name on the command line and in reports. */
    public String year() {
        return year;
    }

    public String packageName() {
        return packageName;
    }

    public Api other() {
        return this == HLA_2010 ? HLA_2025 : HLA_2010;
    }

    public boolean has(Class<?> type) {
        return type.getName().startsWith(packageName + ".");
    }
}
