package org.ordo.sim.orders;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ordo.net.virtual.Delay;

/** The anomalies of Fujimoto's lecture "Ordering Messages in Distributed Virtual Environments", in every category. */
class AnomaliesTest {
    private static final Delay SLOW = Delay.fixed(40 * World.MS);

    private Kind kind;
    private World world;

    private interface Story {
        boolean endsWell() throws RTIexception;
    }

    @Test
    void theTargetIsDestroyedBeforeTheTankFires() throws RTIexception {
        assertThat(cures(() -> {
                    Actor tank = world.join("tank", "");
                    Actor target = world.join("target", "A");
                    Actor observer = world.join("observer", "AB");
                    world.delay("tank", "observer", SLOW);
                    target.on("fire", () -> send(target, 'B', "destroyed"));
                    begin();
                    send(tank, 'A', "fire");
                    run(200);
                    return inOrder(observer, "fire", "destroyed");
                }))
                .containsExactly(Kind.RTS, Kind.RCO, Kind.ERO, Kind.RCTO);
    }

    @Test
    void twoPilotsDisagreeOnWhichAircraftTookOffFirst() throws RTIexception {
        assertThat(cures(() -> {
                    Actor one = world.join("aircraft 1", "");
                    Actor two = world.join("aircraft 2", "");
                    Actor pilot = world.join("pilot 1", "A");
                    Actor wingman = world.join("pilot 2", "A");
                    world.delay("aircraft 1", "pilot 1", SLOW);
                    world.delay("aircraft 2", "pilot 2", SLOW);
                    begin();
                    send(one, 'A', "one");
                    send(two, 'A', "two");
                    run(200);
                    return inOrder(pilot, "one", "two") == inOrder(wingman, "one", "two");
                }))
                .containsExactly(Kind.RTS, Kind.RCTO);
    }

    @Test
    void theSecondTargetToComeIntoRangeIsFiredUpon() throws RTIexception {
        assertThat(cures(() -> {
                    Actor gunner = world.join("A", "A");
                    Actor first = world.join("B", "", SLOW);
                    Actor second = world.join("C", "");
                    world.delay("B", "A", SLOW);
                    begin();
                    send(first, 'A', "B in range");
                    run(10);
                    send(second, 'A', "C in range");
                    run(300);
                    return inOrder(gunner, "B in range", "C in range");
                }))
                .containsExactly(Kind.RTS);
    }

    @Test
    void theMainAttackIsSeenBeforeTheDiversion() throws RTIexception {
        assertThat(cures(() -> {
                    Actor commander = world.join("A", "");
                    Actor diversion = world.join("B", "A", SLOW);
                    Actor main = world.join("C", "A");
                    Actor enemy = world.join("enemy", "B");
                    world.delay("B", "enemy", SLOW);
                    begin();
                    send(commander, 'A', "orders");
                    run(300);
                    assertThat(diversion.heard).isEqualTo(main.heard).containsExactly("orders");
                    send(diversion, 'B', "diversion");
                    run(10);
                    send(main, 'B', "main attack");
                    run(300);
                    return inOrder(enemy, "diversion", "main attack");
                }))
                .containsExactly(Kind.RTS);
    }

    private List<Kind> cures(Story story) throws RTIexception {
        List<Kind> cures = new ArrayList<>();
        for (Kind each : Kind.values()) {
            kind = each;
            try (World fresh = new World(each)) {
                world = fresh;
                if (story.endsWell()) {
                    cures.add(each);
                }
            }
        }
        return cures;
    }

    private void begin() throws RTIexception {
        for (Actor actor : kind == Kind.RTS ? world.actors : List.<Actor>of()) {
            actor.rti.enableTimeRegulation(actor.times().makeInterval(1));
            actor.rti.enableTimeConstrained();
        }
        world.settle();
        // A sender's first message also waits for a marker through the executive, which would hide the race.
        for (Actor actor : world.actors) {
            send(actor, 'A', "hello");
            send(actor, 'B', "hello");
        }
        run(300);
        world.actors.forEach(actor -> actor.heard.clear());
    }

    /** Logical time follows the clock, in milliseconds. */
    private void run(int durationMs) throws RTIexception {
        for (int ms = 0; ms < durationMs; ms++) {
            for (Actor actor : world.actors) {
                if (kind == Kind.RTS && !actor.advancing) {
                    actor.advanceTo(world.nowMs());
                }
            }
            world.run(1);
        }
    }

    private void send(Actor sender, char letter, String tag) throws RTIexception {
        sender.send(letter, tag, world.nowMs() + 2);
    }

    private static boolean inOrder(Actor observer, String first, String second) {
        assertThat(observer.heard).containsExactlyInAnyOrder(first, second);
        return observer.heard.get(0).equals(first);
    }
}
