package org.ordo.net.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.LongSummaryStatistics;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ordo.net.virtual.Delay;

class DelayFormulaTest {
    private static LongStream draws(String formula) {
        Delay delay = DelayFormula.parse(formula);
        SplittableRandom random = new SplittableRandom(1);
        return LongStream.generate(() -> delay.nextNs(random)).limit(50_000);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            20; 20000000; 20000000
            1,5 MS; 1500000; 1500000
            0.25s + 3us + 7ns; 250003007; 250003007
            1e+2\u00b5s; 100000; 100000
            10..12ns; 10; 12
            uniform(10ns, 12ns) + 1ns; 11; 13
            1ns | 0%: 5s; 1; 1
            50%: 1ns | 50% 3ns; 1; 3
            """)
    void drawsSpanTheFormulasRange(String formula, long leastNs, long mostNs) {
        assertThat(draws(formula).summaryStatistics())
                .extracting(LongSummaryStatistics::getMin, LongSummaryStatistics::getMax)
                .containsExactly(leastNs, mostNs);
    }

    @Test
    void anExponentialPartHasItsMeanAndItsTail() {
        LongSummaryStatistics drawn = draws("70ms + exp(50ms)").summaryStatistics();
        assertThat(drawn.getMin()).isBetween(70_000_000L, 70_100_000L);
        assertThat(drawn.getAverage()).isCloseTo(120e6, withinPercentage(1));
        assertThat(draws("exponential(50)").filter(ns -> ns > 50e6).count() / 5e4)
                .isCloseTo(1 / Math.E, withinPercentage(3));
    }

    @Test
    void outliersComeAsOftenAsTheirShare() {
        assertThat(draws("2%: 500ms | 5ms | 10%: 50ms")
                        .filter(ns -> ns == 500e6)
                        .count())
                .isBetween(900L, 1100L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ''; "" is no delay
            -5ms; "-5ms" is no delay
            5 minutes; the units are ns, us, ms and s
            5ms +; "" is no delay
            30..10; "30..10" starts above its end
            3601s; more than an hour
            1,500; write 1,5000 or 1500
            5ms | 6ms; all alternatives but one need a share
            60%: 5ms | 30%: 6ms; add up to 90.0%
            5ms | 101%: 6ms; add up to 101.0%
            """)
    void mistakesAreNamed(String formula, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DelayFormula.parse(formula))
                .withMessageContaining(cause);
    }
}
