package org.ordo.sim.hla4;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.CallbackModel;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import java.net.URL;
import java.util.Map;
import org.ordo.lrc.hla2010.OrdoRtiFactory;
import org.ordo.net.link.Dialer;

/** A federate of IEEE 1516-2010. */
final class Older extends Party {
    final RTIambassador rti;

    Older(String name, Dialer dialer, String settings, boolean creates) throws Exception {
        super(name);
        rti = OrdoRtiFactory.ambassador(dialer);
        rti.connect(recorder(FederateAmbassador.class), CallbackModel.HLA_EVOKED, settings);
        if (creates) {
            rti.createFederationExecution(Depot.FEDERATION, new URL[] {Depot.FOM}, "HLAinteger64Time");
        }
        rti.joinFederationExecution(name, "party", Depot.FEDERATION);
    }

    @Override
    Object ambassador() {
        return rti;
    }

    @Override
    Class<?> api() {
        return RTIambassador.class;
    }

    @Override
    AttributeHandleSet attributes(String objectClass, String... names) throws Exception {
        AttributeHandleSet set = rti.getAttributeHandleSetFactory().create();
        for (String each : names) {
            set.add(rti.getAttributeHandle(rti.getObjectClassHandle(objectClass), each));
        }
        return set;
    }

    @Override
    void send(String interactionClass, String tag, Map<String, byte[]> parameters) throws Exception {
        InteractionClassHandle sent = rti.getInteractionClassHandle(interactionClass);
        ParameterHandleValueMap values = rti.getParameterHandleValueMapFactory().create(parameters.size());
        for (Map.Entry<String, byte[]> each : parameters.entrySet()) {
            values.put(rti.getParameterHandle(sent, each.getKey()), each.getValue());
        }
        rti.publishInteractionClass(sent);
        rti.sendInteraction(sent, values, bytes(tag));
    }
}
