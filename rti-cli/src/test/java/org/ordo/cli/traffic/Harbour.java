package org.ordo.cli.traffic;

import static org.awaitility.Awaitility.await;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.CallbackModel;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.FederateHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeFactoryFactory;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.FederateInternalError;
import hla.rti1516e.exceptions.FederationExecutionAlreadyExists;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAfloat64Time;
import hla.rti1516e.time.HLAfloat64TimeFactory;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ordo.lrc.hla2010.OrdoRtiFactory;

/** A federate of the 2010 API in a federation of harbour.xml, which notes what it hears. */
@SuppressWarnings("rawtypes")
final class Harbour extends NullFederateAmbassador implements AutoCloseable {
    static final Path FOM = Path.of("src/test/resources/org/ordo/cli/harbour.xml");

    final RTIambassador rti = new OrdoRtiFactory().getRtiAmbassador();
    final List<String> heard = new ArrayList<>();
    final List<String> answers = new ArrayList<>();
    final ObjectClassHandle tugClass;

    Harbour(String federation, String name, URL... moreModules) throws Exception {
        rti.connect(this, CallbackModel.HLA_EVOKED, "embedded");
        try {
            rti.createFederationExecution(federation, FOM.toUri().toURL());
        } catch (FederationExecutionAlreadyExists e) {
            answers.add("exists");
        }
        rti.joinFederationExecution(name, "harbour", federation, moreModules);
        tugClass = rti.getObjectClassHandle("Vessel.Tug");
    }

    static HLAfloat64Time at(double time) throws RTIexception {
        return times().makeTime(time);
    }

    static HLAfloat64TimeFactory times() {
        return LogicalTimeFactoryFactory.getLogicalTimeFactory(HLAfloat64TimeFactory.class);
    }

    Harbour regulate() throws RTIexception {
        rti.enableTimeRegulation(times().makeInterval(1));
        expect("regulating");
        return this;
    }

    Harbour subscribe() throws RTIexception {
        rti.subscribeObjectClassAttributes(tugClass, attributes());
        rti.subscribeInteractionClass(rti.getInteractionClassHandle("Signal"));
        rti.subscribeInteractionClass(rti.getInteractionClassHandle("Chat"));
        return this;
    }

    ObjectInstanceHandle register(String name) throws RTIexception {
        rti.publishObjectClassAttributes(tugClass, attributes());
        rti.reserveObjectInstanceName(name);
        expect("reserved " + name);
        return rti.registerObjectInstance(tugClass, name);
    }

    AttributeHandleValueMap values(String attribute, String hex) throws RTIexception {
        AttributeHandleValueMap values = rti.getAttributeHandleValueMapFactory().create(1);
        values.put(rti.getAttributeHandle(tugClass, attribute), HexFormat.of().parseHex(hex));
        return values;
    }

    MessageRetractionHandle signal(int blasts, double time) throws RTIexception {
        InteractionClassHandle signal = rti.getInteractionClassHandle("Signal");
        rti.publishInteractionClass(signal);
        ParameterHandleValueMap values = rti.getParameterHandleValueMapFactory().create(1);
        values.put(rti.getParameterHandle(signal, "Blasts"), new byte[] {0, 0, 0, (byte) blasts});
        return rti.sendInteraction(signal, values, null, at(time)).handle;
    }

    void send(String interaction, String tag) throws RTIexception {
        InteractionClassHandle kind = rti.getInteractionClassHandle(interaction);
        rti.publishInteractionClass(kind);
        rti.sendInteraction(
                kind, rti.getParameterHandleValueMapFactory().create(0), tag.getBytes(StandardCharsets.UTF_8));
    }

    void expel(String federate) throws RTIexception {
        String name = "HLAmanager.HLAfederate.HLAservice.HLAresignFederationExecution";
        InteractionClassHandle resign = rti.getInteractionClassHandle(name);
        FederateHandle handle = rti.getFederateHandle(federate);
        byte[] encoded = new byte[handle.encodedLength()];
        handle.encode(encoded, 0);
        ParameterHandleValueMap values = rti.getParameterHandleValueMapFactory().create(2);
        values.put(rti.getParameterHandle(resign, "HLAfederate"), encoded);
        values.put(rti.getParameterHandle(resign, "HLAresignAction"), new byte[] {0, 0, 0, 2});
        rti.publishInteractionClass(resign);
        rti.sendInteraction(resign, values, null);
    }

    void expect(String answer) {
        evokeUntil(() -> answers.remove(answer));
    }

    void evokeUntil(BooleanSupplier condition) {
        await().atMost(Duration.ofSeconds(60))
                .pollInSameThread()
                .pollInterval(Duration.ofMillis(1))
                .until(() -> {
                    rti.evokeCallback(0.005);
                    return condition.getAsBoolean();
                });
    }

    AttributeHandleSet attributes() throws RTIexception {
        AttributeHandleSet attributes = rti.getAttributeHandleSetFactory().create();
        for (String name : List.of("Position", "Name", "Towing")) {
            attributes.add(rti.getAttributeHandle(tugClass, name));
        }
        return attributes;
    }

    @Override
    public void close() throws RTIexception {
        rti.resignFederationExecution(ResignAction.CANCEL_THEN_DELETE_THEN_DIVEST);
        rti.disconnect();
    }

    private void note(String what, Map<?, byte[]> values, byte[] tag, Object... more) {
        heard.add(Stream.of(
                        Stream.of(what),
                        values.values().stream().map(HexFormat.of()::formatHex),
                        Stream.of(new String(tag, StandardCharsets.UTF_8)),
                        Stream.of(more))
                .flatMap(part -> part)
                .map(part -> part instanceof HLAfloat64Time time ? "at " + time.getValue() : part.toString())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" ")));
    }

    @Override
    public void discoverObjectInstance(ObjectInstanceHandle object, ObjectClassHandle objectClass, String name) {
        heard.add("discover " + name);
    }

    @Override
    public void reflectAttributeValues(
            ObjectInstanceHandle object,
            AttributeHandleValueMap values,
            byte[] tag,
            OrderType sent,
            TransportationTypeHandle type,
            SupplementalReflectInfo info) {
        note("update", values, tag);
    }

    @Override
    public void reflectAttributeValues(
            ObjectInstanceHandle object,
            AttributeHandleValueMap values,
            byte[] tag,
            OrderType sent,
            TransportationTypeHandle type,
            LogicalTime time,
            OrderType received,
            SupplementalReflectInfo info) {
        note("update", values, tag, time);
    }

    @Override
    public void reflectAttributeValues(
            ObjectInstanceHandle object,
            AttributeHandleValueMap values,
            byte[] tag,
            OrderType sent,
            TransportationTypeHandle type,
            LogicalTime time,
            OrderType received,
            MessageRetractionHandle handle,
            SupplementalReflectInfo info) {
        note("update", values, tag, time, received);
    }

    @Override
    public void receiveInteraction(
            InteractionClassHandle kind,
            ParameterHandleValueMap values,
            byte[] tag,
            OrderType sent,
            TransportationTypeHandle type,
            SupplementalReceiveInfo info)
            throws FederateInternalError {
        try {
            note("interaction", values, tag, rti.getTransportationTypeName(type));
        } catch (RTIexception e) {
            throw new FederateInternalError("no name", e);
        }
    }

    @Override
    public void receiveInteraction(
            InteractionClassHandle kind,
            ParameterHandleValueMap values,
            byte[] tag,
            OrderType sent,
            TransportationTypeHandle type,
            LogicalTime time,
            OrderType received,
            SupplementalReceiveInfo info) {
        note("interaction", values, tag, time);
    }

    @Override
    public void receiveInteraction(
            InteractionClassHandle kind,
            ParameterHandleValueMap values,
            byte[] tag,
            OrderType sent,
            TransportationTypeHandle type,
            LogicalTime time,
            OrderType received,
            MessageRetractionHandle handle,
            SupplementalReceiveInfo info) {
        note("interaction", values, tag, time, received);
    }

    @Override
    public void removeObjectInstance(
            ObjectInstanceHandle object, byte[] tag, OrderType sent, SupplementalRemoveInfo info) {
        note("delete", Map.of(), tag);
    }

    @Override
    public void removeObjectInstance(
            ObjectInstanceHandle object,
            byte[] tag,
            OrderType sent,
            LogicalTime time,
            OrderType received,
            MessageRetractionHandle handle,
            SupplementalRemoveInfo info) {
        note("delete", Map.of(), tag, time, received);
    }

    @Override
    public void provideAttributeValueUpdate(ObjectInstanceHandle object, AttributeHandleSet attributes, byte[] tag) {
        answers.add("provide " + attributes.size());
    }

    @Override
    public void objectInstanceNameReservationSucceeded(String name) {
        answers.add("reserved " + name);
    }

    @Override
    public void timeRegulationEnabled(LogicalTime time) {
        answers.add("regulating");
    }

    @Override
    public void timeConstrainedEnabled(LogicalTime time) {
        answers.add("constrained");
    }

    @Override
    public void timeAdvanceGrant(LogicalTime time) {
        answers.add("granted");
    }

    @Override
    public void announceSynchronizationPoint(String label, byte[] tag) {
        answers.add("announced");
    }

    @Override
    public void federationSynchronized(String label, FederateHandleSet failed) {
        answers.add("synchronized");
    }

    @Override
    public void initiateFederateSave(String label) {
        answers.add("save");
    }

    @Override
    public void federationSaved() {
        answers.add("saved");
    }

    @Override
    public void initiateFederateRestore(String label, String name, FederateHandle handle) {
        answers.add("restore");
    }

    @Override
    public void federationRestored() {
        answers.add("restored");
    }

    void synchronize(String label) throws RTIexception {
        rti.registerFederationSynchronizationPoint(label, null);
        expect("announced");
        rti.synchronizationPointAchieved(label);
    }
}
