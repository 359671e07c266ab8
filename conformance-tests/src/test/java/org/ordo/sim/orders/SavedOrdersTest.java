package org.ordo.sim.orders;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.exceptions.RTIexception;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.ordo.net.virtual.Delay;

/** After a restore, into the same federates or into new ones, a federation goes on as it did after the save. */
class SavedOrdersTest {
    private static final List<String> NAMES = List.of("tank", "target", "observer");

    @TempDir
    Path saves;

    /** The observer is constrained and at time 0 when the save catches "early" at 5 and "fire" at 9 on their way. */
    @ParameterizedTest
    @CsvSource({
        "BREC, 'destroyed, |, |'",
        "RREC, 'destroyed, |, |'",
        "ERO,  'destroyed, |, |'",
        "BP,   'destroyed, |, early, |, fire'",
        "RTS,  'destroyed, |, early, |, fire'",
        "RCO,  '|, early, |, fire, destroyed'",
        "RCTO, '|, early, |, fire, destroyed'"
    })
    void heldEventsAndTheirDependenciesComeBack(Kind kind, String expected) throws RTIexception {
        try (World world = start(kind)) {
            Actor tank = actor(world, "tank");
            Actor observer = actor(world, "observer");
            tank.rti.enableTimeRegulation(tank.times().makeInterval(1));
            observer.rti.enableAsynchronousDelivery();
            observer.rti.enableTimeConstrained();
            world.settle();
            tank.send('A', "early", 5);
            tank.send('A', "fire", 9);
            if (!kind.isReliable()) {
                // A save may drop best-effort messages that are on their way.
                world.settle();
            }
            save(world);
            assertThat(sequel(world)).isEqualTo(expected);
            restore(world);
            assertThat(sequel(world)).isEqualTo(expected);
            rejoin(world);
            restore(world);
            assertThat(sequel(world)).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @EnumSource(
            value = Kind.class,
            mode = EnumSource.Mode.EXCLUDE,
            names = {"BREC", "BP"})
    void whatWasSentBeforeASaveComesBeforeItAndNeverAgain(Kind kind) throws RTIexception {
        try (World world = start(kind)) {
            actor(world, "tank").send('A', "fire");
            actor(world, "target").rti.requestFederationSave("save");
            world.run(200);
            assertThat(actor(world, "observer").heard).containsExactly("fire", "federationSaved");
            for (int round = 0; round < 3; round++) {
                if (round == 2) {
                    rejoin(world);
                }
                actor(world, "tank").send('A', "lost in the restore");
                restore(world);
                // Under ERO this carries "fire", which the observer has to remember having had.
                actor(world, "target").send('B', "destroyed");
                world.run(20);
                actor(world, "target").on("again", () -> actor(world, "target").send('B', "still destroyed"));
                actor(world, "tank").send('A', "again");
                world.run(200);
                assertThat(actor(world, "observer").heard)
                        .containsExactlyElementsOf(
                                kind == Kind.RREC || kind == Kind.RTS
                                        ? List.of("destroyed", "still destroyed", "again")
                                        : List.of("destroyed", "again", "still destroyed"));
            }
        }
    }

    private World start(Kind kind) throws RTIexception {
        World world = new World(kind);
        world.startExecutive(saves);
        world.join("tank", "");
        world.join("target", "A");
        world.join("observer", "AB");
        world.delay("tank", "observer", Delay.fixed(50 * World.MS));
        return world;
    }

    /** Gives what the observer is handed, with a bar for each of its time advance requests. */
    private static String sequel(World world) throws RTIexception {
        Actor observer = actor(world, "observer");
        actor(world, "target").send('B', "destroyed");
        actor(world, "tank").advanceTo(100);
        for (long time : new long[] {6, 20}) {
            world.settle();
            observer.heard.add("|");
            observer.advanceTo(time);
        }
        world.settle();
        return String.join(", ", observer.heard);
    }

    private static void save(World world) throws RTIexception {
        actor(world, "tank").rti.requestFederationSave("save");
        awaitAll(world, "federationSaved");
    }

    private static void restore(World world) throws RTIexception {
        actor(world, "target").rti.requestFederationRestore("save");
        awaitAll(world, "federationRestored");
    }

    private static void awaitAll(World world, String callback) throws RTIexception {
        world.run(200);
        for (Actor actor : world.actors) {
            assertThat(actor.heard).endsWith(callback);
            actor.heard.clear();
        }
    }

    /** Replaces the executive and the federates, which join in another order and so under other handles. */
    private void rejoin(World world) throws RTIexception {
        world.startExecutive(saves);
        for (int i = NAMES.size() - 1; i >= 0; i--) {
            world.join(NAMES.get(i), "");
        }
    }

    private static Actor actor(World world, String name) {
        return world.actors.stream()
                .filter(actor -> actor.name.equals(name))
                .findFirst()
                .orElseThrow();
    }
}
