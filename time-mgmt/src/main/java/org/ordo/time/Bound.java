package org.ordo.time;

/**
 * A lower bound on timestamps. An exclusive bound lies just above its time, which keeps zero lookahead exact without
 * an epsilon.
 */
public record Bound(Time time, boolean exclusive) implements Comparable<Bound> {
    public static Bound at(Time time) {
        return new Bound(time, false);
    }

    public static Bound above(Time time) {
        return new Bound(time, true);
    }

    public boolean admits(Time timestamp) {
        int order = timestamp.compareTo(time);
        return exclusive ? order > 0 : order >= 0;
    }

    public boolean reaches(Bound other) {
        return compareTo(other) >= 0;
    }

    public Bound max(Bound other) {
        return reaches(other) ? this : other;
    }

    public Bound min(Bound other) {
        return reaches(other) ? other : this;
    }

    @Override
    public int compareTo(Bound other) {
        int order = time.compareTo(other.time);
        return order != 0 ? order : Boolean.compare(exclusive, other.exclusive);
    }

    @Override
    public String toString() {
        return (exclusive ? "later than " : "at least ") + time;
    }
}
