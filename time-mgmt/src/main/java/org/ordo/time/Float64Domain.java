package org.ordo.time;

/** {@code HLAfloat64Time}. */
final class Float64Domain implements TimeDomain {
    @Override
    public String name() {
        return DEFAULT_NAME;
    }

    @Override
    public Time initial() {
        return new Value(0);
    }

    @Override
    public Time decodeTime(byte[] encoded) {
        return decode(encoded);
    }

    @Override
    public Interval decodeInterval(byte[] encoded) {
        return decode(encoded);
    }

    private static Value decode(byte[] encoded) {
        double value = Double.longBitsToDouble(EightBytes.read(encoded));
        if (!(value >= 0)) {
            throw new IllegalArgumentException(value + " is negative or not a number");
        }
        // Adding zero turns -0.0 into 0.0. Infinity is how many federates spell the final time.
        return new Value(Math.min(value + 0.0, Double.MAX_VALUE));
    }

    private record Value(double value) implements Time, Interval {
        @Override
        public Time plus(Interval interval) {
            return new Value(Math.min(value + ((Value) interval).value, Double.MAX_VALUE));
        }

        @Override
        public Interval since(Time earlier) {
            return new Value(value - ((Value) earlier).value);
        }

        @Override
        public int compareTo(Time other) {
            return Double.compare(value, ((Value) other).value);
        }

        @Override
        public byte[] encode() {
            return EightBytes.write(Double.doubleToLongBits(value));
        }

        @Override
        public String toString() {
            return Double.toString(value);
        }
    }
}
