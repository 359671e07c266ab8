package org.ordo.sim.orders;

import hla.rti1516e.exceptions.RTIexception;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.ordo.net.virtual.Delay;

/** One seeded run of {@link Brawler}s, with a delay of its own for each pair, from next to none to 100 ms and more. */
final class Brawl {
    static final boolean TRACE = Boolean.getBoolean("ordo.orders.trace");

    private static final int FOUNDERS = 4;

    /** Who chooses the category. */
    enum Chooser {
        FOM,
        EACH_SEND,
        SUBSCRIBER
    }

    final Kind kind;
    final World world;
    final Witness witness;
    final Chooser chooser;
    /** Whether messages have times, which the constrained among the federates make them wait for. */
    final boolean timed;

    private final SplittableRandom dice;
    private final long seed;
    private final List<Brawler> brawlers = new ArrayList<>();

    Brawl(Kind kind, long seed) {
        this.kind = kind;
        this.seed = seed;
        dice = new SplittableRandom(seed);
        Chooser drawn = Chooser.values()[dice.nextInt(3)];
        // A subscriber cannot demand timestamps, and what it weakens is sent reliably all the same.
        chooser = drawn == Chooser.SUBSCRIBER && kind != Kind.RCO && kind != Kind.ERO ? Chooser.FOM : drawn;
        timed = dice.nextInt(3) == 0 || kind == Kind.RTS || kind == Kind.BP;
        URL fom = chooser == Chooser.FOM ? kind.fom() : Kind.RREC.fom();
        world = new World(seed, fom, "ero.depth=" + (1 + dice.nextInt(3)));
        witness = new Witness(kind == Kind.ERO);
    }

    Witness run() throws RTIexception {
        try (world) {
            world.network.meshes().setDelays(this::delay);
            if (dice.nextInt(8) == 0) {
                world.network.meshes().setBlocked((from, to) -> from.equals("f1") || to.equals("f2"));
            }
            for (int i = 0; i < FOUNDERS; i++) {
                newBrawler().enter(delay("executive", "f" + i));
            }
            brawlers.forEach(Brawler::start);
            world.settle();
            for (Brawler brawler : brawlers) {
                brawler.finish();
            }
            world.settle();
        }
        witness.end();
        return witness;
    }

    /** The first federate stays, so that the federation is never created twice. */
    boolean mayLeave(Brawler brawler) {
        return brawlers.indexOf(brawler) > 0 && brawlers.size() < FOUNDERS + 3;
    }

    void admitNewcomer() {
        Brawler newcomer = newBrawler();
        world.network.schedule(0, () -> {
            World.unchecked(() -> newcomer.enter(delay("executive", newcomer.name)));
            newcomer.start();
        });
    }

    private Brawler newBrawler() {
        brawlers.add(new Brawler(this, "f" + brawlers.size(), dice.split()));
        return brawlers.get(brawlers.size() - 1);
    }

    private Delay delay(String from, String to) {
        long scaleNs = (from.equals("executive") ? 100_000L : 400_000L)
                << new SplittableRandom(seed * 1_000_003 + (from + to).hashCode()).nextInt(9);
        return Delay.exponential(scaleNs, scaleNs / 2);
    }
}
