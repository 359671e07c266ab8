package org.ordo.conformance;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.RtiFactory;
import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.encoding.EncoderFactory;
import hla.rti1516e.exceptions.RTIinternalError;
import org.jspecify.annotations.Nullable;
import org.ordo.conformance.bridge.Calls;
import org.ordo.conformance.bridge.Mirror;

/** The RTI under test, through one version of the API or both. */
public final class Rti {
    final Mirror mirror;
    private final RtiFactory factory;
    private final hla.rti1516_2025.@Nullable RtiFactory factory2025;
    private final boolean mixed;

    private Rti(RtiFactory factory, hla.rti1516_2025.@Nullable RtiFactory factory2025, boolean mixed) {
        this.factory = factory;
        this.factory2025 = factory2025;
        this.mixed = mixed;
        // Through the 2010 API alone a handle goes back as it came, even if it is of both versions.
        mirror = new Mirror(mixed || factory2025 == null);
    }

    /** Takes the first RTI on the class path. */
    public static Rti find(Api api) throws Exception {
        if (api == Api.HLA_2010) {
            return of(RtiFactoryFactory.getRtiFactory());
        }
        hla.rti1516_2025.RtiFactory found = hla.rti1516_2025.RtiFactoryFactory.getRtiFactory();
        return new Rti(new Mirror(false).as(RtiFactory.class, found), found, false);
    }

    /** Takes it through both versions, at which a scenario's federates take turns. Its handles must be of both. */
    public static Rti findMixed() throws Exception {
        return new Rti(RtiFactoryFactory.getRtiFactory(), hla.rti1516_2025.RtiFactoryFactory.getRtiFactory(), true);
    }

    static Rti of(RtiFactory factory) {
        return new Rti(factory, null, false);
    }

    public String name() {
        return String.valueOf(factory.rtiName());
    }

    public String version() {
        return String.valueOf(factory.rtiVersion());
    }

    /** Connects and disconnects. */
    public void probe(String settings) throws Exception {
        RTIambassador probe = factory2025 == null
                ? factory.getRtiAmbassador()
                : Calls.through(factory2025.getRtiAmbassador(), mirror, new hla.rti1516_2025.NullFederateAmbassador());
        probe.connect(new NullFederateAmbassador(), CallbackModel.HLA_EVOKED, settings);
        probe.disconnect();
    }

    Api api(int turn) {
        return factory2025 == null || (mixed && turn % 2 == 0) ? Api.HLA_2010 : Api.HLA_2025;
    }

    Object ambassador(Api api) throws RTIinternalError {
        try {
            return api == Api.HLA_2010
                    ? factory.getRtiAmbassador()
                    : factory2025().getRtiAmbassador();
        } catch (hla.rti1516_2025.exceptions.RTIinternalError e) {
            throw new RTIinternalError(e.toString(), e);
        }
    }

    EncoderFactory encoders() throws RTIinternalError {
        return factory.getEncoderFactory();
    }

    hla.rti1516_2025.RtiFactory factory2025() {
        return Checks.present(factory2025, "the 2025 API");
    }
}
