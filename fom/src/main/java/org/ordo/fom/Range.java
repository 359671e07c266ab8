package org.ordo.fom;

/** The values from {@code lower} up to, but not including, {@code upper}. */
public record Range(long lower, long upper) {
    @Override
    public String toString() {
        return "[" + lower + ".." + upper + ")";
    }
}
