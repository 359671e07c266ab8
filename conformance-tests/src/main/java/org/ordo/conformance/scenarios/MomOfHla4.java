package org.ordo.conformance.scenarios;

import static org.ordo.conformance.Api.HLA_2025;
import static org.ordo.conformance.Checks.check;
import static org.ordo.conformance.Checks.equal;
import static org.ordo.conformance.Checks.present;
import static org.ordo.conformance.Checks.refuses;
import static org.ordo.conformance.Fom.URGENT;
import static org.ordo.conformance.MimCodec.id;
import static org.ordo.conformance.scenarios.Modern.DIRECTED;

import hla.rti1516_2025.RTIambassador;
import hla.rti1516_2025.ResignAction;
import hla.rti1516_2025.exceptions.FederateNotExecutionMember;
import hla.rti1516_2025.exceptions.InteractionClassNotPublished;
import hla.rti1516_2025.exceptions.ReportServiceInvocationsAreSubscribed;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import org.ordo.conformance.Federate;
import org.ordo.conformance.Stage;

/** What HLA 4 adds to the MOM. */
final class MomOfHla4 {
    private static final String FEDERATE = Manager.FEDERATE;
    private static final String CLASSES = "HLAinteractionClassList";

    private MomOfHla4() {}

    @Scenario(only = HLA_2025)
    static void aFederateThatAManagerResignsIsToldAndMayJoinAgain(Stage s) throws Exception {
        Manager m = new Manager(s);
        Federate a = s.join("a");

        m.tell(
                a,
                "HLAservice.HLAresignFederationExecution",
                "HLAresignAction",
                m.enumerator("HLAresignAction", "NoAction"));

        a.gets("federateResigned");
        refuses(FederateNotExecutionMember.class, a.rti2025()::queryLogicalTime);
        a.join();
    }

    @Scenario(only = HLA_2025)
    static void aManagerSetsEachSwitchOfAFederateAndSeesItChange(Stage s) throws Exception {
        Manager m = new Manager(s);
        Federate a = s.join("a");
        RTIambassador rti = a.rti2025();
        var object = m.objectOf(a);
        Map<String, Callable<Boolean>> switches = Map.of(
                "HLAobjectClassRelevanceAdvisory", rti::getObjectClassRelevanceAdvisorySwitch,
                "HLAattributeRelevanceAdvisory", rti::getAttributeRelevanceAdvisorySwitch,
                "HLAattributeScopeAdvisory", rti::getAttributeScopeAdvisorySwitch,
                "HLAinteractionRelevanceAdvisory", rti::getInteractionRelevanceAdvisorySwitch,
                "HLAconveyRegionDesignatorSets", rti::getConveyRegionDesignatorSetsSwitch,
                "HLAserviceReporting", rti::getServiceReportingSwitch,
                "HLAexceptionReporting", rti::getExceptionReportingSwitch,
                "HLAsendServiceReportsToFile", rti::getSendServiceReportsToFileSwitch);

        for (Map.Entry<String, Callable<Boolean>> each : switches.entrySet()) {
            for (boolean on : List.of(true, false)) {
                m.tell(a, "HLAadjust.HLAsetSwitches", each.getKey(), on);
                m.reflects(object, FEDERATE, each.getKey(), on ? "Enabled" : "Disabled");
                s.eventually(() -> equal(on, each.getValue().call(), each.getKey()));
            }
        }
        m.tell(
                a,
                "HLAadjust.HLAsetSwitches",
                "HLAautomaticResignAction",
                m.enumerator("HLAresignAction", "DeleteObjectInstances"));
        m.reflects(object, FEDERATE, "HLAautomaticResignAction", "DeleteObjectInstances");
        s.eventually(() -> equal(ResignAction.DELETE_OBJECTS, rti.getAutomaticResignDirective(), "the directive"));
    }

    @Scenario(only = HLA_2025)
    static void whatAFederateSetsForItselfIsReflectedUnasked(Stage s) throws Exception {
        Manager m = new Manager(s);
        Federate a = s.join("a");
        var object = m.objectOf(a);

        a.rti2025().setAttributeScopeAdvisorySwitch(true);
        a.rti2025().setAutomaticResignDirective(ResignAction.UNCONDITIONALLY_DIVEST_ATTRIBUTES);

        m.reflects(
                object,
                FEDERATE,
                "HLAattributeScopeAdvisory",
                "Enabled",
                "HLAautomaticResignAction",
                "DivestOwnership");
    }

    @Scenario(only = HLA_2025)
    static void aFederateThatAsksForReportsOfItsServicesGetsThemTyped(Stage s) throws Exception {
        Manager m = new Manager(s).listen(MomAdjustments.INVOCATION);
        Federate a = s.join("a", hla.rti1516e.CallbackModel.HLA_IMMEDIATE);

        a.rti2025().setServiceReportingSwitch(true);
        a.rti.getFederateName(a.handle());

        Map<String, Object> report = MomAdjustments.invocation(m, a.handle(), "getFederateName", new AtomicInteger());
        Manager.has(report, "HLAservice", "GetFederateName", "HLAserviceType", "SupportServices");
        List<?> supplied = (List<?>) present(report.get("HLAsuppliedArguments"), "the arguments");
        equal(
                List.of("FederateHandle"),
                supplied.stream().map(each -> ((List<?>) each).get(0)).toList(),
                "their types");
        equal("String", ((List<?>) present(report.get("HLAreturnedArgument"), "the result")).get(0), "its type");
    }

    @Scenario(only = HLA_2025)
    static void aSubscriberOfServiceReportsCannotAskForItsOwn(Stage s) throws Exception {
        RTIambassador rti =
                new Manager(s).listen(MomAdjustments.INVOCATION).federate.rti2025();

        refuses(ReportServiceInvocationsAreSubscribed.class, () -> rti.setServiceReportingSwitch(true));

        equal(false, rti.getServiceReportingSwitch(), "the switch");
    }

    @Scenario(only = HLA_2025)
    static void directedInteractionsAreCountedAndTheirDeclarationsReported(Stage s) throws Exception {
        DirectedInteractions.Scene scene = DirectedInteractions.Scene.on(s);
        Manager m = new Manager(s);
        Federate sender = scene.sender().federate;
        Federate owner = scene.owner().federate;
        for (String tag : List.of("one", "two")) {
            scene.send(tag);
            owner.gets(DIRECTED, tag);
        }
        String message = id(sender.interaction("Message"));
        Set<String> declared = Set.of(message, id(sender.interaction("Event")));

        m.provides(
                m.objectOf(sender), FEDERATE, "HLAdirectedInteractionsSent", 2, "HLAdirectedInteractionsReceived", 0);
        m.provides(m.objectOf(owner), FEDERATE, "HLAdirectedInteractionsSent", 0, "HLAdirectedInteractionsReceived", 2);
        Manager.has(
                MomReports.reliable(m, sender, "DirectedInteractionsSent"),
                "HLAinteractionCounts",
                List.of(List.of(message, 2)));
        Manager.has(
                MomReports.reliable(m, owner, "DirectedInteractionsReceived"),
                "HLAinteractionCounts",
                List.of(List.of(message, 2)));
        String vehicle = id(sender.objectClass("Vehicle"));
        Manager.has(
                declarations(m, sender, "Publication"),
                "HLAnumberOfClasses",
                1,
                "HLAobjectClass",
                vehicle,
                CLASSES,
                declared);
        Manager.has(
                declarations(m, owner, "Subscription"),
                "HLAnumberOfClasses",
                1,
                "HLAobjectClass",
                vehicle,
                CLASSES,
                declared);
        equal(
                Map.of("HLAfederate", id(owner.handle()), "HLAnumberOfClasses", 0, CLASSES, List.of()),
                declarations(m, owner, "Publication"),
                "the null report");
    }

    private static Map<String, Object> declarations(Manager m, Federate member, String kind) throws Exception {
        m.listen("HLAreportDirectedInteraction" + kind).tell(member, "HLArequest.HLArequest" + kind + "s");
        return m.report(member.handle(), "HLAreportDirectedInteraction" + kind);
    }

    @Scenario(only = HLA_2025)
    static void aManagerDeclaresDirectedInteractions(Stage s) throws Exception {
        DirectedInteractions.Scene scene = DirectedInteractions.Scene.on(s);
        Manager m = new Manager(s);
        Modern sender = scene.sender();
        Federate owner = scene.owner().federate;

        declare(m, sender.federate, "publish", URGENT);
        declare(m, owner, "subscribe", URGENT);
        s.eventually(() -> {
            sender.direct(URGENT, scene.object(), "declared");
            check(owner.holds(DIRECTED, sender.interaction(URGENT)), "the interaction arrives as its own class");
        });

        declare(m, sender.federate, "unpublish", URGENT);
        declare(m, owner, "unsubscribe", "Event");
        s.eventually(
                () -> refuses(InteractionClassNotPublished.class, () -> sender.direct(URGENT, scene.object(), "")));
        s.eventually(() -> {
            sender.direct("Event", scene.object(), "unsubscribed");
            s.fence();
            equal(List.of(), owner.takeAll(DIRECTED, "unsubscribed"), "the deliveries");
        });
    }

    private static void declare(Manager m, Federate member, String verb, String interaction) throws Exception {
        m.tell(
                member,
                "HLAservice.HLA" + verb + "ObjectClassDirectedInteractions",
                "HLAobjectClass",
                member.objectClass("Vehicle"),
                CLASSES,
                List.of(member.interaction(interaction)));
    }
}
