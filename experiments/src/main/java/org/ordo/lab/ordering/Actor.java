package org.ordo.lab.ordering;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAinteger64TimeFactory;
import java.io.IOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import org.ordo.lrc.hla2010.OrdoRtiFactory;
import org.ordo.net.link.Dialer;

/** A federate of a {@link Run}. Under timestamp order its logical time follows the clock, in nanoseconds. */
@SuppressWarnings("rawtypes") // The standard's callbacks take a raw LogicalTime.
final class Actor extends NullFederateAmbassador {
    private static final String FEDERATION = "Laboratory";
    private static final long LOOKAHEAD_NS = 1;
    private static final long LEAST_STEP_NS = Script.MS;

    private final Run run;
    private final int index;
    private final Ordering ordering;
    private final RTIambassador rti;
    private final HLAinteger64TimeFactory times;
    private final ParameterHandleValueMap noParameters;
    private final List<InteractionClassHandle> classes = new ArrayList<>();
    private boolean awake = true;
    private long requestedNs;

    /** Joins. It evokes nothing until {@link #evoke} is first called. */
    Actor(Run run, int index, Script script, Ordering ordering, Dialer dialer) throws RTIexception, IOException {
        this.run = run;
        this.index = index;
        this.ordering = ordering;
        Script.Role role = script.roles().get(index);
        List<String> kinds = script.kinds();
        rti = OrdoRtiFactory.ambassador(WatchedLink.dialer(dialer, this::wake));
        // However slow a link is made, it is not to be given up for the relay.
        rti.connect(
                this,
                CallbackModel.HLA_EVOKED,
                "embedded;topology=direct;direct.timeoutMs=3600000;" + ordering.settings());
        if (index == 0) {
            rti.createFederationExecution(
                    FEDERATION, new URL[] {KindsFom.url(kinds.size())}, HLAinteger64TimeFactory.NAME);
        }
        rti.joinFederationExecution(role.name(), "actor", FEDERATION);
        times = (HLAinteger64TimeFactory) rti.getTimeFactory();
        noParameters = rti.getParameterHandleValueMapFactory().create(0);
        for (int kind = 0; kind < kinds.size(); kind++) {
            InteractionClassHandle handle = rti.getInteractionClassHandle(KindsFom.className(kind));
            classes.add(handle);
            rti.publishInteractionClass(handle);
            if (role.subscriptions().contains(kinds.get(kind))) {
                rti.subscribeInteractionClass(handle);
            }
        }
        if (ordering.managesTime()) {
            rti.enableTimeRegulation(times.makeInterval(LOOKAHEAD_NS));
            rti.enableTimeConstrained();
        }
    }

    void send(int kind, byte[] tag) throws RTIexception {
        if (ordering.stampsMessages()) {
            rti.sendInteraction(classes.get(kind), noParameters, tag, times.makeTime(run.nowNs() + LOOKAHEAD_NS));
        } else {
            rti.sendInteraction(classes.get(kind), noParameters, tag);
        }
    }

    void advance() throws RTIexception {
        requestedNs = run.nowNs();
        rti.timeAdvanceRequest(times.makeTime(requestedNs));
    }

    void evoke() throws RTIexception {
        boolean more = true;
        while (more) {
            more = rti.evokeCallback(0);
        }
        awake = false;
    }

    private void wake() {
        if (!awake) {
            awake = true;
            run.schedule(0, this::evoke);
        }
    }

    @Override
    public void timeAdvanceGrant(LogicalTime time) {
        if (!run.isOver()) {
            run.schedule(Math.max(0, requestedNs + LEAST_STEP_NS - run.nowNs()), this::advance);
        }
    }

    @Override
    public void receiveInteraction(
            InteractionClassHandle kind,
            ParameterHandleValueMap values,
            byte[] tag,
            OrderType sent,
            TransportationTypeHandle transportation,
            SupplementalReceiveInfo info) {
        run.onMessage(index, tag);
    }

    @Override
    public void receiveInteraction(
            InteractionClassHandle kind,
            ParameterHandleValueMap values,
            byte[] tag,
            OrderType sent,
            TransportationTypeHandle transportation,
            LogicalTime time,
            OrderType received,
            SupplementalReceiveInfo info) {
        run.onMessage(index, tag);
    }

    @Override
    public void receiveInteraction(
            InteractionClassHandle kind,
            ParameterHandleValueMap values,
            byte[] tag,
            OrderType sent,
            TransportationTypeHandle transportation,
            LogicalTime time,
            OrderType received,
            MessageRetractionHandle retraction,
            SupplementalReceiveInfo info) {
        run.onMessage(index, tag);
    }
}
