package org.ordo.conformance.scenarios;

import static hla.rti1516e.CallbackModel.HLA_IMMEDIATE;
import static org.ordo.conformance.Checks.bytes;
import static org.ordo.conformance.Checks.check;
import static org.ordo.conformance.Checks.equal;
import static org.ordo.conformance.Checks.refuses;
import static org.ordo.conformance.Federate.ACQUIRED;
import static org.ordo.conformance.Federate.GRANT;
import static org.ordo.conformance.Federate.PROVIDE;
import static org.ordo.conformance.Federate.RECEIVE;

import hla.rti1516e.FederateHandle;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.exceptions.FederateServiceInvocationsAreBeingReportedViaMOM;
import hla.rti1516e.exceptions.TimeConstrainedIsNotEnabled;
import hla.rti1516e.exceptions.TimeRegulationIsNotEnabled;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.ordo.conformance.Api;
import org.ordo.conformance.Callback;
import org.ordo.conformance.Checks;
import org.ordo.conformance.Federate;
import org.ordo.conformance.Stage;

/** The MOM's adjustments, and its reports of services and exceptions. */
final class MomAdjustments {
    static final String INVOCATION = "HLAreportServiceInvocation";
    static final String MOM_EXCEPTION = "HLAreportMOMexception";

    private MomAdjustments() {}

    /** The standard does not fix the spelling of a service's name, so only its letters are compared. */
    private static boolean names(Map<String, Object> report, String parameter, String name) {
        return String.valueOf(report.get(parameter))
                .replace(" ", "")
                .toLowerCase(Locale.ROOT)
                .contains(name.toLowerCase(Locale.ROOT));
    }

    /** Turns service reporting on for a federate, and waits until it is on. */
    static void reportServices(Stage s, Manager m, Federate a) throws Exception {
        m.listen(INVOCATION).setReporting(a, "Service", true);
        s.eventually(() -> {
            a.now();
            check(m.federate.holds(RECEIVE), "service invocations are reported");
        });
    }

    /** Takes reports of invocations up to that of a service, and checks that their serial numbers count up. */
    static Map<String, Object> invocation(Manager m, FederateHandle member, String service, AtomicInteger serial)
            throws Exception {
        while (true) {
            Map<String, Object> report = m.report(member, INVOCATION);
            Manager.has(report, "HLAserialNumber", serial.getAndIncrement());
            if (names(report, "HLAservice", service)) {
                return report;
            }
        }
    }

    @Scenario
    static void serviceReportsTellOfCallsFailuresAndCallbacksInSeries(Stage s) throws Exception {
        Manager m = new Manager(s);
        Federate a = s.join("a", HLA_IMMEDIATE);
        FederateHandle handle = a.handle();
        reportServices(s, m, a);
        a.publish("Message");
        refuses(TimeRegulationIsNotEnabled.class, a.rti::disableTimeRegulation);
        a.advance(5);
        AtomicInteger serial = new AtomicInteger();
        Map<String, Object> success = invocation(m, handle, "publishInteractionClass", serial);
        Manager.has(success, "HLAsuccessIndicator", "HLAtrue");
        check(
                success.get("HLAsuppliedArguments") instanceof List<?> arguments && !arguments.isEmpty(),
                "the supplied arguments are listed");
        Map<String, Object> failure = invocation(m, handle, "disableTimeRegulation", serial);
        Manager.has(failure, "HLAsuccessIndicator", "HLAfalse");
        check(names(failure, "HLAexception", "NotEnabled"), "the report names the exception: " + failure);
        invocation(m, handle, GRANT, serial);
        m.setReporting(a, "Service", false);
        s.eventually(() -> {
            s.fence();
            equal(List.of(), m.federate.takeAll(RECEIVE), "the reports once reporting is off");
        });
    }

    @Scenario
    static void aFederateWhoseServicesAreReportedCannotSubscribeToTheReports(Stage s) throws Exception {
        Manager m = new Manager(s);
        Federate a = s.join("a", HLA_IMMEDIATE);
        reportServices(s, m, a);
        InteractionClassHandle reports = a.interaction(Manager.FEDERATE + ".HLAreport." + INVOCATION);
        RegionHandleSet regions = a.regions(a.region("HLAserviceGroup", 0, 7));
        List<Checks.Action> subscriptions = List.of(
                () -> a.rti.subscribeInteractionClass(reports),
                () -> a.rti.subscribeInteractionClassPassively(reports),
                () -> a.rti.subscribeInteractionClassWithRegions(reports, regions),
                () -> a.rti.subscribeInteractionClassPassivelyWithRegions(reports, regions));
        subscriptions.forEach(
                subscription -> refuses(FederateServiceInvocationsAreBeingReportedViaMOM.class, subscription));
    }

    @Scenario
    static void aSubscriberOfServiceReportsCannotHaveItsServicesReported(Stage s) throws Exception {
        Manager m = new Manager(s).listen(INVOCATION, MOM_EXCEPTION);
        m.setReporting(m.federate, "Service", true);
        Manager.has(m.report(m.federate.handle(), MOM_EXCEPTION), "HLAparameterError", "HLAfalse");
        m.federate.getsNo(RECEIVE);
    }

    @Scenario
    static void exceptionsAreReportedOnlyWhileReportingIsOn(Stage s) throws Exception {
        Manager m = new Manager(s).listen("HLAreportException");
        Federate a = s.join("a");
        refuses(TimeRegulationIsNotEnabled.class, a.rti::disableTimeRegulation);
        m.federate.getsNo(RECEIVE);
        m.setReporting(a, "Exception", true);
        s.eventually(() -> {
            refuses(TimeConstrainedIsNotEnabled.class, a.rti::disableTimeConstrained);
            check(m.federate.holds(RECEIVE), "exceptions are reported");
        });
        Map<String, Object> report = m.report(a.handle(), "HLAreportException");
        check(
                names(report, "HLAservice", "disableTimeConstrained") && names(report, "HLAexception", "NotEnabled"),
                "the report names service and exception: " + report);
    }

    @Scenario
    static void aFaultyMomInteractionIsReported(Stage s) throws Exception {
        Manager m = new Manager(s).listen(MOM_EXCEPTION);
        Federate a = s.join("a");
        m.tell(a, "HLAservice.HLAtimeAdvanceRequest");
        Manager.has(m.report(a.handle(), MOM_EXCEPTION), "HLAparameterError", "HLAtrue");
        m.tell(a, "HLAservice.HLAtimeAdvanceRequest", "HLAtimeStamp", new byte[] {1});
        Manager.has(m.report(a.handle(), MOM_EXCEPTION), "HLAparameterError", "HLAtrue");
        m.tell(a, "HLAservice.HLAdisableTimeRegulation");
        Map<String, Object> report = m.report(a.handle(), MOM_EXCEPTION);
        Manager.has(report, "HLAparameterError", "HLAfalse");
        check(names(report, "HLAservice", "disableTimeRegulation"), "the report names the service: " + report);
    }

    @Scenario
    static void theOwnerOfAnAttributeIsSetWithoutNotice(Stage s) throws Exception {
        Manager m = new Manager(s);
        Rivals r = Rivals.on(s);
        String modify = "HLAadjust.HLAmodifyAttributeState";
        m.tell(
                r.b(),
                modify,
                "HLAobjectInstance",
                r.object(),
                "HLAattribute",
                r.b().attribute("fuel"),
                "HLAattributeState",
                1);
        s.eventually(() -> r.ownedBy(r.b(), "fuel"));
        r.b().update(r.object(), "given", "fuel");
        r.a().reflects(r.object(), "given", "fuel");
        r.b().hasNo(ACQUIRED);
        m.tell(
                r.b(),
                modify,
                "HLAobjectInstance",
                r.object(),
                "HLAattribute",
                r.b().attribute("fuel"),
                "HLAattributeState",
                0);
        s.eventually(() -> r.unowned(r.b(), "fuel"));
    }

    @Scenario(only = Api.HLA_2010)
    static void theConveySwitchesOfAFederateAreSet(Stage s) throws Exception {
        Manager m = new Manager(s);
        Federate a = m.federate.publish("Message");
        Federate b = s.join("b").subscribe("Message");
        ObjectInstanceHandle object = m.objectOf(b);
        m.tell(b, "HLAadjust.HLAsetSwitches", "HLAconveyProducingFederate", 1, "HLAconveyRegionDesignatorSets", 1);
        m.reflects(
                object,
                Manager.FEDERATE,
                "HLAconveyProducingFederate",
                "Enabled",
                "HLAconveyRegionDesignatorSets",
                "Enabled");
        a.rti.sendInteractionWithRegions(
                a.interaction("Message"), a.parameters(), a.regions(a.region("X", 0, 1)), bytes("conveyed"));
        Callback.Supplement supplement = b.gets(RECEIVE, "conveyed").supplement();
        equal(a.handle(), supplement.producer(), "the producer");
        equal(1, supplement.regions().size(), "the number of conveyed regions");
    }

    @Scenario
    static void theAutoProvideSwitchIsSet(Stage s) throws Exception {
        Manager m = new Manager(s);
        ObjectInstanceHandle federation = m.federationObject();
        m.send(Manager.FEDERATION + ".HLAadjust.HLAsetSwitches", Map.of("HLAautoProvide", 1));
        m.reflects(federation, Manager.FEDERATION, "HLAautoProvide", "Enabled");
        Rivals r = Rivals.on(s);
        r.a().hears(PROVIDE, r.object(), "position", "fuel", "damage");
    }
}
