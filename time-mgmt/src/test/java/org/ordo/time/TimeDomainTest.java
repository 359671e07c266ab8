package org.ordo.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TimeDomainTest {
    private final TimeDomain floats = find("").orElseThrow();

    @Test
    void theStandardTypesAreFoundByName() {
        assertThat(floats.name()).isEqualTo("HLAfloat64Time");
        assertThat(find("HLAinteger64Time").orElseThrow().initial()).isEqualTo(Ticks.time(0));
    }

    @Test
    void integerTimeIsExactAndStopsAtTheFinalTime() {
        long beyondDoubles = (1L << 53) + 1;
        assertThat(Ticks.time(1L << 53).plus(Ticks.interval(1)).encode()).containsExactly(0, 0x20, 0, 0, 0, 0, 0, 1);
        assertThat(Ticks.time(beyondDoubles)).isGreaterThan(Ticks.time(1L << 53));
        assertThat(Ticks.time(Long.MAX_VALUE).plus(Ticks.interval(Long.MAX_VALUE)))
                .isEqualTo(Ticks.time(Long.MAX_VALUE));
    }

    @Test
    void floatTimeHasOneZeroAndOneFinalTime() {
        assertThat(floats.decodeTime(bytes(-0.0))).isEqualTo(floats.initial());
        Time last = floats.decodeTime(bytes(Double.POSITIVE_INFINITY));
        assertThat(last.encode()).isEqualTo(bytes(Double.MAX_VALUE));
        assertThat(last.plus(floats.decodeInterval(bytes(Double.MAX_VALUE)))).isEqualTo(last);
    }

    @Test
    void aLookaheadThatRoundingSwallowsActsAsZero() {
        Time huge = floats.decodeTime(bytes(1e20));
        FederateClock clock = new FederateClock(floats.initial());
        clock.requestRegulation(floats.decodeInterval(bytes(1)), Bound.at(floats.initial()));
        clock.request(new Advance(AdvanceMode.TIME_ADVANCE, huge));
        assertThat(clock.sendBound()).isEqualTo(Bound.above(huge));
    }

    @Test
    void whatIsNotOnTheTimeAxisIsRefused() {
        assertThatThrownBy(() -> floats.decodeTime(bytes(Double.NaN))).hasMessageContaining("not a number");
        assertThatThrownBy(() -> floats.decodeInterval(bytes(-1))).hasMessageContaining("negative");
        assertThatThrownBy(() -> Ticks.time(-1)).hasMessageContaining("negative");
        assertThatThrownBy(() -> floats.decodeTime(new byte[4])).hasMessage("a time takes 8 bytes, not 4");
    }

    @Property(tries = 200, seed = "1516")
    void integerSumsNeverFallAndDistancesUndoThem(@ForAll long one, @ForAll long other) {
        Time start = Ticks.time(one >>> 1);
        Time sum = start.plus(Ticks.interval(other >>> 1));
        assertThat(sum).isGreaterThanOrEqualTo(start);
        assertThat(start.plus(sum.since(start))).isEqualTo(sum);
    }

    private static Optional<TimeDomain> find(String name) {
        return TimeDomain.find(name, TimeDomainTest.class.getClassLoader());
    }

    private static byte[] bytes(double value) {
        return ByteBuffer.allocate(8).putDouble(value).array();
    }
}
