package org.ordo.bench.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ResultsTest {
    @Test
    void eachFigureIsTheMedianOfItsRuns() {
        Results results = new Results();
        Case lockstep = Case.parse(" Lockstep:8 ").get(0);
        List.of(30.0, 10.0, 11.0).forEach(rate -> results.add(lockstep, Map.of("steps_per_s", rate)));

        assertThat(results.json())
                .isEqualTo("{\"lockstep:8\": {\"steps_per_s\": 11, \"runs\": {\"steps_per_s\": [30, 10, 11]}}}");
        results.add(lockstep, Map.of("steps_per_s", 20.0));
        assertThat(results.text()).containsPattern("lockstep:8 +steps_per_s +15.50 +10.00 +30.00");
    }

    @Test
    void aGroupStandsForItsCases() {
        assertThat(Case.parse("scale"))
                .map(Case::toString)
                .containsExactly("crowd:8", "crowd:100", "crowd:1000", "objects:1000000", "idle:2", "startup");
    }

    @Test
    void aWrongCaseIsNamedWithTheChoices() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Case.parse("speed"))
                .withMessageContainingAll("'speed'", "throughput");
        for (String number : List.of("1", "65", "", "-2", "99999999999")) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Case.parse("creep:" + number))
                    .withMessage("The case creep takes a number from 2 to 64, not '" + number + "'.");
        }
    }
}
