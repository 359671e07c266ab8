package org.ordo.conformance.scenarios;

import static org.ordo.conformance.Checks.check;
import static org.ordo.conformance.Checks.equal;
import static org.ordo.conformance.Checks.present;
import static org.ordo.conformance.Federate.RECEIVE;
import static org.ordo.conformance.Fom.CAR;
import static org.ordo.conformance.Fom.PRIVILEGE;
import static org.ordo.conformance.Fom.URGENT;
import static org.ordo.conformance.MimCodec.id;

import hla.rti1516e.ObjectClassHandle;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ordo.conformance.Federate;
import org.ordo.conformance.MimCodec;
import org.ordo.conformance.Stage;

/** The MOM's requests, and the reports that answer them. */
final class MomReports {
    private MomReports() {}

    /** Requests the report that has the request's name. */
    private static Map<String, Object> ask(Manager m, Federate member, String subject, Object... parameters)
            throws Exception {
        m.listen("HLAreport" + subject).tell(member, "HLArequest.HLArequest" + subject, parameters);
        return m.report(member.handle(), "HLAreport" + subject);
    }

    private static Map<String, Object> askFederation(Manager m, String subject, Map<String, Object> parameters)
            throws Exception {
        String report = Manager.FEDERATION + ".HLAreport.HLAreport" + subject;
        m.federate.subscribe(report);
        m.send(Manager.FEDERATION + ".HLArequest.HLArequest" + subject, parameters);
        return m.receive(report);
    }

    private static Set<List<Object>> counts(Object first, int firstCount, Object second, int secondCount) {
        return Set.of(List.of(id(first), firstCount), List.of(id(second), secondCount));
    }

    private static Set<String> ids(Collection<?> handles) {
        return handles.stream().map(MimCodec::id).collect(Collectors.toSet());
    }

    @Scenario
    static void publicationsAreReportedClassByClass(Stage s) throws Exception {
        Manager m = new Manager(s).listen("HLAreportObjectClassPublication", "HLAreportInteractionPublication");
        Federate a = Traffic.on(s).sender();
        m.tell(a, "HLArequest.HLArequestPublications");
        Manager.has(
                m.report(a.handle(), "HLAreportInteractionPublication"),
                "HLAinteractionClassList",
                ids(List.of(a.interaction("Message"), a.interaction(URGENT))));
        Map<Object, Object> published = new HashMap<>();
        for (int i = 0; i < 2; i++) {
            Map<String, Object> report = m.report(a.handle(), "HLAreportObjectClassPublication");
            Manager.has(report, "HLAnumberOfClasses", 2);
            Set<Object> attributes =
                    new HashSet<>((List<?>) present(report.get("HLAattributeList"), "HLAattributeList"));
            attributes.remove(id(a.attribute(PRIVILEGE)));
            published.put(report.get("HLAobjectClass"), attributes);
        }
        equal(
                Map.of(
                        id(a.objectClass("Vehicle")),
                        ids(a.attributes("position")),
                        id(a.objectClass(CAR)),
                        ids(a.attributes("position", "wheels"))),
                published,
                "the publications");
    }

    @Scenario
    static void subscriptionsAreReportedWithWhetherTheyAreActive(Stage s) throws Exception {
        Manager m = new Manager(s).listen("HLAreportObjectClassSubscription", "HLAreportInteractionSubscription");
        Federate a = s.join("a").subscribe("Message");
        a.rti.subscribeInteractionClassPassively(a.interaction("Event"));
        a.rti.subscribeObjectClassAttributesPassively(
                a.objectClass("Vehicle"), a.attributes("position", "fuel"), "Slow");
        m.tell(a, "HLArequest.HLArequestSubscriptions");
        Manager.has(
                m.report(a.handle(), "HLAreportInteractionSubscription"),
                "HLAinteractionClassList",
                Set.of(
                        List.of(id(a.interaction("Message")), "HLAtrue"),
                        List.of(id(a.interaction("Event")), "HLAfalse")));
        Manager.has(
                m.report(a.handle(), "HLAreportObjectClassSubscription"),
                "HLAnumberOfClasses",
                1,
                "HLAobjectClass",
                id(a.objectClass("Vehicle")),
                "HLAactive",
                "HLAfalse",
                "HLAmaxUpdateRate",
                "Slow",
                "HLAattributeList",
                ids(a.attributes("position", "fuel")));
    }

    @Scenario
    static void aFederateThatDidNothingStillGetsEachReport(Stage s) throws Exception {
        Manager m = new Manager(s);
        Federate a = s.join("a");
        for (String kind : List.of("Publication", "Subscription")) {
            m.listen("HLAreportObjectClass" + kind, "HLAreportInteraction" + kind)
                    .tell(a, "HLArequest.HLArequest" + kind + "s");
            equal(
                    Map.of("HLAfederate", id(a.handle()), "HLAnumberOfClasses", 0),
                    m.report(a.handle(), "HLAreportObjectClass" + kind),
                    "the null report");
            Manager.has(m.report(a.handle(), "HLAreportInteraction" + kind), "HLAinteractionClassList", List.of());
        }
        for (String subject :
                List.of("ObjectInstancesThatCanBeDeleted", "ObjectInstancesUpdated", "ObjectInstancesReflected")) {
            Manager.has(ask(m, a, subject), "HLAobjectInstanceCounts", List.of());
        }
        Manager.has(ask(m, a, "UpdatesSent"), "HLAupdateCounts", List.of());
        Manager.has(ask(m, a, "ReflectionsReceived"), "HLAreflectCounts", List.of());
        Manager.has(ask(m, a, "InteractionsSent"), "HLAinteractionCounts", List.of());
        Manager.has(ask(m, a, "InteractionsReceived"), "HLAinteractionCounts", List.of());
    }

    @Scenario
    static void instancesAreCountedByRegisteredClass(Stage s) throws Exception {
        Manager m = new Manager(s);
        Traffic t = Traffic.on(s);
        ObjectClassHandle vehicle = t.sender().objectClass("Vehicle");
        ObjectClassHandle car = t.sender().objectClass(CAR);
        Manager.has(
                ask(m, t.sender(), "ObjectInstancesThatCanBeDeleted"),
                "HLAobjectInstanceCounts",
                counts(vehicle, 2, car, 1));
        Manager.has(
                ask(m, t.sender(), "ObjectInstancesUpdated"), "HLAobjectInstanceCounts", counts(vehicle, 1, car, 1));
        Manager.has(
                ask(m, t.receiver(), "ObjectInstancesReflected"),
                "HLAobjectInstanceCounts",
                counts(vehicle, 1, car, 1));
    }

    @Scenario
    static void messagesAreCountedByTransportationAndSentClass(Stage s) throws Exception {
        Manager m = new Manager(s);
        Traffic t = Traffic.on(s);
        Federate a = t.sender();
        Set<List<Object>> updates = counts(a.objectClass("Vehicle"), 2, a.objectClass(CAR), 1);
        Set<List<Object>> interactions = counts(a.interaction("Message"), 2, a.interaction(URGENT), 1);
        Manager.has(reliable(m, a, "UpdatesSent"), "HLAupdateCounts", updates);
        Manager.has(reliable(m, t.receiver(), "ReflectionsReceived"), "HLAreflectCounts", updates);
        Manager.has(reliable(m, a, "InteractionsSent"), "HLAinteractionCounts", interactions);
        Manager.has(reliable(m, t.receiver(), "InteractionsReceived"), "HLAinteractionCounts", interactions);
    }

    static Map<String, Object> reliable(Manager m, Federate member, String subject) throws Exception {
        Map<String, Object> report = ask(m, member, subject);
        Object reliable = m.isHla4() ? id(m.federate.reliable()) : "HLAreliable";
        while (!reliable.equals(report.get("HLAtransportation"))) {
            report = m.report(member.handle(), "HLAreport" + subject);
        }
        return report;
    }

    @Scenario
    static void anInstanceIsReportedAsEachFederateKnowsIt(Stage s) throws Exception {
        Manager m = new Manager(s);
        Traffic t = Traffic.on(s);
        Federate a = t.sender();
        String subject = "ObjectInstanceInformation";
        String owned = "HLAownedInstanceAttributeList";
        Manager.has(
                ask(m, a, subject, "HLAobjectInstance", t.car()),
                "HLAobjectInstance",
                id(t.car()),
                owned,
                ids(a.attributes("position", "wheels", PRIVILEGE)),
                "HLAknownClass",
                id(a.objectClass(CAR)));
        Manager.has(
                ask(m, t.receiver(), subject, "HLAobjectInstance", t.car()),
                owned,
                List.of(),
                "HLAregisteredClass",
                id(a.objectClass(CAR)),
                "HLAknownClass",
                id(a.objectClass("Vehicle")));
        Map<String, Object> unknown = ask(m, m.federate, subject, "HLAobjectInstance", t.car());
        equal(Set.of("HLAfederate", "HLAobjectInstance", owned), unknown.keySet(), "the parameters of the null report");
    }

    @Scenario
    static void modulesAndTheMimAreReportedAsText(Stage s) throws Exception {
        Manager m = new Manager(s);
        Federate a = s.connect("a");
        a.rti.joinFederationExecution("a", "type", s.federation(), s.files(Executions.extension("Truck")));
        Map<String, Object> own = ask(m, a, "FOMmoduleData", "HLAFOMmoduleIndicator", 0);
        Manager.has(own, "HLAFOMmoduleIndicator", 0);
        check(
                String.valueOf(own.get("HLAFOMmoduleData")).contains("Truck"),
                "the federate's first module is the one that it joined with");
        Map<String, Object> first = askFederation(m, "FOMmoduleData", Map.of("HLAFOMmoduleIndicator", 0));
        check(
                String.valueOf(first.get("HLAFOMmoduleData")).contains("wheels"),
                "the federation's first module is the one that it was created with");
        check(
                String.valueOf(askFederation(m, "MIMdata", Map.of()).get("HLAMIMdata"))
                        .contains("HLAreportMIMdata"),
                "the MIM's text");
    }

    @Scenario
    static void openSynchronizationPointsAreReportedWithTheStatusOfEachFederate(Stage s) throws Exception {
        Manager m = new Manager(s);
        Federate a = s.join("a");
        Manager.has(askFederation(m, "SynchronizationPoints", Map.of()), "HLAsyncPoints", List.of());
        SynchronizationPoints.announce("odd", a, m.federate);
        a.rti.synchronizationPointAchieved("odd");
        s.fence();
        Manager.has(
                askFederation(
                        m, "SynchronizationPointStatus", m.isHla4() ? Map.of("HLAsyncPointName", "odd") : Map.of()),
                "HLAsyncPointName",
                "odd",
                "HLAsyncPointFederates",
                Set.of(
                        List.of(id(a.handle()), "WaitingForRestOfFederation"),
                        List.of(id(m.federate.handle()), m.isHla4() ? "MovingToSyncPoint" : "MovingToSynchPoint")));
        SynchronizationPoints.announce("other", a, m.federate);
        Manager.has(askFederation(m, "SynchronizationPoints", Map.of()), "HLAsyncPoints", Set.of("odd", "other"));
    }

    @Scenario
    static void aRegionPicksTheReportsAboutOneFederate(Stage s) throws Exception {
        Manager m = new Manager(s);
        Federate a = s.join("a");
        Federate b = s.join("b");
        Federate manager = m.federate;
        long point = manager.rti.normalizeFederateHandle(b.handle());
        String report = "HLAreportObjectInstancesUpdated";
        manager.rti.subscribeInteractionClassWithRegions(
                manager.interaction(Manager.FEDERATE + ".HLAreport." + report),
                manager.regions(manager.region("HLAfederate", point, point + 1)));
        // The standard lets two federates share a normalized value.
        if (manager.rti.normalizeFederateHandle(a.handle()) != point) {
            m.tell(a, "HLArequest.HLArequestObjectInstancesUpdated");
        }
        m.tell(b, "HLArequest.HLArequestObjectInstancesUpdated");
        m.report(b.handle(), report);
        manager.getsNo(RECEIVE);
    }
}
