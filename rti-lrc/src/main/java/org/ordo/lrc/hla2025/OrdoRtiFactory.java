package org.ordo.lrc.hla2025;

import hla.rti1516_2025.RTIambassador;
import hla.rti1516_2025.RtiFactory;
import hla.rti1516_2025.encoding.EncoderFactory;
import java.util.Objects;
import org.ordo.api.hla2025.OrdoAmbassador;
import org.ordo.lrc.binding.Dialers;
import org.ordo.lrc.binding.ModuleFiles;
import org.ordo.lrc.binding.ModuleReader;
import org.ordo.lrc.binding.ServiceGate;
import org.ordo.lrc.core.Lrc;
import org.ordo.lrc.hla2025.encoding.OrdoEncoderFactory;
import org.ordo.net.link.Dialer;
import org.ordo.net.wire.Standard;

/** The service by which {@code RtiFactoryFactory} finds Ordo. */
public final class OrdoRtiFactory implements RtiFactory {
    /** Makes an ambassador that reaches its executive through this dialer, whatever its settings name. */
    public static RTIambassador ambassador(Dialer dialer) {
        return ambassador(new Lrc(settings -> dialer));
    }

    /**
     * Makes the ambassador of a gateway's remote federate, whose modules come from the reader alone. The executive
     * treats it by the given standard.
     */
    public static RTIambassador ambassador(Lrc lrc, ModuleReader modules, Standard standard) {
        return ServiceGate.around(RTIambassador.class, new Ambassador(lrc, new ModuleFiles(modules), standard), lrc);
    }

    private static RTIambassador ambassador(Lrc lrc) {
        return ServiceGate.around(OrdoAmbassador.class, new Ambassador(lrc, ModuleFiles.LOCAL, Standard.HLA_2025), lrc);
    }

    @Override
    public RTIambassador getRtiAmbassador() {
        return ambassador(new Lrc(Dialers::of));
    }

    @Override
    public EncoderFactory getEncoderFactory() {
        return new OrdoEncoderFactory();
    }

    @Override
    public String rtiName() {
        return "Ordo";
    }

    @Override
    public String rtiVersion() {
        return Objects.requireNonNullElse(OrdoRtiFactory.class.getPackage().getImplementationVersion(), "unpackaged");
    }
}
