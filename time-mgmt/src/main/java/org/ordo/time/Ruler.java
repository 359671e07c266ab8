package org.ordo.time;

import java.util.function.Function;

/** Converts between numbers and the times of a standard type. A federation's own type has no such measure. */
public final class Ruler {
    private final TimeDomain domain;
    private final boolean whole;

    private Ruler(TimeDomain domain) {
        this.domain = domain;
        whole = domain instanceof Integer64Domain;
    }

    /** Gives the ruler of a time type, or throws the refusal that is made of the reason. */
    public static Ruler require(TimeDomain domain, Function<String, RuntimeException> refusal) {
        if (domain instanceof FactoryDomain) {
            throw refusal.apply("Real time needs HLAfloat64Time or HLAinteger64Time, and the federation's time type is "
                    + domain.name() + ".");
        }
        return new Ruler(domain);
    }

    public double measure(Time time) {
        long bits = EightBytes.read(time.encode());
        return whole ? (double) bits : Double.longBitsToDouble(bits);
    }

    /** Gives the measure of the least time that reaches a bound. */
    public double measure(Bound bound) {
        double value = measure(bound.time());
        if (!bound.exclusive()) {
            return value;
        }
        return whole ? value + 1 : Math.nextUp(value);
    }

    public double measure(Interval interval) {
        return measure(domain.initial().plus(interval));
    }

    /** Gives the latest time that is not beyond a number, within the initial and the final time. */
    public Time timeAt(double value) {
        double onAxis = Math.max(0, value);
        return domain.decodeTime(EightBytes.write(whole ? (long) onAxis : Double.doubleToLongBits(onAxis)));
    }
}
