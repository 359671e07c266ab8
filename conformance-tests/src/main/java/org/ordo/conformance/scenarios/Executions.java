package org.ordo.conformance.scenarios;

import static org.ordo.conformance.Checks.check;
import static org.ordo.conformance.Checks.equal;
import static org.ordo.conformance.Checks.refuses;
import static org.ordo.conformance.Checks.refusesAny;
import static org.ordo.conformance.Federate.DISCOVER;
import static org.ordo.conformance.Federate.RECEIVE;
import static org.ordo.conformance.Fom.CAR;
import static org.ordo.conformance.Fom.URGENT;

import hla.rti1516e.FederateHandle;
import hla.rti1516e.FederationExecutionInformation;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.CouldNotCreateLogicalTimeFactory;
import hla.rti1516e.exceptions.CouldNotOpenFDD;
import hla.rti1516e.exceptions.CouldNotOpenMIM;
import hla.rti1516e.exceptions.DesignatorIsHLAstandardMIM;
import hla.rti1516e.exceptions.ErrorReadingFDD;
import hla.rti1516e.exceptions.ErrorReadingMIM;
import hla.rti1516e.exceptions.FederateAlreadyExecutionMember;
import hla.rti1516e.exceptions.FederateNameAlreadyInUse;
import hla.rti1516e.exceptions.FederatesCurrentlyJoined;
import hla.rti1516e.exceptions.FederationExecutionAlreadyExists;
import hla.rti1516e.exceptions.FederationExecutionDoesNotExist;
import hla.rti1516e.exceptions.InconsistentFDD;
import hla.rti1516e.exceptions.NameNotFound;
import hla.rti1516e.time.HLAfloat64TimeFactory;
import hla.rti1516e.time.HLAinteger64TimeFactory;
import java.net.URI;
import java.net.URL;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.ordo.conformance.Federate;
import org.ordo.conformance.Fom;
import org.ordo.conformance.Mim;
import org.ordo.conformance.Stage;

/** Creating, listing, joining and destroying federation executions, and merging their modules. */
final class Executions {
    private static final String FLOAT_TIME = HLAfloat64TimeFactory.NAME;
    private static final String NOT_A_MODEL = "<objectModel><objects></objectModel>";

    private Executions() {}

    /** One overload of the create service. */
    private interface Creation {
        void of(String federation, URL[] modules, URL mim) throws Exception;
    }

    /** A module that gives the kit's Vehicle a subclass, and adds a class that sorts before all others. */
    static String extension(String subclass) {
        return Fom.module(
                subclass,
                Fom.objects(
                        Fom.objectClass("A" + subclass, Fom.attribute("size")),
                        Fom.named("objectClass", "Vehicle", Fom.objectClass(subclass, Fom.attribute("load")))),
                Fom.interactions(Fom.interactionClass(
                        "A" + subclass, Fom.delivery("HLAreliable", "Receive"), Fom.parameter("size"))));
    }

    /** A module that adds a class, and contradicts the kit's Building. */
    private static String conflict() {
        return Fom.module(
                "Conflict",
                Fom.objects(
                        Fom.objectClass("Bridge", Fom.attribute("span")),
                        Fom.objectClass("Building", Fom.attribute("height", "HLAbestEffort", "TimeStamp"))));
    }

    private static URL missing(Stage s) throws Exception {
        return URI.create(s.file("") + ".absent").toURL();
    }

    private static List<Creation> withOneModule(RTIambassador rti) {
        return List.of((name, modules, mim) -> rti.createFederationExecution(name, modules[0]));
    }

    private static List<Creation> withModules(RTIambassador rti) {
        return List.of(
                (name, modules, mim) -> rti.createFederationExecution(name, modules),
                (name, modules, mim) -> rti.createFederationExecution(name, modules, FLOAT_TIME));
    }

    private static List<Creation> withMim(RTIambassador rti) {
        return List.of(
                rti::createFederationExecution,
                (name, modules, mim) -> rti.createFederationExecution(name, modules, mim, FLOAT_TIME));
    }

    private static void createEachWay(Stage s, Function<RTIambassador, List<Creation>> ways, boolean severalModules)
            throws Exception {
        Federate a = s.connect("a");
        URL mim = s.file(Mim.module());
        for (Creation creation : ways.apply(a.rti)) {
            String name = s.anotherFederation();
            refuses(CouldNotOpenFDD.class, () -> creation.of(name, new URL[] {missing(s)}, mim));
            refuses(ErrorReadingFDD.class, () -> creation.of(name, s.files(NOT_A_MODEL), mim));
            if (severalModules) {
                refuses(InconsistentFDD.class, () -> creation.of(name, s.files(Fom.kit(), conflict()), mim));
            }
            creation.of(name, s.files(Fom.kit()), mim);
            refuses(FederationExecutionAlreadyExists.class, () -> creation.of(name, s.files(Fom.kit()), mim));
            a.rti.joinFederationExecution("type", name);
            equal(FLOAT_TIME, a.rti.getTimeFactory().getName(), "the time type");
            equal("wheels", a.rti.getAttributeName(a.objectClass(CAR), a.attribute("wheels")), "an attribute's name");
            a.resign();
        }
    }

    @Scenario
    static void creatingFromOneModuleWorksOnceAndChecksTheModule(Stage s) throws Exception {
        createEachWay(s, Executions::withOneModule, false);
    }

    @Scenario
    static void creatingFromSeveralModulesWorksOnceAndChecksTheModules(Stage s) throws Exception {
        createEachWay(s, Executions::withModules, true);
    }

    @Scenario
    static void creatingWithAMimWorksOnceAndChecksTheModules(Stage s) throws Exception {
        createEachWay(s, Executions::withMim, true);
    }

    @Scenario
    static void aModuleThatUsesAnUndefinedDimensionIsRefused(Stage s) throws Exception {
        URL module = s.file(Fom.module(
                "Loose",
                Fom.objects(Fom.objectClass("Boat", Fom.attribute("depth", "HLAreliable", "Receive", "Nowhere"))),
                Fom.switches()));
        RTIambassador rti = s.connect("a").rti;
        refusesAny(
                List.of(InconsistentFDD.class, ErrorReadingFDD.class),
                () -> rti.createFederationExecution(s.federation(), module));
    }

    @Scenario
    static void aMimGivenAtCreationReplacesTheStandardOne(Stage s) throws Exception {
        Federate a = s.connect("a");
        a.rti.createFederationExecution(
                s.federation(),
                s.files(Fom.kit()),
                s.file(Mim.module(Fom.objectClass("SiteMonitor", Fom.attribute("load")))));
        a.join();
        ObjectClassHandle added = a.objectClass("SiteMonitor");
        equal("load", a.rti.getAttributeName(added, a.rti.getAttributeHandle(added, "load")), "the added attribute");
    }

    @Scenario
    static void aBadMimIsRefused(Stage s) throws Exception {
        URL[] modules = s.files(Fom.kit());
        for (Creation creation : withMim(s.connect("a").rti)) {
            refuses(CouldNotOpenMIM.class, () -> creation.of(s.federation(), modules, missing(s)));
            refuses(ErrorReadingMIM.class, () -> creation.of(s.federation(), modules, s.file(NOT_A_MODEL)));
            // A URL cannot be the bare designator; this is the nearest to it.
            refusesAny(
                    List.of(DesignatorIsHLAstandardMIM.class, CouldNotOpenMIM.class),
                    () -> creation.of(s.federation(), modules, new URL("file:HLAstandardMIM")));
        }
    }

    @Scenario
    static void anUnknownTimeTypeIsRefused(Stage s) throws Exception {
        RTIambassador rti = s.connect("a").rti;
        URL[] modules = s.files(Fom.kit());
        refuses(
                CouldNotCreateLogicalTimeFactory.class,
                () -> rti.createFederationExecution(s.federation(), modules, "NoSuchTime"));
        refuses(
                CouldNotCreateLogicalTimeFactory.class,
                () -> rti.createFederationExecution(s.federation(), modules, s.file(Mim.module()), "NoSuchTime"));
        refuses(FederationExecutionDoesNotExist.class, () -> rti.destroyFederationExecution(s.federation()));
    }

    @Scenario
    static void modulesAreMergedAtCreation(Stage s) throws Exception {
        Federate a = s.connect("a");
        s.create(a, FLOAT_TIME, Fom.kit(), extension("Truck"), Fom.kit());
        a.join();
        equal(
                a.attribute("position"),
                a.rti.getAttributeHandle(a.objectClass("Vehicle.Truck"), "position"),
                "the inherited attribute");
    }

    @Scenario
    static void aFederationOutlivesItsLastMemberUntilItIsDestroyed(Stage s) throws Exception {
        Federate a = s.join("a");
        refuses(FederatesCurrentlyJoined.class, () -> a.rti.destroyFederationExecution(s.federation()));
        a.resign();
        a.rti.disconnect();
        Federate b = s.join("b");
        b.resign();
        b.rti.destroyFederationExecution(s.federation());
        refuses(FederationExecutionDoesNotExist.class, b::join);
        refuses(FederationExecutionDoesNotExist.class, () -> b.rti.destroyFederationExecution(s.federation()));
        s.create();
        b.join();
    }

    @Scenario
    static void theListNamesEachFederationAndItsTimeType(Stage s) throws Exception {
        Federate a = s.connect("a");
        s.create(a, HLAinteger64TimeFactory.NAME, Fom.kit());
        equal(
                List.of(HLAinteger64TimeFactory.NAME),
                listedTimeTypes(a, s.federation()),
                "the entries of the federation");
        a.rti.destroyFederationExecution(s.federation());
        equal(List.of(), listedTimeTypes(a, s.federation()), "the entries of a destroyed federation");
    }

    private static List<String> listedTimeTypes(Federate a, String federation) throws Exception {
        a.rti.listFederationExecutions();
        return a.gets("reportFederationExecutions").set().stream()
                .map(FederationExecutionInformation.class::cast)
                .filter(entry -> entry.federationExecutionName.equals(federation))
                .map(entry -> entry.logicalTimeImplementationName)
                .toList();
    }

    private static FederateHandle join(int overload, Federate federate, String federation, URL... modules)
            throws Exception {
        return switch (overload) {
            case 0 -> federate.rti.joinFederationExecution("type", federation);
            case 1 -> federate.rti.joinFederationExecution(federate.name, "type", federation);
            case 2 -> federate.rti.joinFederationExecution("type", federation, modules);
            default -> federate.rti.joinFederationExecution(federate.name, "type", federation, modules);
        };
    }

    @Scenario
    static void eachWayOfJoiningGivesAHandleAndANameOfItsOwn(Stage s) throws Exception {
        s.create();
        URL module = s.file(extension("Truck"));
        Set<String> names = new HashSet<>();
        for (int i = 0; i < 4; i++) {
            int overload = i;
            Federate a = s.connect("member" + i);
            refuses(FederationExecutionDoesNotExist.class, () -> join(overload, a, s.anotherFederation(), module));
            FederateHandle handle = join(overload, a, s.federation(), module);
            refusesAny(
                    List.of(FederateAlreadyExecutionMember.class, FederateNameAlreadyInUse.class),
                    () -> join(overload, a, s.federation(), module));
            String name = a.rti.getFederateName(handle);
            check(names.add(name) && (overload % 2 == 0 || name.equals(a.name)), "a name of its own, not " + name);
            equal(handle, a.rti.getFederateHandle(name), "the handle of " + name);
        }
    }

    @Scenario
    static void aFederateNameIsTakenUntilItsBearerResigns(Stage s) throws Exception {
        Federate first = s.join("twin");
        Federate second = s.connect("twin");
        refuses(FederateNameAlreadyInUse.class, second::join);
        refuses(FederateNameAlreadyInUse.class, () -> join(3, second, s.federation(), s.file(extension("Truck"))));
        FederateHandle old = first.handle();
        first.resign();
        check(!second.join().equals(old), "a handle that no federate has had");
    }

    @Scenario
    static void modulesAddedAtJoinLeaveExistingHandlesAsTheyAre(Stage s) throws Exception {
        Federate a = s.join("a").subscribe("Vehicle", "position");
        List<Object> before = someHandles(a);
        Federate b = s.connect("b");
        join(3, b, s.federation(), s.file(extension("Truck")));
        s.eventually(
                () -> equal(b.objectClass("Vehicle.Truck"), a.objectClass("Vehicle.Truck"), "the new class's handle"));
        equal(before, someHandles(a), "the old member's handles");
        equal(before, someHandles(b), "the joiner's handles");
        ObjectInstanceHandle truck = b.publish("Vehicle.Truck", "position").register("Vehicle.Truck");
        a.gets(DISCOVER, truck).with(a.objectClass("Vehicle"));
    }

    static List<Object> someHandles(Federate a) throws Exception {
        return List.of(
                a.objectClass(CAR),
                a.objectClass("Building"),
                a.attribute("wheels"),
                a.attribute("height"),
                a.interaction(URGENT),
                a.interaction("Event"),
                a.parameter("cause"),
                a.objectClass("HLAmanager.HLAfederate"));
    }

    @Scenario
    static void aRefusedJoinLeavesModelAndMembershipUnchanged(Stage s) throws Exception {
        Federate a = s.join("a");
        Federate b = s.connect("b");
        URL good = s.file(extension("Truck"));
        for (int overload : List.of(2, 3)) {
            refuses(CouldNotOpenFDD.class, () -> join(overload, b, s.federation(), good, missing(s)));
            refuses(ErrorReadingFDD.class, () -> join(overload, b, s.federation(), good, s.file(NOT_A_MODEL)));
            refuses(InconsistentFDD.class, () -> join(overload, b, s.federation(), good, s.file(conflict())));
        }
        refuses(FederateNameAlreadyInUse.class, () -> join(3, s.connect("a"), s.federation(), good));
        refuses(NameNotFound.class, () -> a.rti.getFederateHandle("b"));
        b.join();
        for (Federate member : List.of(a, b)) {
            refuses(NameNotFound.class, () -> member.objectClass("Vehicle.Truck"));
            refuses(NameNotFound.class, () -> member.objectClass("Bridge"));
        }
    }

    @Scenario
    static void federationsDoNotHearEachOther(Stage s) throws Exception {
        Federate a = s.join("a").publish("Message");
        Federate b = s.join("b").subscribe("Message");
        String elsewhere = s.anotherFederation();
        Federate c = s.connect("c");
        Federate d = s.connect("d");
        c.rti.createFederationExecution(elsewhere, s.files(Fom.kit()), FLOAT_TIME);
        join(1, c, elsewhere);
        join(1, d, elsewhere);
        d.subscribe("Message");
        a.send("Message", "here");
        b.receives("Message", "here");
        c.publish("Message").send("Message", "there");
        d.next(RECEIVE).with("there");
        b.getsNo(RECEIVE);
    }
}
