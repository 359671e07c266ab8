package org.ordo.sim.predictive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ordo.sim.predictive.Table.MS;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.CallbackModel;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.FederateInternalError;
import hla.rti1516e.exceptions.FederationExecutionAlreadyExists;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RestoreInProgress;
import hla.rti1516e.exceptions.SaveInProgress;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.net.URL;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.ordo.api.predictive.Arbitration;
import org.ordo.api.predictive.Need;
import org.ordo.api.predictive.PredictiveOwnership;
import org.ordo.api.predictive.PredictiveOwnership.Strategy;
import org.ordo.lrc.hla2010.OrdoRtiFactory;
import org.ordo.net.virtual.Delay;
import org.ordo.net.virtual.VirtualLink;

/** A federate that follows a script, on a clock of its own, and logs what it calls and hears. */
final class Actor extends NullFederateAmbassador implements PredictiveOwnership.Listener {
    private static final Set<String> DIVESTITURES = Set.of(
            "unconditionalAttributeOwnershipDivestiture",
            "confirmDivestiture",
            "attributeOwnershipDivestitureIfWanted",
            "entrust");

    final String name;
    final List<Entry> log = new ArrayList<>();
    final Map<String, Long> ownedSinceNs = new TreeMap<>();
    RTIambassador rti;
    PredictiveOwnership predictive;
    ObjectInstanceHandle object;
    Need need;
    boolean gone;
    boolean pathLocking;
    /** Hides Ordo's extensions, as another RTI would. */
    boolean standardOnly;
    /** What a federate without the library does when asked to release. */
    boolean refuses;

    Consumer<Need> onAcquired = acquired -> {};
    Runnable onRestored = () -> {};

    private final Table table;
    private final Delay delay;
    private final Strategy strategy;
    private final long skewNs;
    private final NavigableMap<Long, Deque<Action>> script = new TreeMap<>();
    private final Map<AttributeHandle, String> attributes = new LinkedHashMap<>();
    private VirtualLink link;

    record Entry(long ms, String what) {}

    interface Action {
        void run() throws RTIexception;
    }

    Actor(Table table, String name, Delay delay, Strategy strategy) {
        this.table = table;
        this.name = name;
        this.delay = delay;
        this.strategy = strategy;
        skewNs = new SplittableRandom(name.hashCode()).nextLong() / 4;
        standardOnly = strategy != Strategy.ARBITRATED;
    }

    Actor at(long ms, Action action) {
        script.computeIfAbsent(ms, none -> new ArrayDeque<>()).add(action);
        return this;
    }

    /** Says at one time that attribute A will be needed at another. */
    Actor expects(long atMs, long needMs) {
        return at(atMs, () -> need = predictive.expect(object, set("A"), clockAt(needMs)));
    }

    Actor withdraws(long atMs) {
        return at(atMs, () -> need.withdraw());
    }

    Actor asks(long atMs, byte[] tag) {
        return at(atMs, () -> rti.attributeOwnershipAcquisition(object, set("A"), tag));
    }

    /** Cuts the link, whatever the federate is doing. */
    void dies(long atMs) {
        table.network.schedule(Table.ZERO_NS + atMs * MS, () -> {
            leave();
            link.cut(100 * MS);
        });
    }

    void resigns(long atMs) {
        at(atMs, () -> {
            leave();
            rti.resignFederationExecution(ResignAction.CANCEL_THEN_DELETE_THEN_DIVEST);
        });
    }

    long clockAt(long ms) {
        return Table.ZERO_NS + ms * MS + skewNs;
    }

    List<Long> times(String what) {
        return log.stream()
                .filter(entry -> entry.what().equals(what))
                .map(Entry::ms)
                .toList();
    }

    AttributeHandleSet set(String... names) throws RTIexception {
        AttributeHandleSet set = rti.getAttributeHandleSetFactory().create();
        attributes.forEach((handle, attribute) -> {
            if (List.of(names).contains(attribute)) {
                set.add(handle);
            }
        });
        return set;
    }

    void live() throws RTIexception {
        try {
            join();
            while (!table.over && !gone) {
                long untilNs = script.isEmpty()
                        ? Long.MAX_VALUE
                        : Table.ZERO_NS + script.firstKey() * MS - table.network.nowNs();
                if (untilNs <= 0) {
                    act();
                } else if (predictive != null) {
                    predictive.evoke(Math.min(untilNs, 1000 * MS));
                } else {
                    rti.evokeCallback(((double) Math.min(untilNs, 1000 * MS) + 0.5) / 1e9);
                }
            }
        } catch (NotConnected e) {
            assertThat(gone).as("%s lost its link: %s", name, e).isTrue();
        }
        leave();
    }

    private void act() throws RTIexception {
        Deque<Action> due = script.firstEntry().getValue();
        Action action = due.remove();
        if (due.isEmpty()) {
            script.pollFirstEntry();
        }
        try {
            action.run();
        } catch (SaveInProgress | RestoreInProgress e) {
            at(table.nowMs() + 100, action);
        }
    }

    private void join() throws RTIexception {
        RTIambassador real = OrdoRtiFactory.ambassador(
                receiver -> link = table.network.connect(table.executive, delay, delay, receiver));
        Class<?>[] types = standardOnly
                ? new Class<?>[] {RTIambassador.class}
                : new Class<?>[] {RTIambassador.class, Arbitration.class};
        rti = (RTIambassador) Proxy.newProxyInstance(
                getClass().getClassLoader(), types, (proxy, method, arguments) -> watch(real, method, arguments));
        if (strategy != null) {
            predictive = PredictiveOwnership.builder(rti)
                    .strategy(strategy)
                    .clock(() -> table.network.nowNs() + skewNs)
                    .pathLocking(pathLocking)
                    .listener(this)
                    .build();
        }
        rti.connect(predictive == null ? this : predictive.callbacks(this), CallbackModel.HLA_EVOKED, "embedded");
        try {
            rti.createFederationExecution(
                    Table.FEDERATION,
                    new URL[] {Actor.class.getResource("Table.xml"), PredictiveOwnership.fomModule()});
        } catch (FederationExecutionAlreadyExists e) {
            note("came later");
        }
        FederateHandle self = rti.joinFederationExecution(name, "actor", Table.FEDERATION);
        ObjectClassHandle thing = rti.getObjectClassHandle("Thing");
        for (String attribute : List.of("A", "B")) {
            attributes.put(rti.getAttributeHandle(thing, attribute), attribute);
        }
        rti.publishObjectClassAttributes(thing, set("A", "B"));
        rti.subscribeObjectClassAttributes(thing, set("A", "B"));
        if (predictive != null) {
            predictive.start(self);
        }
        if (table.actors.get(0) == this) {
            register(thing);
        }
    }

    private void register(ObjectClassHandle thing) throws RTIexception {
        object = rti.registerObjectInstance(thing);
        beginTenure(set("A", "B"));
        if (!table.keepsPrivilege) {
            AttributeHandleSet privilege = set();
            privilege.add(rti.getAttributeHandle(thing, "HLAprivilegeToDeleteObject"));
            rti.unconditionalAttributeOwnershipDivestiture(object, privilege);
        }
        if (predictive != null) {
            predictive.share(object, set("A", "B"));
        }
    }

    /** A divestiture counts from its call, since the federate can do nothing more until it returns. */
    private Object watch(RTIambassador real, Method method, Object[] arguments) throws Throwable {
        long calledNs = table.network.nowNs();
        if (arguments != null && arguments.length > 1 && arguments[1] instanceof AttributeHandleSet) {
            note(method.getName());
        }
        if (!DIVESTITURES.contains(method.getName())) {
            return call(real, method, arguments);
        }
        Map<String, Long> before = new TreeMap<>(ownedSinceNs);
        ownedSinceNs.clear();
        try {
            Object result = call(real, method, arguments);
            for (AttributeHandle each : (AttributeHandleSet) (result == null ? arguments[1] : result)) {
                endTenure(before, attributes.getOrDefault(each, ""), calledNs);
            }
            return result;
        } finally {
            if (gone) {
                List.copyOf(before.keySet()).forEach(attribute -> endTenure(before, attribute, calledNs));
            }
            ownedSinceNs.putAll(before);
        }
    }

    private static Object call(RTIambassador real, Method method, Object[] arguments) throws Throwable {
        try {
            return method.invoke(real, arguments);
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
    }

    private void beginTenure(AttributeHandleSet gained) {
        gained.stream()
                .filter(each -> !gone)
                .forEach(each -> ownedSinceNs.put(attributes.get(each), table.network.nowNs()));
    }

    private void endTenure(Map<String, Long> sinceNs, String attribute, long untilNs) {
        Long fromNs = sinceNs.remove(attribute);
        if (fromNs != null) {
            table.tenures.add(new Table.Tenure(name, attribute, fromNs, untilNs));
        }
    }

    private void endTenures() {
        List.copyOf(ownedSinceNs.keySet())
                .forEach(attribute -> endTenure(ownedSinceNs, attribute, table.network.nowNs()));
    }

    private void leave() {
        gone = true;
        endTenures();
    }

    private void note(String what) {
        log.add(new Entry(table.nowMs(), what));
    }

    private void soon(Action action) {
        at(table.nowMs() - 1, action);
    }

    private void answerRequests() throws RTIexception {
        AttributeHandleSet owned = set(ownedSinceNs.keySet().toArray(String[]::new));
        if (refuses) {
            rti.attributeOwnershipReleaseDenied(object, owned);
        } else if (!owned.isEmpty()) {
            rti.attributeOwnershipDivestitureIfWanted(object, owned);
        }
    }

    @Override
    public void acquired(Need acquired) {
        note("acquired");
        if (!gone) {
            acquired.attributes()
                    .forEach(each ->
                            assertThat(ownedSinceNs).as("what %s owns", name).containsKey(attributes.get(each)));
        }
        onAcquired.accept(acquired);
    }

    @Override
    public void outbid(Need outbid) {
        note("outbid");
    }

    @Override
    public void failed(Need failed, String cause) {
        note("failed");
        note(cause);
    }

    @Override
    public void lockPath(Need locked) {
        note("lockPath");
    }

    @Override
    public void released(ObjectInstanceHandle instance, AttributeHandleSet released) {
        note("released");
    }

    @Override
    public void discoverObjectInstance(ObjectInstanceHandle instance, ObjectClassHandle type, String instanceName) {
        object = instance;
    }

    @Override
    public void discoverObjectInstance(
            ObjectInstanceHandle instance, ObjectClassHandle type, String instanceName, FederateHandle producer) {
        object = instance;
    }

    @Override
    public void attributeOwnershipAcquisitionNotification(
            ObjectInstanceHandle instance, AttributeHandleSet gained, byte[] tag) {
        note("notified");
        beginTenure(gained);
    }

    @Override
    public void requestAttributeOwnershipRelease(ObjectInstanceHandle instance, AttributeHandleSet wanted, byte[] tag) {
        note("asked to release");
        if (predictive == null) {
            soon(this::answerRequests);
        }
    }

    @Override
    public void requestAttributeOwnershipAssumption(
            ObjectInstanceHandle instance, AttributeHandleSet offered, byte[] tag) {
        if (attributes.keySet().containsAll(offered)) {
            note("offered");
        }
    }

    @Override
    public void attributeOwnershipUnavailable(ObjectInstanceHandle instance, AttributeHandleSet wanted) {
        note("unavailable");
    }

    @Override
    public void initiateFederateSave(String label) {
        soon(() -> {
            rti.federateSaveBegun();
            rti.federateSaveComplete();
        });
    }

    @Override
    public void federationSaved() {
        note("saved");
    }

    @Override
    public void initiateFederateRestore(String label, String federateName, FederateHandle handle) {
        endTenures();
        soon(rti::federateRestoreComplete);
    }

    @Override
    public void federationRestored() throws FederateInternalError {
        note("restored");
        try {
            for (Map.Entry<AttributeHandle, String> each : attributes.entrySet()) {
                if (rti.isAttributeOwnedByFederate(object, each.getKey())) {
                    beginTenure(set(each.getValue()));
                }
            }
        } catch (RTIexception e) {
            throw new FederateInternalError("The restored instance is unknown.", e);
        }
        if (predictive == null) {
            soon(this::answerRequests);
        }
        onRestored.run();
    }
}
