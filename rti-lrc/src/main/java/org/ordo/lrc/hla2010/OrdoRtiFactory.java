package org.ordo.lrc.hla2010;

import hla.rti1516e.RTIambassador;
import hla.rti1516e.RtiFactory;
import hla.rti1516e.encoding.EncoderFactory;
import java.util.Objects;
import org.ordo.api.ClockTuning;
import org.ordo.api.OrdoAmbassador;
import org.ordo.api.RealTime;
import org.ordo.api.predictive.Arbitration;
import org.ordo.lrc.binding.Dialers;
import org.ordo.lrc.binding.ServiceGate;
import org.ordo.lrc.core.Lrc;
import org.ordo.lrc.hla2010.encoding.OrdoEncoderFactory;
import org.ordo.net.link.Dialer;

/** The service by which {@code RtiFactoryFactory} finds Ordo. */
public final class OrdoRtiFactory implements RtiFactory {
    /** Makes an ambassador that reaches its executive through this dialer, whatever its settings name. */
    public static RTIambassador ambassador(Dialer dialer) {
        return ambassador(new Lrc(settings -> dialer));
    }

    private static RTIambassador ambassador(Lrc lrc) {
        return ServiceGate.around(
                OrdoAmbassador.class, new Ambassador(lrc), lrc, Arbitration.class, RealTime.class, ClockTuning.class);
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
