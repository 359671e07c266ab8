package org.ordo.time.order;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class EroOrderTest {
    private static final int OBSERVER = 4;

    private Sites sites = new Sites(EroOrder::new);

    /** Figure 7: e at site 1 causes e' at site 2, which causes e'' at site 3. Gives what the observer is handed. */
    private List<String> figure7(Map<String, String> settings, int... arrivals) {
        sites = new Sites(EroOrder::new, settings);
        sites.send(1, "e", 2, OBSERVER);
        sites.pass(1, 2);
        sites.send(2, "e'", 3, OBSERVER);
        assertThat(sites.pass(2, 3)).containsExactly("e'");
        sites.send(3, "e''", OBSERVER);
        List<String> handed = new ArrayList<>();
        for (int from : arrivals) {
            handed.addAll(sites.pass(from, OBSERVER));
            sites.at(OBSERVER).saveAndRestore();
        }
        assertThat(sites.at(OBSERVER).open).isZero();
        return handed;
    }

    @Test
    void figure6DeliversTheEventThatAPlainClockWouldLose() {
        sites.send(1, "e1", 2, OBSERVER);
        sites.send(1, "e2", 3, OBSERVER);
        sites.pass(1, 2);
        sites.pass(1, 3);
        sites.send(2, "e3", OBSERVER);
        sites.send(3, "e4", OBSERVER);
        assertThat(sites.pass(3, OBSERVER)).containsExactly("e2", "e4");
        assertThat(sites.pass(2, OBSERVER)).containsExactly("e1", "e3");
        assertThat(sites.pass(1, OBSERVER)).isEmpty();
        assertThat(sites.pass(1, OBSERVER)).isEmpty();
    }

    @Test
    void figure7IsViolatedOnlyWhenTheThirdEventComesFirst() {
        assertThat(figure7(Map.of(), 1, 2, 3)).containsExactly("e", "e'", "e''");
        assertThat(figure7(Map.of(), 2, 1, 3)).containsExactly("e", "e'", "e''");
        assertThat(figure7(Map.of(), 2, 3, 1)).containsExactly("e", "e'", "e''");
        assertThat(figure7(Map.of(), 3, 1, 2)).as("case 1").containsExactly("e'", "e''", "e");
        assertThat(figure7(Map.of(), 3, 2, 1)).as("case 2").containsExactly("e'", "e''", "e");
    }

    @Test
    void depthTwoCuresBothCasesOfFigure7() {
        assertThat(figure7(Map.of("ero.depth", "2"), 3, 1, 2)).containsExactly("e", "e'", "e''");
        assertThat(figure7(Map.of("ero.depth", "2"), 3, 2, 1)).containsExactly("e", "e'", "e''");
    }

    @Test
    void aLateCauseIsDroppedOnRequestInBothCases() {
        Map<String, String> drop = Map.of("ero.dropLateCauses", "true");
        assertThat(figure7(drop, 3, 1, 2)).containsExactly("e'", "e''");
        assertThat(figure7(drop, 3, 2, 1)).containsExactly("e'", "e''");
        assertThat(figure7(drop, 2, 3, 1)).containsExactly("e", "e'", "e''");
    }

    @Test
    void thePredecessorRidesOnlyToItsDestinationsWithTheirPayloadsAndOnlyOnce() {
        sites.send(1, Map.of(2, "secret/ab", 3, "secret/b", 4, "secret/abc"));
        sites.pass(1, 2);
        Map<Integer, byte[]> headers = sites.send(2, "effect", 3, 4, 5);
        assertThat(new String(headers.get(5), StandardCharsets.ISO_8859_1)).doesNotContain("secret");
        assertThat(sites.pass(2, 3)).containsExactly("secret/b", "effect");
        assertThat(sites.pass(2, 4)).containsExactly("secret/abc", "effect");
        assertThat(sites.pass(2, 5)).containsExactly("effect");
        assertThat(new String(sites.send(2, "second", 3).get(3), StandardCharsets.ISO_8859_1))
                .doesNotContain("secret");
    }

    @Test
    void aCarriedEventIsCarriedOnWhenItWasTheLastToBeHandedOver() {
        sites.send(1, "e", 2, 3, OBSERVER);
        sites.pass(1, 2);
        sites.send(2, "e'", 3);
        sites.arrive(2, 3);
        assertThat(sites.at(3).next()).isEqualTo("e");
        sites.send(3, "answer", OBSERVER);
        assertThat(sites.pass(3, OBSERVER)).containsExactly("e", "answer");
    }

    @Test
    void aRefusedOrHugeCauseComesByItsOwnCopy() {
        sites.at(3).refused = "early"::equals;
        for (String cause : List.of("early", "x".repeat(Parcel.MAX_PAYLOAD_BYTES + 1))) {
            sites.send(1, cause, 2, 3);
            sites.pass(1, 2);
            sites.send(2, "effect", 3);
            assertThat(sites.pass(2, 3)).containsExactly("effect");
            assertThat(sites.pass(1, 3)).containsExactly(cause);
        }
    }

    @Test
    void badSettingsNameTheChoices() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Host(1, EroOrder::new, Map.of("ero.depth", "deep")))
                .withMessageContaining("from 1 to 16, not 'deep'");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Host(1, EroOrder::new, Map.of("ero.dropLateCauses", "1")))
                .withMessageContaining("true or false");
    }
}
