package org.ordo.system;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeFactory;
import hla.rti1516e.LogicalTimeInterval;
import hla.rti1516e.exceptions.CouldNotDecode;
import hla.rti1516e.exceptions.IllegalTimeArithmetic;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** A federation's own time type: exact decimals, encoded as text of any length, which does not sort as they do. */
public final class DecimalTimeFactory
        implements LogicalTimeFactory<DecimalTimeFactory.Moment, DecimalTimeFactory.Span> {
    static final String NAME = "DecimalTime";

    private static final long serialVersionUID = 1L;
    private static final BigDecimal LAST = new BigDecimal("1000000");
    private static final BigDecimal EPSILON = new BigDecimal("1e-30");

    /** What times and intervals have in common. */
    private interface Decimal {
        BigDecimal value();

        default byte[] encoded() {
            return Sailor.tag(value().stripTrailingZeros().toPlainString() + ";");
        }
    }

    public record Moment(BigDecimal value) implements LogicalTime<Moment, Span>, Decimal {
        @Override
        public Moment add(Span interval) throws IllegalTimeArithmetic {
            return new Moment(onAxis(value.add(interval.value())));
        }

        @Override
        public Moment subtract(Span interval) throws IllegalTimeArithmetic {
            return new Moment(onAxis(value.subtract(interval.value())));
        }

        @Override
        public Span distance(Moment other) {
            return new Span(value.subtract(other.value).abs());
        }

        @Override
        public int compareTo(Moment other) {
            return value.compareTo(other.value);
        }

        @Override
        public void encode(byte[] buffer, int offset) {
            ByteBuffer.wrap(buffer).put(offset, encoded());
        }

        @Override
        public int encodedLength() {
            return encoded().length;
        }

        @Override
        public boolean isFinal() {
            return value.compareTo(LAST) == 0;
        }

        @Override
        public boolean isInitial() {
            return value.signum() == 0;
        }

        @Override
        public String toString() {
            return value.toPlainString();
        }
    }

    public record Span(BigDecimal value) implements LogicalTimeInterval<Span>, Decimal {
        @Override
        public Span add(Span other) throws IllegalTimeArithmetic {
            return new Span(onAxis(value.add(other.value)));
        }

        @Override
        public Span subtract(Span other) throws IllegalTimeArithmetic {
            return new Span(onAxis(value.subtract(other.value)));
        }

        @Override
        public int compareTo(Span other) {
            return value.compareTo(other.value);
        }

        @Override
        public void encode(byte[] buffer, int offset) {
            ByteBuffer.wrap(buffer).put(offset, encoded());
        }

        @Override
        public int encodedLength() {
            return encoded().length;
        }

        @Override
        public boolean isEpsilon() {
            return value.compareTo(EPSILON) == 0;
        }

        @Override
        public boolean isZero() {
            return value.signum() == 0;
        }
    }

    @Override
    public Moment decodeTime(byte[] buffer, int offset) throws CouldNotDecode {
        return new Moment(decode(buffer, offset));
    }

    @Override
    public Span decodeInterval(byte[] buffer, int offset) throws CouldNotDecode {
        return new Span(decode(buffer, offset));
    }

    @Override
    public String getName() {
        return NAME;
    }

    @Override
    public Span makeEpsilon() {
        return new Span(EPSILON);
    }

    @Override
    public Moment makeFinal() {
        return new Moment(LAST);
    }

    @Override
    public Moment makeInitial() {
        return new Moment(BigDecimal.ZERO);
    }

    @Override
    public Span makeZero() {
        return new Span(BigDecimal.ZERO);
    }

    private static BigDecimal onAxis(BigDecimal value) throws IllegalTimeArithmetic {
        if (value.signum() < 0 || value.compareTo(LAST) > 0) {
            throw new IllegalTimeArithmetic(value + " is off the axis");
        }
        return value;
    }

    private static BigDecimal decode(byte[] buffer, int offset) throws CouldNotDecode {
        String text = new String(buffer, offset, buffer.length - offset, StandardCharsets.UTF_8);
        if (text.indexOf(';') < 0) {
            throw new CouldNotDecode("the number has no end");
        }
        return new BigDecimal(text.substring(0, text.indexOf(';')));
    }
}
