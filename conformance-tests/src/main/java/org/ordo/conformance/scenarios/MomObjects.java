package org.ordo.conformance.scenarios;

import static org.ordo.conformance.Checks.check;
import static org.ordo.conformance.Checks.equal;
import static org.ordo.conformance.Checks.present;
import static org.ordo.conformance.Federate.REMOVE;
import static org.ordo.conformance.MimCodec.id;

import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.time.HLAfloat64TimeFactory;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ordo.conformance.Api;
import org.ordo.conformance.Federate;
import org.ordo.conformance.Mim;
import org.ordo.conformance.Stage;

/** The MOM's two object classes. */
final class MomObjects {
    private static final String FEDERATE = Manager.FEDERATE;
    private static final String FEDERATION = Manager.FEDERATION;

    private MomObjects() {}

    @Scenario
    static void everyNameInTheMimResolves(Stage s) throws Exception {
        Federate a = s.join("a");
        for (Mim.Entry entry : Mim.all(s.api(), "object")) {
            ObjectClassHandle handle = a.objectClass(entry.name());
            for (String name : Mim.members(s.api(), "object", entry.name()).keySet()) {
                equal(
                        name,
                        a.rti.getAttributeName(handle, a.rti.getAttributeHandle(handle, name)),
                        "an attribute of " + entry.name());
            }
        }
        for (Mim.Entry entry : Mim.all(s.api(), "interaction")) {
            InteractionClassHandle handle = a.interaction(entry.name());
            for (String name : Mim.members(s.api(), "interaction", entry.name()).keySet()) {
                equal(
                        name,
                        a.rti.getParameterName(handle, a.rti.getParameterHandle(handle, name)),
                        "a parameter of " + entry.name());
            }
        }
        equal(7L, a.rti.getDimensionUpperBound(a.dimension("HLAserviceGroup")), "the number of service groups");
    }

    @Scenario
    static void eachMemberHasAnInstanceUntilItResigns(Stage s) throws Exception {
        Manager m = new Manager(s);
        m.provides(m.objectOf(m.federate), FEDERATE, "HLAfederateName", "manager");
        Federate a = s.join("a");
        ObjectInstanceHandle object = m.objectOf(a);
        m.provides(object, FEDERATE, "HLAfederateName", "a", "HLAfederateType", "aType");
        a.resign();
        m.federate.gets(REMOVE, object);
    }

    @Scenario
    static void everyAttributeOfAFederateIsProvidedAndDecodes(Stage s) throws Exception {
        Manager m = new Manager(s);
        Federate r = TimeAdvances.regulator(s, "r");
        Federate a = s.join("a").subscribe("Event").regulate(2).constrain();
        r.sendAt("queued", 8);
        r.advance(10);
        a.advance(5);
        ObjectInstanceHandle object = m.objectOf(a);
        m.ask(object, FEDERATE, Mim.members(s.api(), "object", FEDERATE).keySet());
        m.provides(
                object,
                FEDERATE,
                "HLAtimeConstrained",
                "HLAtrue",
                "HLAtimeRegulating",
                "HLAtrue",
                "HLAasynchronousDelivery",
                "HLAfalse",
                "HLAfederateState",
                "ActiveFederate",
                "HLAtimeManagerState",
                "TimeGranted",
                "HLAlogicalTime",
                id(a.time(5)),
                "HLAlookahead",
                id(a.interval(2)),
                "HLAGALT",
                id(a.time(11)),
                "HLALITS",
                id(a.time(8)),
                "HLATSOlength",
                1,
                "HLAFOMmoduleDesignatorList",
                List.of(),
                "HLAconveyRegionDesignatorSets",
                "Disabled");
        if (!m.isHla4() && a.api == Api.HLA_2010) {
            m.provides(object, FEDERATE, "HLAconveyProducingFederate", "Disabled");
        }
    }

    @Scenario
    static void theCountersOfAFederateCountWhatItDid(Stage s) throws Exception {
        Manager m = new Manager(s);
        Traffic t = Traffic.on(s);
        m.provides(
                m.objectOf(t.sender()),
                FEDERATE,
                "HLAupdatesSent",
                3,
                "HLAinteractionsSent",
                3,
                "HLAobjectInstancesRegistered",
                4,
                "HLAobjectInstancesUpdated",
                2,
                "HLAobjectInstancesDeleted",
                1,
                "HLAobjectInstancesThatCanBeDeleted",
                3,
                "HLAreflectionsReceived",
                0,
                "HLAobjectInstancesDiscovered",
                0);
        m.provides(
                m.objectOf(t.receiver()),
                FEDERATE,
                "HLAreflectionsReceived",
                3,
                "HLAinteractionsReceived",
                3,
                "HLAobjectInstancesDiscovered",
                4,
                "HLAobjectInstancesReflected",
                2,
                "HLAobjectInstancesRemoved",
                1,
                "HLAupdatesSent",
                0,
                "HLAROlength",
                0);
    }

    @Scenario
    static void changesOfTimeStateAreReflectedUnasked(Stage s) throws Exception {
        Manager m = new Manager(s);
        Federate holder = s.join("holder").regulate(1);
        Federate a = s.join("a");
        ObjectInstanceHandle object = m.objectOf(a);
        a.regulate(1).constrain().rti.enableAsynchronousDelivery();
        a.request(10);
        m.reflects(
                object,
                FEDERATE,
                "HLAtimeRegulating",
                "HLAtrue",
                "HLAtimeConstrained",
                "HLAtrue",
                "HLAasynchronousDelivery",
                "HLAtrue",
                "HLAtimeManagerState",
                "TimeAdvancing");
        holder.advance(20);
        a.granted(10);
        a.rti.disableTimeRegulation();
        a.rti.disableTimeConstrained();
        m.reflects(
                object,
                FEDERATE,
                "HLAtimeManagerState",
                "TimeGranted",
                "HLAtimeRegulating",
                "HLAfalse",
                "HLAtimeConstrained",
                "HLAfalse");
    }

    @Scenario
    static void periodicAttributesAreReflectedOnceAPeriodIsSet(Stage s) throws Exception {
        Manager m = new Manager(s);
        Federate a = s.join("a");
        ObjectInstanceHandle object = m.objectOf(a);
        m.tell(a, "HLAadjust.HLAsetTiming", "HLAreportPeriod", 1);
        s.fence();
        a.advance(7);
        s.allow(Duration.ofSeconds(1));
        m.reflects(object, FEDERATE, "HLAlogicalTime", id(a.time(7)));
    }

    @Scenario
    static void everyAttributeOfTheFederationIsProvidedAndDecodes(Stage s) throws Exception {
        Manager m = new Manager(s);
        Map<String, Object> values = m.ask(
                m.federationObject(),
                FEDERATION,
                Mim.members(s.api(), "object", FEDERATION).keySet());
        Manager.has(
                values,
                "HLAfederationName",
                s.federation(),
                "HLAfederatesInFederation",
                List.of(id(m.federate.handle())),
                "HLAMIMdesignator",
                "HLAstandardMIM",
                "HLAtimeImplementationName",
                HLAfloat64TimeFactory.NAME,
                "HLAlastSaveName",
                "",
                "HLAlastSaveTime",
                "",
                "HLAnextSaveName",
                "",
                "HLAnextSaveTime",
                "",
                "HLAautoProvide",
                "Disabled");
        check(
                String.valueOf(values.get("HLAcurrentFDD")).contains("wheels"),
                "the current FDD holds the FOM's attributes");
    }

    @Scenario
    static void membersAndModulesAreReflectedUnasked(Stage s) throws Exception {
        Manager m = new Manager(s);
        ObjectInstanceHandle federation = m.federationObject();
        String modules = "HLAFOMmoduleDesignatorList";
        int before = ((List<?>)
                        present(m.ask(federation, FEDERATION, List.of(modules)).get(modules), modules))
                .size();
        Federate a = s.connect("a");
        a.rti.joinFederationExecution("a", "type", s.federation(), s.files(Executions.extension("Truck")));
        m.reflects(federation, FEDERATION, "HLAfederatesInFederation", Set.of(id(m.federate.handle()), id(a.handle())));
        Map<String, Object> values = m.ask(federation, FEDERATION, List.of(modules, "HLAcurrentFDD"));
        equal(before + 1, ((List<?>) present(values.get(modules), modules)).size(), "the number of modules");
        check(String.valueOf(values.get("HLAcurrentFDD")).contains("Truck"), "the current FDD holds the added class");
        a.resign();
        m.reflects(federation, FEDERATION, "HLAfederatesInFederation", List.of(id(m.federate.handle())));
    }

    @Scenario
    static void theNextAndTheLastSaveAreReflectedUnasked(Stage s) throws Exception {
        Manager m = new Manager(s);
        ObjectInstanceHandle federation = m.federationObject();
        Federate r = s.join("r").regulate(1);
        Federate c = s.join("c").constrain();
        r.rti.requestFederationSave("timed", r.time(10));
        m.reflects(federation, FEDERATION, "HLAnextSaveName", "timed", "HLAnextSaveTime", id(r.time(10)));
        r.advance(20);
        c.request(15);
        for (Federate member : List.of(m.federate, r, c)) {
            member.gets(Saves.INITIATE);
        }
        Saves.finish(m.federate, r, c);
        m.reflects(federation, FEDERATION, "HLAlastSaveName", "timed", "HLAlastSaveTime", id(r.time(10)));
        m.provides(federation, FEDERATION, "HLAnextSaveName", "", "HLAnextSaveTime", "");
    }
}
