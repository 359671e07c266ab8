package org.ordo.time;

/** {@code HLAinteger64Time}. */
final class Integer64Domain implements TimeDomain {
    static final String NAME = "HLAinteger64Time";

    @Override
    public String name() {
        return NAME;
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
        long value = EightBytes.read(encoded);
        if (value < 0) {
            throw new IllegalArgumentException(value + " is negative");
        }
        return new Value(value);
    }

    private record Value(long value) implements Time, Interval {
        @Override
        public Time plus(Interval interval) {
            long sum = value + ((Value) interval).value;
            return new Value(sum < 0 ? Long.MAX_VALUE : sum);
        }

        @Override
        public Interval since(Time earlier) {
            return new Value(value - ((Value) earlier).value);
        }

        @Override
        public int compareTo(Time other) {
            return Long.compare(value, ((Value) other).value);
        }

        @Override
        public byte[] encode() {
            return EightBytes.write(value);
        }

        @Override
        public String toString() {
            return Long.toString(value);
        }
    }
}
