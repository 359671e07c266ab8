package org.ordo.conformance.scenarios;

import static hla.rti1516e.CallbackModel.HLA_IMMEDIATE;
import static org.ordo.conformance.Checks.check;
import static org.ordo.conformance.Checks.equal;
import static org.ordo.conformance.Checks.present;
import static org.ordo.conformance.Checks.refuses;
import static org.ordo.conformance.Federate.DISCOVER;
import static org.ordo.conformance.Federate.GRANT;
import static org.ordo.conformance.Federate.OFFERED;
import static org.ordo.conformance.Federate.REFLECT;
import static org.ordo.conformance.MimCodec.id;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.FederateUnableToUseTime;
import hla.rti1516e.exceptions.NotConnected;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.ordo.conformance.Api;
import org.ordo.conformance.Callback;
import org.ordo.conformance.Federate;
import org.ordo.conformance.Host;
import org.ordo.conformance.Stage;

/** What Ordo promises about a running federation, and what only a cut connection can show. */
final class OrdoFederations {
    private OrdoFederations() {}

    @Scenario
    static void equalTimestampsAreOrderedBySenderNameThenSendOrder(Stage s) throws Exception {
        Federate z = TimeAdvances.regulator(s, "z");
        Federate m = TimeAdvances.regulator(s, "m");
        List<Federate> receivers = List.of(TimeAdvances.constrained(s, "early"), TimeAdvances.constrained(s, "late"));
        receivers.get(0).request(10);
        for (Federate sender : List.of(z, m)) {
            sender.sendAt(sender.name + " first", 5);
            sender.sendAt(sender.name + " second", 5);
            sender.advance(20);
        }
        receivers.get(1).request(10);
        for (Federate receiver : receivers) {
            receiver.granted(10, "m first", "m second", "z first", "z second");
        }
    }

    @Scenario
    static void aLocallyDeletedInstanceReturnsAtTheNextUpdateOrChangeOfSubscription(Stage s) throws Exception {
        Federate a = s.join("a").publish("Vehicle", "position", "fuel");
        Federate b = s.join("b").subscribe("Vehicle", "position");
        ObjectInstanceHandle object = a.register("Vehicle", b);
        b.rti.localDeleteObjectInstance(object);
        b.reserve("asked and answered").hasNo(DISCOVER);
        a.update(object, "again", "position");
        b.next(DISCOVER, REFLECT).with(b.objectClass("Vehicle"));
        b.reflects(object, "again", "position");
        b.rti.localDeleteObjectInstance(object);
        b.subscribe("Vehicle", "fuel").gets(DISCOVER, object);
    }

    @Scenario
    static void aRestoreMatchesFederatesByNameThenByType(Stage s) throws Exception {
        s.create();
        Map<String, FederateHandle> saved = new HashMap<>();
        List<Federate> first = List.of(s.connect("a"), s.connect("b"), s.connect("c"));
        for (Federate member : first) {
            saved.put(member.name, member.join("same"));
        }
        Saves.save("three", first.toArray(Federate[]::new));
        Restores.startOver(s, first.toArray(Federate[]::new));
        Federate[] second = {s.connect("renamed"), s.connect("c"), s.connect("a")};
        for (Federate member : second) {
            member.join("same");
        }
        List<Callback> told = Restores.begin("three", second);
        Restores.finish(second);
        List<String> roles = List.of("b", "c", "a");
        for (int i = 0; i < roles.size(); i++) {
            told.get(i).with("three", roles.get(i), present(saved.get(roles.get(i)), "the saved handle"));
        }
    }

    @Scenario
    static void aTimedSaveNeedsARegulator(Stage s) throws Exception {
        Federate a = s.join("a");
        refuses(FederateUnableToUseTime.class, () -> a.rti.requestFederationSave("timed", a.time(10)));
    }

    @Scenario
    static void aSaveLabelIsTextAndNeverAPath(Stage s) throws Exception {
        Federate a = s.join("a");
        List<String> labels = List.of("day/1", "day\\1", "Day/1", "\u65e5: 1?", "long ".repeat(100));
        for (String label : labels) {
            a.advance(a.now() + 1);
            Saves.save(label, a);
        }
        for (String label : labels) {
            Restores.restore(label, a);
            equal(labels.indexOf(label) + 1.0, a.now(), "the time of the save");
        }
    }

    @Scenario(only = Api.HLA_2010)
    static void serviceReportsAreNamedAsTheJavaMethodsAre(Stage s) throws Exception {
        Manager m = new Manager(s);
        Federate a = s.join("a", HLA_IMMEDIATE);
        FederateHandle handle = a.handle();
        MomAdjustments.reportServices(s, m, a);
        a.rti.subscribeInteractionClassPassively(a.interaction("Message"));
        a.advance(1);
        AtomicInteger serial = new AtomicInteger();
        for (String service : List.of("subscribeInteractionClassPassively", "timeAdvanceRequest", GRANT)) {
            Manager.has(MomAdjustments.invocation(m, handle, service, serial), "HLAservice", service);
        }
    }

    @Scenario
    static void aFederateWhoseConnectionIsCutIsToldAndCanConnectAgain(Stage s) throws Exception {
        s.create();
        for (CallbackModel model : CallbackModel.values()) {
            Host.Cable cable = s.cable();
            Federate a = s.unconnected(model.name(), model);
            a.connect(cable.settings());
            a.join();
            cable.close();
            check(!a.gets("connectionLost").text().isBlank(), "a description of the fault");
            refuses(NotConnected.class, a::now);
            a.connect(s.settings());
            s.eventually(a::join);
        }
    }

    @Scenario
    static void aLostFederateIsResignedByItsDirectiveAndReportedWhileTimeGoesOn(Stage s) throws Exception {
        Host.Cable cable = s.cable();
        Manager m = new Manager(s).listen("HLAreportFederateLost");
        Federate c = s.join("c").subscribe("Vehicle", "position");
        Federate lost = s.unconnected("lost");
        lost.connect(cable.settings());
        FederateHandle handle = lost.join();
        lost.rti.setAutomaticResignDirective(ResignAction.UNCONDITIONALLY_DIVEST_ATTRIBUTES);
        ObjectInstanceHandle object = lost.publish("Vehicle", "position").register("Vehicle", c);
        lost.regulate(1).advance(3);
        c.publish("Vehicle", "position").constrain().request(10);
        cable.close();
        c.hears(OFFERED, object, "position");
        c.granted(10);
        Manager.has(
                m.report(handle, "HLAreportFederateLost"), "HLAfederateName", "lost", "HLAtimeStamp", id(c.time(3)));
    }
}
