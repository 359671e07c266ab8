package org.ordo.lrc.hla2010.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.LogicalTimeFactoryFactory;
import hla.rti1516e.exceptions.CouldNotDecode;
import hla.rti1516e.exceptions.CouldNotEncode;
import hla.rti1516e.exceptions.IllegalTimeArithmetic;
import hla.rti1516e.exceptions.InvalidLogicalTimeInterval;
import hla.rti1516e.time.HLAfloat64Interval;
import hla.rti1516e.time.HLAfloat64Time;
import hla.rti1516e.time.HLAfloat64TimeFactory;
import hla.rti1516e.time.HLAinteger64Interval;
import hla.rti1516e.time.HLAinteger64Time;
import hla.rti1516e.time.HLAinteger64TimeFactory;
import java.lang.reflect.Proxy;
import java.util.HexFormat;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class StandardTimesTest {
    private final HLAfloat64TimeFactory floats = new Float64TimeFactory();
    private final HLAinteger64TimeFactory integers = new Integer64TimeFactory();

    @Test
    void bothAreFoundByName() {
        assertThat(LogicalTimeFactoryFactory.getLogicalTimeFactory("")).isInstanceOf(Float64TimeFactory.class);
        assertThat(LogicalTimeFactoryFactory.getLogicalTimeFactory("HLAinteger64Time"))
                .isInstanceOf(Integer64TimeFactory.class);
    }

    @Test
    void theLandmarksHaveTheStandardsValues() {
        assertThat(floats.makeInitial())
                .matches(time -> time.isInitial() && !time.isFinal())
                .hasToString("0.0");
        assertThat(floats.makeFinal()).matches(time -> time.isFinal() && time.getValue() == Double.MAX_VALUE);
        assertThat(floats.makeZero()).matches(zero -> zero.isZero() && !zero.isEpsilon());
        assertThat(floats.makeEpsilon()).matches(step -> step.isEpsilon() && step.getValue() == Double.MIN_VALUE);
        assertThat(integers.makeInitial())
                .matches(time -> time.isInitial() && !time.isFinal())
                .hasToString("0");
        assertThat(integers.makeFinal()).matches(time -> time.isFinal() && time.getValue() == Long.MAX_VALUE);
        assertThat(integers.makeZero()).matches(zero -> zero.isZero() && !zero.isEpsilon());
        assertThat(integers.makeEpsilon()).matches(step -> step.isEpsilon() && step.getValue() == 1);
    }

    @Test
    void encodesEightBigEndianBytes() throws Exception {
        byte[] bytes = new byte[33];
        floats.makeTime(1.5).encode(bytes, 1);
        floats.makeInterval(2).encode(bytes, 9);
        integers.makeTime((1L << 53) + 1).encode(bytes, 17);
        integers.makeInterval(258).encode(bytes, 25);

        assertThat(HexFormat.of().formatHex(bytes))
                .isEqualTo("00" + "3ff8000000000000" + "4000000000000000" + "0020000000000001" + "0000000000000102");
        assertThat(floats.decodeTime(bytes, 1).getValue()).isEqualTo(1.5);
        assertThat(floats.decodeInterval(bytes, 9).getValue()).isEqualTo(2);
        assertThat(integers.decodeTime(bytes, 17).getValue()).isEqualTo((1L << 53) + 1);
        assertThat(integers.decodeInterval(bytes, 25).getValue()).isEqualTo(258);
        assertThat(floats.makeFinal().encodedLength()).isEqualTo(8);
        for (int offset : new int[] {-1, 26, Integer.MAX_VALUE}) {
            assertThatThrownBy(() -> floats.decodeTime(bytes, offset)).isInstanceOf(CouldNotDecode.class);
            assertThatThrownBy(() -> integers.makeZero().encode(bytes, offset)).isInstanceOf(CouldNotEncode.class);
        }
        assertThatThrownBy(() -> integers.decodeInterval(null, 0)).isInstanceOf(CouldNotDecode.class);
    }

    @Test
    void epsilonLeadsToTheNeighbouringDouble() throws Exception {
        for (double value : new double[] {Double.MIN_VALUE, 1, 1e300}) {
            assertThat(floats.makeTime(value).add(floats.makeEpsilon()).getValue())
                    .isEqualTo(Math.nextUp(value));
            assertThat(floats.makeTime(value).subtract(floats.makeEpsilon()).getValue())
                    .isEqualTo(Math.nextDown(value));
        }
    }

    @Test
    void arithmeticReachesBothEnds() throws Exception {
        assertThat(floats.makeFinal().add(floats.makeZero())).isEqualTo(floats.makeFinal());
        assertThat(floats.makeInitial().add(floats.makeInterval(Double.MAX_VALUE)))
                .isEqualTo(floats.makeFinal());
        assertThat(floats.makeInterval(3).add(floats.makeInterval(2)).subtract(floats.makeInterval(5)))
                .isEqualTo(floats.makeZero());
        assertThat(integers.makeTime(Long.MAX_VALUE - 1).add(integers.makeEpsilon()))
                .isEqualTo(integers.makeFinal());
        assertThat(integers.makeTime(1).subtract(integers.makeEpsilon())).isEqualTo(integers.makeInitial());
        assertThat(integers.makeInterval(3).add(integers.makeInterval(2)).subtract(integers.makeInterval(5)))
                .isEqualTo(integers.makeZero());
        assertThat(floats.makeTime(1).distance(floats.makeTime(3.5)).getValue()).isEqualTo(2.5);
        assertThat(integers.makeInitial().distance(integers.makeTime(4)).getValue())
                .isEqualTo(4);
        assertThat(integers.makeFinal().distance(integers.makeTime(-4)).getValue())
                .isEqualTo(Long.MAX_VALUE);
    }

    @Test
    void resultsOutOfRangeAreIllegal() {
        List<ThrowingCallable> illegal = List.of(
                () -> floats.makeFinal().add(floats.makeEpsilon()),
                () -> floats.makeFinal().add(floats.makeInterval(1)),
                () -> floats.makeTime(1e308).add(floats.makeInterval(1e308)),
                () -> floats.makeInitial().subtract(floats.makeEpsilon()),
                () -> floats.makeTime(1).add(floats.makeInterval(Double.NaN)),
                () -> floats.makeTime(1).add(null),
                () -> floats.makeZero().subtract(floats.makeInterval(1)),
                () -> integers.makeFinal().add(integers.makeEpsilon()),
                () -> integers.makeFinal().subtract(integers.makeInterval(-1)),
                () -> integers.makeInitial().subtract(integers.makeEpsilon()),
                () -> integers.makeTime(Long.MIN_VALUE).add(integers.makeInterval(-1)),
                () -> integers.makeTime(Long.MIN_VALUE).subtract(integers.makeEpsilon()),
                () -> integers.makeInterval(Long.MAX_VALUE).add(integers.makeEpsilon()));
        for (ThrowingCallable operation : illegal) {
            assertThatThrownBy(operation).isInstanceOf(IllegalTimeArithmetic.class);
        }
        assertThatThrownBy(() -> integers.makeZero().add(null)).isInstanceOf(InvalidLogicalTimeInterval.class);
    }

    @Test
    void negativeZeroIsZero() {
        assertThat(floats.makeTime(-0.0)).isEqualTo(floats.makeInitial()).hasSameHashCodeAs(floats.makeInitial());
        assertThat(floats.makeInterval(-0.0))
                .isEqualByComparingTo(floats.makeZero())
                .hasToString("0.0");
        assertThat(floats.makeInitial().compareTo(foreign(HLAfloat64Time.class, -0.0)))
                .isZero();
    }

    @Test
    void otherImplementationsWorkAsArguments() throws Exception {
        assertThat(floats.makeTime(1)
                        .add(foreign(HLAfloat64Interval.class, 2.0))
                        .getValue())
                .isEqualTo(3);
        assertThat(floats.makeTime(1).compareTo(foreign(HLAfloat64Time.class, 2.0)))
                .isNegative();
        assertThat(integers.makeTime(5)
                        .distance(foreign(HLAinteger64Time.class, 2L))
                        .getValue())
                .isEqualTo(3);
        assertThat(integers.makeZero()
                        .add(foreign(HLAinteger64Interval.class, 2L))
                        .getValue())
                .isEqualTo(2);
    }

    private static <T> T foreign(Class<T> type, Object value) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (self, method, arguments) -> value));
    }
}
