package org.ordo.lab.puck;

import hla.rti1516e.RTIambassador;
import org.ordo.exec.Executive;
import org.ordo.lab.Executives;
import org.ordo.lrc.hla2010.OrdoRtiFactory;
import org.ordo.net.virtual.VirtualNetwork;

/** A court in virtual time, for one match. */
final class VirtualCourt implements Court {
    private final Executive executive = Executives.withoutSaves();
    private final VirtualNetwork network;

    VirtualCourt(Match match) {
        network = new VirtualNetwork(match.seed(), 2 * match.limitNs());
    }

    @Override
    public long nowNs() {
        return network.nowNs();
    }

    @Override
    public long marginNs() {
        return 0;
    }

    @Override
    public RTIambassador ambassador(Line line) {
        return OrdoRtiFactory.ambassador(network.dialer(executive, line.delay(), line.delay()));
    }

    @Override
    public String settings(Line line, long seed) {
        return "embedded";
    }

    @Override
    public void host(Match match) {
        try (network) {
            for (int i = 0; i < match.game().players(); i++) {
                network.start("player" + i, new Player(match, i, this)::play);
            }
            network.run();
        }
    }
}
