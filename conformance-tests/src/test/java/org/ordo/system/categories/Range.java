package org.ordo.system.categories;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.exceptions.RTIexception;
import java.nio.file.Path;
import org.ordo.api.OrdoAmbassador;
import org.ordo.exec.Executive;
import org.ordo.exec.ExecutiveOptions;
import org.ordo.exec.flow.FlowLimits;
import org.ordo.exec.save.SaveDirectory;
import org.ordo.lrc.hla2010.OrdoRtiFactory;
import org.ordo.net.virtual.Delay;
import org.ordo.net.virtual.VirtualNetwork;

/** A federation in virtual time, with 1 ms to the executive and 3 ms between federates. */
final class Range implements AutoCloseable {
    static final long MS = 1_000_000;
    static final FlowLimits SMALL = new FlowLimits(16 << 10, 32 << 10, 128 << 10, 100 * MS, 1000 * MS);

    final VirtualNetwork network = new VirtualNetwork(1, 1_000_000 * MS);
    private final Executive executive;
    private final String creatorSettings;
    private boolean created;

    Range(String creatorSettings) {
        this(creatorSettings, FlowLimits.DEFAULT);
    }

    Range(String creatorSettings, FlowLimits limits) {
        this.creatorSettings = creatorSettings;
        executive = new Executive(new ExecutiveOptions(
                new SaveDirectory(Path.of("target", "saves")), Range.class.getClassLoader(), limits));
        network.meshes().setDelays((from, to) -> Delay.fixed(3 * MS));
    }

    Gunner join(String name) throws RTIexception {
        return join(name, created ? "" : creatorSettings);
    }

    Gunner join(String name, String settings) throws RTIexception {
        OrdoAmbassador rti = OrdoAmbassador.of(
                OrdoRtiFactory.ambassador(network.dialer(executive, Delay.fixed(MS), Delay.fixed(MS))));
        Gunner gunner = new Gunner(rti);
        rti.connect(gunner, CallbackModel.HLA_EVOKED, "localhost;" + settings);
        if (!created) {
            rti.createFederationExecution("range", Range.class.getResource("range.xml"));
            created = true;
        }
        rti.joinFederationExecution(name, "gunner", "range");
        gunner.declare();
        return gunner;
    }

    @Override
    public void close() {
        network.close();
    }
}
