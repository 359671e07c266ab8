package org.ordo.lab.ordering;

import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import org.ordo.exec.Executive;
import org.ordo.lab.Executives;
import org.ordo.lrc.hla2010.OrdoRtiFactory;
import org.ordo.net.link.Dialer;
import org.ordo.net.virtual.Delay;
import org.ordo.net.virtual.VirtualNetwork;

/** A stage in virtual time, on one thread: a federate evokes at the instant at which something reaches it. */
final class VirtualStage implements Stage {
    private static final long LOOK_NS = 1000 * Script.MS;

    private final Executive executive = Executives.withoutSaves();
    private final VirtualNetwork network;
    private final BiFunction<String, String, Delay> delays;
    private final List<Evoker> evokers = new ArrayList<>();

    private final class Evoker implements Runnable {
        final RTIambassador rti;
        /** A call that waits for the executive must not be evoked into, so nobody is woken between plays. */
        boolean asleep;

        Evoker(Dialer dialer) {
            rti = OrdoRtiFactory.ambassador(WatchedLink.dialer(dialer, this::wake));
        }

        @Override
        public void run() {
            try {
                boolean more = true;
                while (more) {
                    more = rti.evokeCallback(0);
                }
            } catch (RTIexception e) {
                throw new IllegalStateException(e);
            }
            asleep = true;
        }

        private void wake() {
            if (asleep) {
                asleep = false;
                network.schedule(0, this);
            }
        }
    }

    VirtualStage(BiFunction<String, String, Delay> delays, long seed) {
        this.delays = delays;
        network = new VirtualNetwork(seed, Long.MAX_VALUE / 4);
        network.meshes().setDelays(delays);
    }

    @Override
    public RTIambassador ambassador(String federate) {
        Evoker evoker = new Evoker(network.dialer(
                executive, delays.apply(federate, Script.EXECUTIVE), delays.apply(Script.EXECUTIVE, federate)));
        evokers.add(evoker);
        return evoker.rti;
    }

    @Override
    public long nowNs() {
        return network.nowNs();
    }

    @Override
    public void schedule(int federate, long delayNs, Runnable task) {
        network.schedule(delayNs, task);
    }

    @Override
    public void play(BooleanSupplier isOver) {
        evokers.forEach(evoker -> network.schedule(0, evoker));
        // Running until nothing is due would sit out the LRCs' long timeouts.
        do {
            network.sleep(LOOK_NS);
        } while (!isOver.getAsBoolean());
        evokers.forEach(evoker -> evoker.asleep = false);
    }

    @Override
    public void close() {
        network.close();
    }
}
