package org.ordo.system;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.CallbackModel;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionReturn;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.exceptions.FederationExecutionAlreadyExists;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAinteger64Time;
import hla.rti1516e.time.HLAinteger64TimeFactory;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.ordo.lrc.hla2010.OrdoRtiFactory;
import org.ordo.net.link.Dialer;

/** A federate of sea.xml that records its callbacks, with short verbs for what many tests do. */
final class Sailor {
    static final Duration PATIENCE = Duration.ofSeconds(30);

    final RTIambassador rti;

    /** Null for a federate that the standard factory made. */
    final Tap tap;

    private final CallbackModel model;
    private final BlockingQueue<Heard> heard = new LinkedBlockingQueue<>();
    private volatile Consumer<Heard> listener = heard::add;
    private final FederateAmbassador ambassador = (FederateAmbassador) Proxy.newProxyInstance(
            getClass().getClassLoader(), new Class<?>[] {FederateAmbassador.class}, (proxy, method, arguments) -> {
                listener.accept(new Heard(method.getName(), arguments == null ? List.of() : Arrays.asList(arguments)));
                return null;
            });

    Sailor(CallbackModel model) throws RTIexception {
        this.model = model;
        tap = null;
        rti = RtiFactoryFactory.getRtiFactory().getRtiAmbassador();
    }

    Sailor(CallbackModel model, Dialer dialer) {
        this.model = model;
        tap = new Tap(dialer);
        rti = OrdoRtiFactory.ambassador(tap);
    }

    static byte[] tag(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    Sailor connect(String settings) throws RTIexception {
        rti.connect(ambassador, model, settings);
        return this;
    }

    /** Joins with its name as its type, and creates the federation if need be. */
    Sailor join(String name, String federation, String... modules) throws Exception {
        try {
            rti.createFederationExecution(federation, Models.of("sea.xml"), HLAinteger64TimeFactory.NAME);
        } catch (FederationExecutionAlreadyExists expected) {
            // Another federate came first.
        }
        rti.joinFederationExecution(name, name, federation, Models.of(modules));
        return this;
    }

    /** Shows each later callback to a filter, and records only those that pass. */
    void filter(Predicate<Heard> keep) {
        listener = callback -> {
            if (keep.test(callback)) {
                heard.add(callback);
            }
        };
    }

    /** Takes the callbacks up to and including the next of one kind. */
    List<Heard> takeThrough(String callback) throws Exception {
        List<Heard> taken = new ArrayList<>();
        long deadlineNs = System.nanoTime() + PATIENCE.toNanos();
        while (System.nanoTime() - deadlineNs < 0) {
            boolean evoked = model == CallbackModel.HLA_EVOKED;
            Heard next = heard.poll(evoked ? 0 : 100, TimeUnit.MILLISECONDS);
            if (next != null) {
                taken.add(next);
                if (next.callback().equals(callback)) {
                    return taken;
                }
            } else if (evoked) {
                rti.evokeCallback(0.1);
            }
        }
        throw new AssertionError("No " + callback + " came, after " + taken.size() + " other callbacks: "
                + taken.stream().limit(10).map(Heard::callback).toList());
    }

    List<String> hearThrough(String callback) throws Exception {
        return takeThrough(callback).stream().map(Heard::toString).toList();
    }

    Heard await(String callback) throws Exception {
        List<Heard> taken = takeThrough(callback);
        return taken.get(taken.size() - 1);
    }

    /** Takes every callback that the executive has issued so far. */
    List<Heard> takeAll() throws Exception {
        rti.listFederationExecutions();
        List<Heard> taken = takeThrough("reportFederationExecutions");
        return taken.subList(0, taken.size() - 1);
    }

    /** Returns once the executive has handled everything that this federate has sent. */
    void flush() throws RTIexception {
        rti.getAutomaticResignDirective();
    }

    void synchronize(String label) throws Exception {
        await("announceSynchronizationPoint");
        rti.synchronizationPointAchieved(label);
        await("federationSynchronized");
    }

    HLAinteger64Time time(long value) throws RTIexception {
        return ((HLAinteger64TimeFactory) rti.getTimeFactory()).makeTime(value);
    }

    /** Regulates with a lookahead of 1. */
    Sailor regulate() throws Exception {
        rti.enableTimeRegulation(rti.getTimeFactory().makeEpsilon());
        await("timeRegulationEnabled");
        return this;
    }

    Sailor constrain() throws Exception {
        rti.enableTimeConstrained();
        await("timeConstrainedEnabled");
        return this;
    }

    /** Advances, and gives what it heard on the way. */
    List<String> advanceTo(long time) throws Exception {
        rti.timeAdvanceRequest(time(time));
        return hearThrough("timeAdvanceGrant");
    }

    Sailor publish(String interactionClass) throws RTIexception {
        rti.publishInteractionClass(rti.getInteractionClassHandle(interactionClass));
        return this;
    }

    Sailor subscribe(String interactionClass) throws RTIexception {
        rti.subscribeInteractionClass(rti.getInteractionClassHandle(interactionClass));
        return this;
    }

    void send(String interactionClass, String text) throws RTIexception {
        rti.sendInteraction(rti.getInteractionClassHandle(interactionClass), noParameters(), tag(text));
    }

    MessageRetractionReturn signal(String text, LogicalTime<?, ?> time) throws RTIexception {
        return rti.sendInteraction(rti.getInteractionClassHandle("Signal"), noParameters(), tag(text), time);
    }

    ObjectClassHandle shipClass() throws RTIexception {
        return rti.getObjectClassHandle("Ship");
    }

    AttributeHandle attribute(String name) throws RTIexception {
        return rti.getAttributeHandle(shipClass(), name);
    }

    AttributeHandleSet attributes(String... names) throws RTIexception {
        AttributeHandleSet set = rti.getAttributeHandleSetFactory().create();
        for (String name : names) {
            set.add(attribute(name));
        }
        return set;
    }

    Sailor publishShips() throws RTIexception {
        rti.publishObjectClassAttributes(shipClass(), attributes("Position", "Cargo"));
        return this;
    }

    Sailor subscribeShips() throws RTIexception {
        rti.subscribeObjectClassAttributes(shipClass(), attributes("Position", "Cargo"));
        return this;
    }

    AttributeHandleValueMap valueOf(String attribute) throws RTIexception {
        AttributeHandleValueMap values = rti.getAttributeHandleValueMapFactory().create(1);
        values.put(attribute(attribute), tag(attribute));
        return values;
    }

    /** Does this federate's part in a save, once it is told to. */
    void save() throws Exception {
        await("initiateFederateSave");
        rti.federateSaveBegun();
        rti.federateSaveComplete();
    }

    private ParameterHandleValueMap noParameters() throws RTIexception {
        return rti.getParameterHandleValueMapFactory().create(0);
    }
}
