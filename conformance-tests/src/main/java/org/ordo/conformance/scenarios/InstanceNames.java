package org.ordo.conformance.scenarios;

import static org.ordo.conformance.Checks.check;
import static org.ordo.conformance.Checks.equal;
import static org.ordo.conformance.Checks.refuses;
import static org.ordo.conformance.Federate.DISCOVER;

import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.exceptions.IllegalName;
import hla.rti1516e.exceptions.NameSetWasEmpty;
import hla.rti1516e.exceptions.ObjectInstanceNameInUse;
import hla.rti1516e.exceptions.ObjectInstanceNameNotReserved;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ordo.conformance.Federate;
import org.ordo.conformance.Stage;

/** Reserving and releasing the names of object instances. */
final class InstanceNames {
    private static final String FAILED = "objectInstanceNameReservationFailed";

    private InstanceNames() {}

    @Scenario
    static void aReservedNameNamesTheInstanceEverywhere(Stage s) throws Exception {
        String name = "Gr\u00fcne Minna \u8eca";
        Federate a = s.join("a").publish("Vehicle", "position").reserve(name);
        Federate b = s.join("b").subscribe("Vehicle", "position");
        ObjectInstanceHandle object = a.rti.registerObjectInstance(a.objectClass("Vehicle"), name);
        b.gets(DISCOVER, object).with(name);
        for (Federate member : List.of(a, b)) {
            equal(name, member.rti.getObjectInstanceName(object), "the name");
            equal(object, member.rti.getObjectInstanceHandle(name), "the handle");
        }
        refuses(ObjectInstanceNameInUse.class, () -> a.rti.registerObjectInstance(a.objectClass("Vehicle"), name));
    }

    @Scenario
    static void aNameBelongsToItsReserverUntilItIsReleased(Stage s) throws Exception {
        Federate a = s.join("a").reserve("one");
        Federate b = s.join("b").publish("Vehicle", "position");
        b.rti.reserveObjectInstanceName("one");
        b.gets(FAILED, "one");
        refuses(
                ObjectInstanceNameNotReserved.class,
                () -> b.rti.registerObjectInstance(b.objectClass("Vehicle"), "one"));
        refuses(ObjectInstanceNameNotReserved.class, () -> b.rti.releaseObjectInstanceName("one"));
        a.rti.releaseObjectInstanceName("one");
        refuses(ObjectInstanceNameNotReserved.class, () -> a.rti.releaseObjectInstanceName("one"));
        b.reserve("one");
    }

    @Scenario
    static void resigningReleasesReservedNames(Stage s) throws Exception {
        Federate b = s.join("b");
        s.join("a").reserve("one").resign();
        b.reserve("one");
    }

    @Scenario
    static void severalNamesAreReservedAndReleasedAllOrNone(Stage s) throws Exception {
        Federate a = s.join("a");
        Federate b = s.join("b");
        a.rti.reserveMultipleObjectInstanceName(Set.of("one", "two"));
        a.gets("multipleObjectInstanceNameReservationSucceeded").with(Set.of("one", "two"));
        b.rti.reserveMultipleObjectInstanceName(Set.of("two", "three"));
        check(
                b.gets("multipleObjectInstanceNameReservationFailed").set().contains("two"),
                "the taken name is among the failed");
        a.reserve("three");
        refuses(
                ObjectInstanceNameNotReserved.class,
                () -> a.rti.releaseMultipleObjectInstanceName(Set.of("one", "four")));
        a.rti.releaseMultipleObjectInstanceName(Set.of("one", "two"));
        b.reserve("one").reserve("two");
    }

    @Scenario
    static void namesThatBeginWithHlaOrAreEmptyAreIllegal(Stage s) throws Exception {
        Federate a = s.join("a");
        for (String name : List.of("HLAmine", "")) {
            refuses(IllegalName.class, () -> a.rti.reserveObjectInstanceName(name));
            refuses(IllegalName.class, () -> a.rti.reserveMultipleObjectInstanceName(Set.of("legal", name)));
        }
        refuses(NameSetWasEmpty.class, () -> a.rti.reserveMultipleObjectInstanceName(Set.of()));
        a.reserve("legal");
    }

    @Scenario
    static void instancesWithoutAReservedNameGetNamesOfTheirOwn(Stage s) throws Exception {
        Set<String> names = new HashSet<>();
        for (String federate : List.of("a", "b")) {
            Federate a = s.join(federate).publish("Vehicle", "position");
            names.add(a.rti.getObjectInstanceName(a.register("Vehicle")));
            names.add(a.rti.getObjectInstanceName(a.register("Vehicle")));
            refuses(ObjectInstanceNotKnown.class, () -> a.rti.getObjectInstanceHandle("nobody"));
        }
        equal(4, names.size(), "the number of different names");
    }
}
