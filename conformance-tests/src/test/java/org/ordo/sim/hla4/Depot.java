package org.ordo.sim.hla4;

import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ordo.exec.Executive;
import org.ordo.exec.ExecutiveOptions;
import org.ordo.net.link.Dialer;
import org.ordo.net.virtual.Delay;
import org.ordo.net.virtual.VirtualNetwork;

/** A federation of both standards in virtual time: a real executive and real LRCs. */
final class Depot implements AutoCloseable {
    static final long MS = 1_000_000;
    static final String FEDERATION = "Depot";
    static final URL FOM = Depot.class.getResource("depot.xml");

    final VirtualNetwork network = new VirtualNetwork(0, 600_000 * MS);
    final String settings;

    private final Path saves;
    private final List<Party> parties = new ArrayList<>();
    private final Map<List<String>, Delay> delays = new HashMap<>();
    private Executive executive;

    Depot(String settings, Path saves) {
        this.settings = "embedded;" + settings;
        this.saves = saves;
        network.meshes().setDelays((from, to) -> delays.getOrDefault(List.of(from, to), Delay.fixed(MS)));
        restart();
    }

    Depot(String settings) {
        this(settings, Path.of("target", "no-saves"));
    }

    /** Leaves the executive and its federates behind. */
    void restart() {
        executive = new Executive(new ExecutiveOptions(saves, Depot.class.getClassLoader()));
        parties.clear();
    }

    Newer newer(String name) throws Exception {
        return joined(new Newer(name, dialer(), settings, parties.isEmpty()));
    }

    Older older(String name) throws Exception {
        return joined(new Older(name, dialer(), settings, parties.isEmpty()));
    }

    /** Gives the direct path delays that let its messages race the executive's. */
    void jitter() {
        network.meshes().setDelays((from, to) -> Delay.uniform(0, 8 * MS));
    }

    void delay(String from, String to, long delayMs) {
        delays.put(List.of(from, to), Delay.fixed(delayMs * MS));
    }

    /** Lets time pass, while every federate evokes each millisecond. */
    void run(int durationMs) throws Exception {
        for (int ms = 0; ms < durationMs; ms++) {
            network.sleep(MS);
            evokeAll();
        }
    }

    /** Runs until nothing is on its way and no callback is pending. */
    void settle() throws Exception {
        // An evoke that carries out a manager's order sends without a callback, so one quiet round is not enough.
        for (int quietRounds = 0; quietRounds < 2; ) {
            network.run();
            quietRounds = evokeAll() ? 0 : quietRounds + 1;
        }
    }

    void save() throws Exception {
        parties.get(0).call("requestFederationSave", "evening");
        settle();
        for (Party party : parties) {
            party.call("federateSaveBegun");
            party.call("federateSaveComplete");
        }
        settle();
        parties.forEach(party -> party.only("federationSaved"));
    }

    void restore() throws Exception {
        parties.get(0).call("requestFederationRestore", "evening");
        settle();
        for (Party party : parties) {
            party.call("federateRestoreComplete");
        }
        settle();
        parties.forEach(party -> party.only("federationRestored"));
    }

    @Override
    public void close() {
        network.close();
    }

    private Dialer dialer() {
        return network.dialer(executive, Delay.fixed(MS), Delay.fixed(MS));
    }

    private <T extends Party> T joined(T party) throws Exception {
        parties.add(party);
        settle();
        return party;
    }

    private boolean evokeAll() throws Exception {
        boolean any = false;
        for (Party party : parties) {
            any |= party.evoke();
        }
        return any;
    }
}
