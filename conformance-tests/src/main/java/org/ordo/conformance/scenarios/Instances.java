package org.ordo.conformance.scenarios;

import static hla.rti1516e.CallbackModel.HLA_IMMEDIATE;
import static org.ordo.conformance.Checks.bytes;
import static org.ordo.conformance.Checks.check;
import static org.ordo.conformance.Checks.equal;
import static org.ordo.conformance.Checks.refuses;
import static org.ordo.conformance.Federate.ACQUIRED;
import static org.ordo.conformance.Federate.DISCOVER;
import static org.ordo.conformance.Federate.RECEIVE;
import static org.ordo.conformance.Federate.REFLECT;
import static org.ordo.conformance.Federate.REMOVE;
import static org.ordo.conformance.Fom.CAR;

import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.exceptions.DeletePrivilegeNotHeld;
import hla.rti1516e.exceptions.FederateOwnsAttributes;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import org.ordo.conformance.Callback;
import org.ordo.conformance.Federate;
import org.ordo.conformance.Stage;

/** Registering, discovering and deleting object instances. */
final class Instances {
    private Instances() {}

    @Scenario
    static void anInstanceIsDiscoveredOnceByEachSubscriberButItsRegistrar(Stage s) throws Exception {
        Federate a = s.join("a").publish("Vehicle", "position", "fuel").subscribe("Vehicle", "position");
        Federate b = s.join("b").subscribe("Vehicle", "position");
        ObjectInstanceHandle object = a.register("Vehicle");
        b.gets(DISCOVER, object).with(b.objectClass("Vehicle"), a.rti.getObjectInstanceName(object));
        s.join("late").subscribe("Vehicle", "fuel").gets(DISCOVER, object);
        b.subscribe("Vehicle", "fuel");
        a.update(object, "update", "position");
        b.getsNo(DISCOVER);
        a.hasNo(DISCOVER);
        a.hasNo(REFLECT);
    }

    @Scenario
    static void anInstanceIsDiscoveredAsTheNearestSubscribedClass(Stage s) throws Exception {
        Federate a = s.join("a").publish(CAR, "position", "wheels").publish("Vehicle", "position");
        Federate general = s.join("general").subscribe("Vehicle", "position");
        Federate both = s.join("both").subscribe("Vehicle", "position").subscribe(CAR, "position", "wheels");
        Federate special = s.join("special").subscribe(CAR, "position");
        ObjectInstanceHandle car = a.register(CAR);
        general.gets(DISCOVER, car).with(general.objectClass("Vehicle"));
        both.gets(DISCOVER, car).with(both.objectClass(CAR));
        a.update(car, "update", "position", "wheels");
        general.reflects(car, "update", "position");
        both.reflects(car, "update", "position", "wheels");
        special.getsNo(DISCOVER, a.register("Vehicle"));
        both.hasNo(REFLECT);
    }

    @Scenario
    static void theKnownClassOfAnInstanceNeverChanges(Stage s) throws Exception {
        Federate a = s.join("a").publish(CAR, "position", "wheels");
        Federate b = s.join("b").subscribe("Vehicle", "position");
        ObjectInstanceHandle car = a.register(CAR, b);
        b.subscribe(CAR, "position", "wheels");
        a.update(car, "update", "position", "wheels");
        b.reflects(car, "update", "position");
        b.getsNo(DISCOVER);
        equal(b.objectClass("Vehicle"), b.rti.getKnownObjectClassHandle(car), "the discoverer's class");
        equal(a.objectClass(CAR), a.rti.getKnownObjectClassHandle(car), "the registrar's class");
    }

    @Scenario
    static void anInstanceIsDiscoveredOnlyOnceASubscribedAttributeHasAnOwner(Stage s) throws Exception {
        Federate a = s.join("a").publish("Vehicle", "position");
        Federate b = s.join("b").subscribe("Vehicle", "fuel");
        ObjectInstanceHandle object = a.register("Vehicle");
        b.getsNo(DISCOVER);
        a.publish("Vehicle", "fuel").acquire(object, "fuel");
        a.hears(ACQUIRED, object, "fuel");
        a.update(object, "first", "fuel");
        b.next(DISCOVER, REFLECT).with(object, b.objectClass("Vehicle"));
        b.reflects(object, "first", "fuel");
    }

    @Scenario
    static void aDeletedInstanceIsRemovedWhereItIsKnownAndThenUnknown(Stage s) throws Exception {
        Federate a = s.join("a").publish("Vehicle", "position");
        Federate b = s.join("b").subscribe("Vehicle", "position");
        Federate c = s.join("c");
        ObjectInstanceHandle object = a.register("Vehicle", b);
        refuses(DeletePrivilegeNotHeld.class, () -> b.delete(object));
        refuses(DeletePrivilegeNotHeld.class, () -> b.rti.deleteObjectInstance(object, bytes("timed"), b.time(5)));
        b.rti.unsubscribeObjectClass(b.objectClass("Vehicle"));
        a.delete(object);
        b.gets(REMOVE, object).with("deleted", OrderType.RECEIVE);
        refuses(ObjectInstanceNotKnown.class, () -> a.update(object, "gone", "position"));
        refuses(ObjectInstanceNotKnown.class, () -> b.rti.getObjectInstanceName(object));
        c.subscribe("Vehicle", "position").getsNo(DISCOVER);
        c.hasNo(REMOVE);
        a.hasNo(REMOVE);
    }

    @Scenario
    static void aLocallyDeletedInstanceIsUnknownOnlyThereAndCanBeDiscoveredAgain(Stage s) throws Exception {
        Federate a = s.join("a").publish(CAR, "position");
        Federate b = s.join("b").subscribe("Vehicle", "position");
        ObjectInstanceHandle car = a.register(CAR, b);
        refuses(FederateOwnsAttributes.class, () -> a.rti.localDeleteObjectInstance(car));
        b.rti.unsubscribeObjectClass(b.objectClass("Vehicle"));
        b.rti.localDeleteObjectInstance(car);
        refuses(ObjectInstanceNotKnown.class, () -> b.rti.getKnownObjectClassHandle(car));
        b.subscribe(CAR, "position");
        a.update(car, "again", "position");
        b.next(DISCOVER, REFLECT).with(car, b.objectClass(CAR));
        b.reflects(car, "again", "position");
        a.getsNo(REMOVE);
    }

    @Scenario
    static void aLateJoinerAmidChurnSeesEachInstanceDiscoveredOnceFirstAndRemovedLast(Stage s) throws Exception {
        Federate a = s.join("a", HLA_IMMEDIATE).publish("Vehicle", "position");
        Federate late = s.connect("late", HLA_IMMEDIATE);
        CountDownLatch churning = new CountDownLatch(1);
        AtomicBoolean subscribed = new AtomicBoolean();
        s.concurrently(List.of(() -> churn(a, churning, subscribed), () -> {
            churning.await();
            late.join();
            late.subscribe("Vehicle", "position");
            subscribed.set(true);
        }));
        ObjectInstanceHandle last = a.register("Vehicle", late);
        a.delete(last);
        late.gets(REMOVE, last);
        Map<ObjectInstanceHandle, String> histories = new HashMap<>();
        while (late.holds(DISCOVER) || late.holds(REFLECT) || late.holds(REMOVE)) {
            Callback callback = late.next(DISCOVER, REFLECT, REMOVE);
            histories.merge(callback.get(ObjectInstanceHandle.class), callback.name() + " ", String::concat);
        }
        for (String history : histories.values()) {
            check(
                    history.matches(DISCOVER + " (" + REFLECT + " )?" + REMOVE + " "),
                    "discovery first and removal last, not " + history);
        }
    }

    private static void churn(Federate a, CountDownLatch churning, AtomicBoolean subscribed) throws Exception {
        Deque<ObjectInstanceHandle> alive = new ArrayDeque<>();
        try {
            for (int i = 0, sinceSubscribed = 0; i < 2000 && sinceSubscribed < 30; i++) {
                alive.add(a.register("Vehicle"));
                a.update(alive.getLast(), "update", "position");
                if (alive.size() > 5) {
                    a.delete(alive.remove());
                    churning.countDown();
                }
                sinceSubscribed += subscribed.get() ? 1 : 0;
            }
        } finally {
            churning.countDown();
        }
        for (ObjectInstanceHandle object : alive) {
            a.delete(object);
        }
    }

    @Scenario
    static void theProducingFederateIsConveyedWhenItsSwitchIsOn(Stage s) throws Exception {
        s.create("conveyProducingFederate");
        Federate a = s.join("a").publish("Vehicle", "position").publish("Message");
        Federate b = s.join("b").subscribe("Vehicle", "position").subscribe("Message");
        ObjectInstanceHandle object = a.register("Vehicle");
        b.gets(DISCOVER, object).with(a.handle());
        a.update(object, "update", "position");
        a.send("Message", "message");
        a.delete(object);
        for (String callback : List.of(REFLECT, RECEIVE, REMOVE)) {
            equal(a.handle(), b.gets(callback).supplement().producer(), "the producer in " + callback);
        }
    }
}
