package org.ordo.soak;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.CallbackModel;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.ConnectionFailed;
import hla.rti1516e.exceptions.FederationExecutionAlreadyExists;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAinteger64Time;
import hla.rti1516e.time.HLAinteger64TimeFactory;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;

/** One membership of a soak's federate. It is time-stepped, and sends two numbered series to all the others. */
@SuppressWarnings("rawtypes") // The standard's callbacks take raw times.
final class Member extends NullFederateAmbassador {
    private static final String FEDERATION = "soak";
    private static final long STEP_NS = TimeUnit.MILLISECONDS.toNanos(200);
    private static final int COUNTS_IN_A_STEP = 30;
    private static final int UPDATES_IN_A_STEP = 10;
    private static final int LOAD_BYTES = 200;
    /** Faults can follow each other, but no row of them holds time for this long. */
    private static final long HANG_SECONDS = 180;
    /** In topology direct, a subscription waits only so long for a sender that is stopped or cut off. */
    private static final long DIRECT_GRACE_MS = 2 * Host.SILENCE_MS;

    private final RTIambassador rti;
    private final Queue<String> orders;
    private final String name;
    private final Ledger ledger = new Ledger(breach -> Parent.tell(Parent.BREACH, breach));
    private final List<Mark> expected = new ArrayList<>();
    private Mark counts;
    private Mark updates;
    private long time;
    private boolean waiting;
    private boolean sending = true;

    private Member(RTIambassador rti, Queue<String> orders, String name) {
        this.rti = rti;
        this.orders = orders;
        this.name = name;
        counts = Mark.first(name + "/counts");
        updates = Mark.first(name + "/updates");
    }

    /** Takes a name and the settings. After a loss it joins again, with the same ambassador. */
    public static void main(String[] arguments) throws RTIexception, InterruptedException {
        Queue<String> orders = new ConcurrentLinkedQueue<>();
        Parent.listen(orders::add);
        RTIambassador rti = RtiFactoryFactory.getRtiFactory("Ordo").getRtiAmbassador();
        for (int life = 1; ; life++) {
            try {
                new Member(rti, orders, arguments[0] + "." + life).live(arguments[1]);
            } catch (NotConnected lost) {
                Parent.tell(Parent.LOST, String.valueOf(lost.getMessage()));
            } catch (ConnectionFailed stillCutOff) {
                TimeUnit.NANOSECONDS.sleep(STEP_NS);
            }
        }
    }

    private void live(String settings) throws RTIexception {
        join(settings);
        ObjectClassHandle beacon = rti.getObjectClassHandle("Beacon");
        AttributeHandle load = rti.getAttributeHandle(beacon, "Load");
        AttributeHandleSet attributes = rti.getAttributeHandleSetFactory().create();
        attributes.add(load);
        for (String kind : List.of("Count", "Noise")) {
            rti.publishInteractionClass(rti.getInteractionClassHandle(kind));
            rti.subscribeInteractionClass(rti.getInteractionClassHandle(kind));
        }
        rti.publishObjectClassAttributes(beacon, attributes);
        rti.subscribeObjectClassAttributes(beacon, attributes);
        ledger.owedFrom(System.currentTimeMillis() + (settings.contains("direct") ? DIRECT_GRACE_MS : 0));
        ObjectInstanceHandle own = rti.registerObjectInstance(beacon);
        AttributeHandleValueMap values = rti.getAttributeHandleValueMapFactory().create(1);
        values.put(load, new byte[LOAD_BYTES]);
        Parent.tell(Parent.READY, name);
        while (true) {
            long startNs = System.nanoTime();
            if (sending) {
                send(own, values);
                rti.deleteObjectInstance(rti.registerObjectInstance(beacon), null);
            }
            rti.timeAdvanceRequest(times().makeTime(time + 1));
            awaitAnswer();
            double restSeconds = Math.max(0, STEP_NS - (System.nanoTime() - startNs)) / 1e9;
            rti.evokeMultipleCallbacks(restSeconds, restSeconds);
            obey();
        }
    }

    private void join(String settings) throws RTIexception {
        rti.connect(this, CallbackModel.HLA_EVOKED, settings);
        try {
            URL[] modules = {Member.class.getResource("soak.xml")};
            rti.createFederationExecution(FEDERATION, modules, HLAinteger64TimeFactory.NAME);
        } catch (FederationExecutionAlreadyExists expectedOfAllButOne) {
            // It outlives its members.
        }
        rti.joinFederationExecution(name, "member", FEDERATION);
        rti.enableAsynchronousDelivery();
        rti.enableTimeConstrained();
        awaitAnswer();
        rti.enableTimeRegulation(times().makeInterval(1));
        awaitAnswer();
    }

    private void send(ObjectInstanceHandle own, AttributeHandleValueMap values) throws RTIexception {
        ParameterHandleValueMap none = rti.getParameterHandleValueMapFactory().create(0);
        InteractionClassHandle count = rti.getInteractionClassHandle("Count");
        for (int i = 0; i < COUNTS_IN_A_STEP; i++) {
            byte[] tag = counts.tag();
            counts = counts.next(System.currentTimeMillis());
            rti.sendInteraction(count, none, tag);
        }
        rti.sendInteraction(rti.getInteractionClassHandle("Noise"), none, null);
        for (int i = 0; i < UPDATES_IN_A_STEP; i++) {
            byte[] tag = updates.tag();
            updates = updates.next(System.currentTimeMillis());
            rti.updateAttributeValues(own, values, tag, times().makeTime(time + 1));
        }
    }

    private void obey() {
        for (String order = orders.poll(); order != null; order = orders.poll()) {
            if (order.equals(Parent.FINISH)) {
                sending = false;
                Parent.tell(Parent.SENT, counts.text() + "," + updates.text());
            } else {
                for (String mark : order.substring(Parent.EXPECT.length() + 1).split(",", -1)) {
                    expected.add(Mark.parse(mark));
                }
                expected.removeAll(List.of(counts, updates));
            }
        }
        if (!expected.isEmpty() && expected.stream().allMatch(ledger::hasAllBefore)) {
            expected.clear();
            Parent.tell(Parent.COMPLETE, ledger.received());
        }
    }

    private void awaitAnswer() throws RTIexception {
        long startNs = System.nanoTime();
        for (waiting = true; waiting; ) {
            if (!rti.evokeCallback(1) && waiting) {
                // Evoking does not throw once the connection is lost, and this does.
                rti.queryLogicalTime();
            }
            if (System.nanoTime() - startNs > TimeUnit.SECONDS.toNanos(HANG_SECONDS)) {
                throw new IllegalStateException("Time has stood at " + time + " for " + HANG_SECONDS + " s.");
            }
        }
    }

    private HLAinteger64TimeFactory times() throws RTIexception {
        return (HLAinteger64TimeFactory) rti.getTimeFactory();
    }

    @Override
    public void timeConstrainedEnabled(LogicalTime granted) {
        timeAdvanceGrant(granted);
    }

    @Override
    public void timeRegulationEnabled(LogicalTime granted) {
        timeAdvanceGrant(granted);
    }

    @Override
    public void timeAdvanceGrant(LogicalTime granted) {
        time = ((HLAinteger64Time) granted).getValue();
        waiting = false;
    }

    @Override
    public void receiveInteraction(
            InteractionClassHandle kind,
            ParameterHandleValueMap values,
            byte[] tag,
            OrderType sent,
            TransportationTypeHandle transportation,
            SupplementalReceiveInfo info) {
        if (tag.length > 0) {
            ledger.take(Mark.of(tag));
        }
    }

    @Override
    public void reflectAttributeValues(
            ObjectInstanceHandle object,
            AttributeHandleValueMap values,
            byte[] tag,
            OrderType sent,
            TransportationTypeHandle transportation,
            LogicalTime stamp,
            OrderType received,
            MessageRetractionHandle retraction,
            SupplementalReflectInfo info) {
        ledger.take(Mark.of(tag));
    }
}
