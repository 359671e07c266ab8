package org.ordo.sim.clocks;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAfloat64Time;
import hla.rti1516e.time.HLAfloat64TimeFactory;
import hla.rti1516e.time.HLAinteger64Time;
import hla.rti1516e.time.HLAinteger64TimeFactory;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ordo.api.ClockTuning;
import org.ordo.api.RealTime;
import org.ordo.net.virtual.VirtualNetwork;

/** A federate that writes down each callback, with the millisecond of its script at which it came. */
@SuppressWarnings("rawtypes")
final class Actor extends NullFederateAmbassador {
    final RTIambassador rti;
    final RealTime realTime;
    final ClockTuning tuning;
    final List<String> heard = new ArrayList<>();
    private final VirtualNetwork network;
    private final Set<String> signals = new HashSet<>();
    long originNs;

    Actor(RTIambassador rti, VirtualNetwork network) {
        this.rti = rti;
        this.network = network;
        realTime = RealTime.of(rti);
        tuning = ClockTuning.of(rti);
    }

    void declare() throws RTIexception {
        for (String name : List.of("Ordered", "Plain")) {
            rti.publishInteractionClass(rti.getInteractionClassHandle(name));
            rti.subscribeInteractionClass(rti.getInteractionClassHandle(name));
        }
        ObjectClassHandle thing = rti.getObjectClassHandle("Thing");
        rti.publishObjectClassAttributes(thing, attributes("Colour", "Size"));
        rti.subscribeObjectClassAttributes(thing, attributes("Colour"));
    }

    AttributeHandleSet attributes(String... names) throws RTIexception {
        AttributeHandleSet set = rti.getAttributeHandleSetFactory().create();
        for (String name : names) {
            set.add(rti.getAttributeHandle(rti.getObjectClassHandle("Thing"), name));
        }
        return set;
    }

    double nowMs() {
        return (double) (network.nowNs() - originNs) / Stage.MS;
    }

    LogicalTime time(double value) throws RTIexception {
        return rti.getTimeFactory() instanceof HLAinteger64TimeFactory whole
                ? whole.makeTime((long) value)
                : ((HLAfloat64TimeFactory) rti.getTimeFactory()).makeTime(value);
    }

    static double value(LogicalTime time) {
        return time instanceof HLAinteger64Time whole ? (double) whole.getValue() : ((HLAfloat64Time) time).getValue();
    }

    void regulate(double lookahead) throws RTIexception {
        rti.enableTimeRegulation(
                rti.getTimeFactory() instanceof HLAinteger64TimeFactory whole
                        ? whole.makeInterval((long) lookahead)
                        : ((HLAfloat64TimeFactory) rti.getTimeFactory()).makeInterval(lookahead));
        await("regulating");
    }

    void constrain() throws RTIexception {
        rti.enableTimeConstrained();
        await("constrained");
    }

    void advance(double... times) throws RTIexception {
        for (double time : times) {
            rti.timeAdvanceRequest(time(time));
            await("granted");
        }
    }

    void next(double limit) throws RTIexception {
        rti.nextMessageRequest(time(limit));
        await("granted");
    }

    void send(String tag, double time) throws RTIexception {
        rti.sendInteraction(rti.getInteractionClassHandle("Ordered"), none(), bytes(tag), time(time));
    }

    void send(String tag) throws RTIexception {
        rti.sendInteraction(rti.getInteractionClassHandle("Plain"), none(), bytes(tag));
    }

    void await(String signal) throws RTIexception {
        while (!signals.remove(signal)) {
            rti.evokeCallback(1000);
        }
    }

    void evokeUntil(double ms) throws RTIexception {
        while (nowMs() < ms) {
            rti.evokeCallback((ms - nowMs()) / 1000 + 1e-9);
        }
    }

    /** Lets time pass with no call at all. */
    void sleepUntil(double ms) {
        network.sleep((long) ((ms - nowMs()) * Stage.MS));
    }

    void save(long takesMs) throws RTIexception {
        await("save");
        rti.federateSaveBegun();
        network.sleep(takesMs * Stage.MS);
        rti.federateSaveComplete();
        await("saved");
    }

    void restore() throws RTIexception {
        await("restore");
        rti.federateRestoreComplete();
        await("restored");
    }

    static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private ParameterHandleValueMap none() throws RTIexception {
        return rti.getParameterHandleValueMapFactory().create(0);
    }

    private void note(String what) {
        heard.add(what + " @" + Math.round(nowMs()));
    }

    private void note(byte[] tag, String more) {
        note(new String(tag, StandardCharsets.UTF_8) + more);
    }

    @Override
    public void timeRegulationEnabled(LogicalTime time) {
        signals.add("regulating");
    }

    @Override
    public void timeConstrainedEnabled(LogicalTime time) {
        signals.add("constrained");
    }

    @Override
    public void timeAdvanceGrant(LogicalTime time) {
        signals.add("granted");
        note("grant " + value(time));
    }

    @Override
    public void receiveInteraction(
            InteractionClassHandle type,
            ParameterHandleValueMap values,
            byte[] tag,
            OrderType sent,
            TransportationTypeHandle by,
            SupplementalReceiveInfo info) {
        note(tag, "");
    }

    @Override
    public void receiveInteraction(
            InteractionClassHandle type,
            ParameterHandleValueMap values,
            byte[] tag,
            OrderType sent,
            TransportationTypeHandle by,
            LogicalTime time,
            OrderType received,
            SupplementalReceiveInfo info) {
        note(tag, " " + received);
    }

    @Override
    public void receiveInteraction(
            InteractionClassHandle type,
            ParameterHandleValueMap values,
            byte[] tag,
            OrderType sent,
            TransportationTypeHandle by,
            LogicalTime time,
            OrderType received,
            MessageRetractionHandle handle,
            SupplementalReceiveInfo info) {
        note(tag, " " + received);
    }

    @Override
    public void reflectAttributeValues(
            ObjectInstanceHandle object,
            AttributeHandleValueMap values,
            byte[] tag,
            OrderType sent,
            TransportationTypeHandle by,
            SupplementalReflectInfo info) {
        note(tag, " of " + values.size());
    }

    @Override
    public void removeObjectInstance(
            ObjectInstanceHandle object, byte[] tag, OrderType sent, SupplementalRemoveInfo info) {
        note("removed");
    }

    @Override
    public void announceSynchronizationPoint(String label, byte[] tag) {
        note(label);
    }

    @Override
    public void initiateFederateSave(String label) {
        signals.add("save");
    }

    @Override
    public void federationSaved() {
        signals.add("saved");
    }

    @Override
    public void initiateFederateRestore(String label, String name, FederateHandle handle) {
        signals.add("restore");
    }

    @Override
    public void federationRestored() {
        signals.add("restored");
    }
}
