package org.ordo.sim.orders;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.exceptions.RTIexception;
import org.junit.jupiter.api.Test;
import org.ordo.net.virtual.Delay;

/** Figures 6 and 7 of "Critical Causal Order of Events in Distributed Virtual Environments", with real LRCs. */
class EroFiguresTest {
    /** Site 1 sends e1 to site 2 and e2 to site 3, whose answer brings e2 to site 4 before e1 has got there. */
    @Test
    void figure6DeliversTheEventThatAPlainClockWouldLose() throws RTIexception {
        try (World world = new World(Kind.ERO)) {
            Actor one = world.join("1", "");
            Actor two = world.join("2", "A");
            Actor three = world.join("3", "B");
            Actor four = world.join("4", "ABC");
            delaysToObserver(world, 90, 40, 10);
            two.on("e1", () -> two.send('C', "e3"));
            three.on("e2", () -> three.send('C', "e4"));
            one.send('A', "e1");
            one.send('B', "e2");
            world.run(60);
            assertThat(four.heard).containsExactly("e2", "e4", "e1", "e3");
            world.settle();
            assertThat(four.heard).hasSize(4);
        }
    }

    @Test
    void inCase1OfFigure7EroErrsOnlyWhereReceiveOrderErrsToo() throws RTIexception {
        assertThat(figure7(Kind.RREC, "", 20, 40, 60)).isEqualTo("e e' e''");
        assertThat(figure7(Kind.ERO, "", 20, 40, 60)).isEqualTo("e e' e''");
        assertThat(figure7(Kind.RREC, "", 40, 60, 10)).isEqualTo("e'' e e'");
        assertThat(figure7(Kind.ERO, "", 40, 60, 10)).isEqualTo("e' e'' e");
    }

    @Test
    void inCase2OfFigure7EroCuresTheViolationUnlessTheThirdEventComesFirst() throws RTIexception {
        assertThat(figure7(Kind.RREC, "", 60, 20, 40)).isEqualTo("e' e'' e");
        assertThat(figure7(Kind.ERO, "", 60, 20, 40)).isEqualTo("e e' e''");
        assertThat(figure7(Kind.RREC, "", 60, 40, 10)).isEqualTo("e'' e' e");
        assertThat(figure7(Kind.ERO, "", 60, 40, 10)).isEqualTo("e' e'' e");
    }

    @Test
    void theOptionsAndCausalOrderCureBothCases() throws RTIexception {
        for (int[] delaysMs : new int[][] {{40, 60, 10}, {60, 40, 10}}) {
            assertThat(figure7(Kind.ERO, "ero.dropLateCauses=true", delaysMs)).isEqualTo("e' e''");
            assertThat(figure7(Kind.ERO, "ero.depth=2", delaysMs)).isEqualTo("e e' e''");
            assertThat(figure7(Kind.RCO, "", delaysMs)).isEqualTo("e e' e''");
        }
    }

    @Test
    void aValueThatACarriedOneHasOvertakenIsNotReflected() throws RTIexception {
        try (World world = new World(Kind.ERO)) {
            Actor one = world.join("1", "");
            Actor two = world.join("2", "");
            Actor four = world.join("4", "A");
            one.rti.publishObjectClassAttributes(one.thing, one.attributes("XY"));
            two.rti.subscribeObjectClassAttributes(two.thing, two.attributes("XY"));
            four.rti.subscribeObjectClassAttributes(four.thing, four.attributes("X"));
            ObjectInstanceHandle object = one.rti.registerObjectInstance(one.thing);
            delaysToObserver(world, 90, 10);
            two.on("new", () -> two.send('A', "answer"));
            one.rti.updateAttributeValues(object, one.values("XY"), Actor.bytes("old"));
            one.rti.updateAttributeValues(object, one.values("XY"), Actor.bytes("new"));
            world.run(200);
            assertThat(four.heard).containsExactly("new", "answer");
        }
    }

    /** Event e at site 1 causes e' at site 2, which causes e'' at site 3. Gives what site 4 is handed. */
    private static String figure7(Kind kind, String settings, int... delaysMs) throws RTIexception {
        try (World world = new World(0, kind.fom(), settings)) {
            Actor one = world.join("1", "");
            Actor two = world.join("2", "A");
            Actor three = world.join("3", "B");
            Actor observer = world.join("4", "ABC");
            delaysToObserver(world, delaysMs);
            two.on("e", () -> two.send('B', "e'"));
            three.on("e'", () -> three.send('C', "e''"));
            one.send('A', "e");
            world.run(200);
            return String.join(" ", observer.heard);
        }
    }

    private static void delaysToObserver(World world, int... delaysMs) {
        for (int site = 1; site <= delaysMs.length; site++) {
            world.delay(Integer.toString(site), "4", Delay.fixed(delaysMs[site - 1] * World.MS));
        }
    }
}
