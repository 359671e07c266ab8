package org.ordo.sim.orders;

import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ordo.exec.Executive;
import org.ordo.exec.ExecutiveOptions;
import org.ordo.net.virtual.Delay;
import org.ordo.net.virtual.VirtualNetwork;

/** A real executive and real LRCs in virtual time, in topology direct unless the settings say otherwise. */
final class World implements AutoCloseable {
    static final long MS = 1_000_000;
    static final String FEDERATION = "Orders";

    private static final Map<String, URL> FOMS = new HashMap<>();

    final VirtualNetwork network;
    final List<Actor> actors = new ArrayList<>();
    final URL fom;
    final String settings;
    Executive executive;

    private final Map<List<String>, Delay> delays = new HashMap<>();

    interface Call {
        void run() throws RTIexception;
    }

    World(long seed, URL fom, String settings) {
        this.fom = fom;
        this.settings = "embedded;topology=direct;" + settings;
        network = new VirtualNetwork(seed, 600_000 * MS);
        network.meshes().setDelays((from, to) -> delays.getOrDefault(List.of(from, to), Delay.fixed(MS)));
        startExecutive(Path.of("target", "no-saves"));
    }

    World(Kind kind) {
        this(0, kind.fom(), "");
    }

    /** Gives the FOM whose every class has that transportation and order. */
    static synchronized URL fom(String transportation, String order) {
        return FOMS.computeIfAbsent(transportation + order, key -> {
            try (InputStream template = World.class.getResourceAsStream("Orders.xml")) {
                String text = new String(template.readAllBytes(), StandardCharsets.UTF_8);
                Path file = Files.createTempFile("ordo-orders", ".xml");
                file.toFile().deleteOnExit();
                Files.writeString(
                        file, text.replace("TRANSPORTATION", transportation).replace("ORDER", order));
                return file.toUri().toURL();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** Makes a call where no checked exception can be thrown. */
    static void unchecked(Call call) {
        try {
            call.run();
        } catch (RTIexception e) {
            throw new AssertionError(e);
        }
    }

    void startExecutive(Path saves) {
        executive = new Executive(new ExecutiveOptions(saves, World.class.getClassLoader()));
        actors.clear();
    }

    void delay(String from, String to, Delay delay) {
        delays.put(List.of(from, to), delay);
    }

    /** Joins a federate that publishes everything and subscribes to the interaction classes named by the letters. */
    Actor join(String name, String classes) throws RTIexception {
        return join(name, classes, Delay.fixed(MS));
    }

    Actor join(String name, String classes, Delay toExecutive) throws RTIexception {
        Actor actor = new Actor(this, name);
        actor.join(toExecutive);
        for (char letter : Actor.letters(classes)) {
            actor.rti.subscribeInteractionClass(actor.interaction(letter));
        }
        return actor;
    }

    long nowMs() {
        return network.nowNs() / MS;
    }

    /** Lets time pass, while every federate evokes each millisecond. */
    void run(int durationMs) throws RTIexception {
        for (int ms = 0; ms < durationMs; ms++) {
            network.sleep(MS);
            evokeAll();
        }
    }

    /** Runs until nothing is on its way and no callback is pending. */
    void settle() throws RTIexception {
        do {
            network.run();
        } while (evokeAll());
    }

    @Override
    public void close() {
        network.close();
    }

    private boolean evokeAll() throws RTIexception {
        boolean any = false;
        for (Actor actor : List.copyOf(actors)) {
            any |= actor.evoke(Integer.MAX_VALUE);
        }
        return any;
    }
}
