package org.ordo.sim.hla4;

import hla.rti1516_2025.AttributeHandleSet;
import hla.rti1516_2025.AttributeHandleValueMap;
import hla.rti1516_2025.CallbackModel;
import hla.rti1516_2025.FederateAmbassador;
import hla.rti1516_2025.InteractionClassHandle;
import hla.rti1516_2025.InteractionClassHandleSet;
import hla.rti1516_2025.MessageRetractionReturn;
import hla.rti1516_2025.ObjectClassHandle;
import hla.rti1516_2025.ObjectInstanceHandle;
import hla.rti1516_2025.ParameterHandleValueMap;
import hla.rti1516_2025.RTIambassador;
import hla.rti1516_2025.RtiConfiguration;
import hla.rti1516_2025.time.HLAinteger64Time;
import hla.rti1516_2025.time.HLAinteger64TimeFactory;
import java.util.Map;
import org.ordo.lrc.hla2025.OrdoRtiFactory;
import org.ordo.net.link.Dialer;

/** A federate of HLA 4. */
final class Newer extends Party {
    static final String DIRECTED = "receiveDirectedInteraction";

    final RTIambassador rti;
    final ObjectClassHandle truck;

    Newer(String name, Dialer dialer, String settings, boolean creates) throws Exception {
        super(name);
        rti = OrdoRtiFactory.ambassador(dialer);
        rti.connect(
                recorder(FederateAmbassador.class),
                CallbackModel.HLA_EVOKED,
                RtiConfiguration.createConfiguration().withAdditionalSettings(settings));
        if (creates) {
            rti.createFederationExecution(Depot.FEDERATION, "org/ordo/sim/hla4/depot.xml", "HLAinteger64Time");
        }
        rti.joinFederationExecution(name, "party", Depot.FEDERATION);
        truck = rti.getObjectClassHandle("Truck");
    }

    /** Declares all of a truck, directs both classes at trucks, and takes them for those that it has a part of. */
    Newer drive() throws Exception {
        publish("Truck", "load", "fuel");
        subscribe("Truck", "load", "fuel");
        rti.publishObjectClassDirectedInteractions(truck, classes("Order", "Appointment"));
        rti.subscribeObjectClassDirectedInteractions(truck, classes("Order", "Appointment"));
        return this;
    }

    Newer watch() throws Exception {
        rti.subscribeObjectClassDirectedInteractionsUniversally(truck, classes("Order", "Appointment"));
        return this;
    }

    InteractionClassHandleSet classes(String... names) throws Exception {
        InteractionClassHandleSet set =
                rti.getInteractionClassHandleSetFactory().create();
        for (String each : names) {
            set.add(rti.getInteractionClassHandle(each));
        }
        return set;
    }

    void order(ObjectInstanceHandle object, String tag) throws Exception {
        rti.sendDirectedInteraction(rti.getInteractionClassHandle("Order"), object, noParameters(), bytes(tag));
    }

    MessageRetractionReturn directAt(String interactionClass, ObjectInstanceHandle object, String tag, long time)
            throws Exception {
        return rti.sendDirectedInteraction(
                rti.getInteractionClassHandle(interactionClass), object, noParameters(), bytes(tag), time(time));
    }

    void update(ObjectInstanceHandle object, String attribute, String tag) throws Exception {
        AttributeHandleValueMap values = rti.getAttributeHandleValueMapFactory().create(1);
        values.put(rti.getAttributeHandle(truck, attribute), bytes(tag));
        rti.updateAttributeValues(object, values, bytes(tag));
    }

    HLAinteger64Time time(long value) throws Exception {
        return times().makeTime(value);
    }

    HLAinteger64TimeFactory times() throws Exception {
        return (HLAinteger64TimeFactory) rti.getTimeFactory();
    }

    ParameterHandleValueMap noParameters() throws Exception {
        return rti.getParameterHandleValueMapFactory().create(0);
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
