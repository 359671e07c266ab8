package org.ordo.conformance.scenarios;

import static org.ordo.conformance.Checks.bytes;
import static org.ordo.conformance.Checks.equal;
import static org.ordo.conformance.Fom.URGENT;

import hla.rti1516_2025.AttributeHandleSet;
import hla.rti1516_2025.InteractionClassHandle;
import hla.rti1516_2025.InteractionClassHandleSet;
import hla.rti1516_2025.MessageRetractionHandle;
import hla.rti1516_2025.MessageRetractionReturn;
import hla.rti1516_2025.ObjectClassHandle;
import hla.rti1516_2025.ObjectInstanceHandle;
import hla.rti1516_2025.ParameterHandleValueMap;
import hla.rti1516_2025.RTIambassador;
import hla.rti1516_2025.TransportationTypeHandle;
import hla.rti1516_2025.time.HLAfloat64Time;
import hla.rti1516_2025.time.HLAfloat64TimeFactory;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ordo.conformance.Callback;
import org.ordo.conformance.Checks;
import org.ordo.conformance.Federate;
import org.ordo.conformance.Fom;
import org.ordo.conformance.Stage;

/** A test federate's verbs in the types of the 2025 API, for the services that only that version has. */
final class Modern {
    static final String DIRECTED = "receiveDirectedInteraction";

    final Federate federate;
    final RTIambassador rti;

    Modern(Federate federate) {
        this.federate = federate;
        rti = federate.rti2025();
    }

    /** Creates the federation from the kit's FOM, where Message, Urgent and Event may be directed at a Vehicle. */
    static void createWithDirectedInteractions(Stage s) throws Exception {
        String directed = Stream.of("Message", URGENT, "Event")
                .map(name -> Fom.named("directedInteraction", "HLAinteractionRoot." + name))
                .collect(Collectors.joining());
        s.create(
                s.connect("creator"),
                HLAfloat64TimeFactory.NAME,
                Fom.kit(),
                module("Directed", Fom.objects(Fom.objectClass("Vehicle", directed))));
    }

    static String module(String name, String... tables) {
        return Fom.module(name, tables).replace("IEEE1516-2010", "IEEE1516-2025");
    }

    /** Joins a federate that publishes and subscribes to a vehicle's attributes. */
    static Modern driver(Stage s, String name) throws Exception {
        return new Modern(s.join(name)
                .publish("Vehicle", "position", "fuel", "damage")
                .subscribe("Vehicle", "position", "fuel", "damage"));
    }

    ObjectClassHandle vehicle() throws Exception {
        return objectClass("Vehicle");
    }

    ObjectClassHandle objectClass(String path) throws Exception {
        return federate.in2025(ObjectClassHandle.class, federate.objectClass(path));
    }

    InteractionClassHandle interaction(String path) throws Exception {
        return federate.in2025(InteractionClassHandle.class, federate.interaction(path));
    }

    InteractionClassHandleSet interactions(String... paths) throws Exception {
        InteractionClassHandleSet set =
                rti.getInteractionClassHandleSetFactory().create();
        for (String path : paths) {
            set.add(interaction(path));
        }
        return set;
    }

    AttributeHandleSet attributes(String... names) throws Exception {
        return federate.in2025(AttributeHandleSet.class, federate.attributes(names));
    }

    ParameterHandleValueMap parameters(String... names) throws Exception {
        return federate.in2025(ParameterHandleValueMap.class, federate.parameters(names));
    }

    TransportationTypeHandle bestEffort() throws Exception {
        return federate.in2025(TransportationTypeHandle.class, federate.bestEffort());
    }

    HLAfloat64Time time(double time) throws Exception {
        return ((HLAfloat64TimeFactory) rti.getTimeFactory()).makeTime(time);
    }

    /** Gives an instance as the verbs of {@link Federate} take it. */
    hla.rti1516e.ObjectInstanceHandle old(ObjectInstanceHandle object) {
        return federate.in2010(hla.rti1516e.ObjectInstanceHandle.class, object);
    }

    ObjectInstanceHandle register(String path, Modern... discoverers) throws Exception {
        Federate[] others = Stream.of(discoverers).map(each -> each.federate).toArray(Federate[]::new);
        return federate.in2025(ObjectInstanceHandle.class, federate.register(path, others));
    }

    Modern directs(String... paths) throws Exception {
        rti.publishObjectClassDirectedInteractions(vehicle(), interactions(paths));
        return this;
    }

    Modern takesItsOwn(String... paths) throws Exception {
        rti.subscribeObjectClassDirectedInteractions(vehicle(), interactions(paths));
        return this;
    }

    Modern takesAll(String... paths) throws Exception {
        rti.subscribeObjectClassDirectedInteractionsUniversally(vehicle(), interactions(paths));
        return this;
    }

    void direct(String path, ObjectInstanceHandle object, String tag, String... names) throws Exception {
        rti.sendDirectedInteraction(interaction(path), object, parameters(names), bytes(tag));
    }

    /** Directs the interaction whose order type is TimeStamp. */
    MessageRetractionReturn directAt(ObjectInstanceHandle object, String tag, double time) throws Exception {
        return rti.sendDirectedInteraction(interaction("Event"), object, parameters("cause"), bytes(tag), time(time));
    }

    MessageRetractionHandle retractable(ObjectInstanceHandle object, String tag, double time) throws Exception {
        return Checks.present(directAt(object, tag, time).handle, "the retraction handle");
    }

    /** Waits for a directed interaction: of this class, with exactly these parameters and the values that were sent. */
    Callback receives(String path, ObjectInstanceHandle object, String tag, String... names) throws Exception {
        Callback callback = federate.gets(DIRECTED, tag).in2025().with(interaction(path), object);
        ParameterHandleValueMap sent = parameters(names);
        equal(Set.copyOf(sent.keySet()), callback.set(), "the handles that came with values");
        sent.forEach((handle, value) -> equal(value, callback.values().get(handle), "the value of " + handle));
        return callback;
    }

    Callback hears(String callback, ObjectInstanceHandle object, String... names) throws Exception {
        return federate.hears(callback, old(object), names);
    }
}
