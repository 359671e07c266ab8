package org.ordo.conformance.scenarios;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static hla.rti1516e.CallbackModel.HLA_IMMEDIATE;
import static org.ordo.conformance.Checks.equal;
import static org.ordo.conformance.Checks.refuses;
import static org.ordo.conformance.Checks.refusesAny;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.exceptions.AlreadyConnected;
import hla.rti1516e.exceptions.CallNotAllowedFromWithinCallback;
import hla.rti1516e.exceptions.FederateIsExecutionMember;
import hla.rti1516e.exceptions.InteractionClassNotPublished;
import java.net.URL;
import java.util.List;
import org.ordo.conformance.Checks;
import org.ordo.conformance.Federate;
import org.ordo.conformance.Fom;
import org.ordo.conformance.Stage;

/** Connecting and disconnecting, and what may not be called from within a callback. */
final class Connections {
    private Connections() {}

    @Scenario
    static void connectingWithoutADesignatorUsesTheDefaults(Stage s) throws Exception {
        s.needDefaultSettings();
        Federate a = s.unconnected("a", HLA_IMMEDIATE);
        a.rti.connect(a.ambassador(), HLA_IMMEDIATE);
        s.create();
        a.join();
        equal("a", a.rti.getFederateName(a.handle()), "the name");
    }

    @Scenario
    static void connectingTwiceIsRefused(Stage s) throws Exception {
        Federate a = s.connect("a");
        refuses(AlreadyConnected.class, () -> a.connect(s.settings()));
        s.needDefaultSettings();
        refuses(AlreadyConnected.class, () -> a.rti.connect(a.ambassador(), HLA_EVOKED));
    }

    @Scenario
    static void anAmbassadorCanConnectAndJoinAgain(Stage s) throws Exception {
        Federate a = s.join("a").publish("Message");
        Federate b = s.join("b").subscribe("Message");
        a.resign();
        a.rti.disconnect();
        a.connect(s.settings());
        a.join();
        refuses(InteractionClassNotPublished.class, () -> a.send("Message", "forgotten"));
        a.publish("Message").send("Message", "again");
        b.receives("Message", "again");
    }

    @Scenario
    static void aMemberCannotDisconnect(Stage s) throws Exception {
        Federate a = s.join("a");
        refuses(FederateIsExecutionMember.class, a.rti::disconnect);
        a.reserve("stillJoined");
    }

    @Scenario
    static void connectionAndJoiningAreForbiddenWithinACallback(Stage s) throws Exception {
        s.create();
        Federate a = s.connect("a");
        URL[] modules = s.files(Fom.kit());
        a.on("reportFederationExecutions", report -> {
            forbidden(a.rti::disconnect);
            forbidden(() -> a.rti.joinFederationExecution("type", s.federation()));
            forbidden(() -> a.rti.joinFederationExecution("type", s.federation(), modules));
            forbidden(() -> a.rti.joinFederationExecution("a", "type", s.federation()));
            forbidden(() -> a.rti.joinFederationExecution("a", "type", s.federation(), modules));
            List<Class<? extends Exception>> legal =
                    List.of(CallNotAllowedFromWithinCallback.class, AlreadyConnected.class);
            refusesAny(legal, () -> a.connect(s.settings()));
        });
        a.rti.listFederationExecutions();
        a.gets("reportFederationExecutions");
    }

    @Scenario
    static void connectingWithTheDefaultsIsForbiddenWithinACallback(Stage s) throws Exception {
        s.needDefaultSettings();
        Federate a = s.join("a");
        a.on(
                "objectInstanceNameReservationSucceeded",
                success -> refusesAny(
                        List.of(CallNotAllowedFromWithinCallback.class, AlreadyConnected.class),
                        () -> a.rti.connect(a.ambassador(), HLA_EVOKED)));
        a.reserve("trigger");
    }

    @Scenario
    static void resigningAndEvokingAreForbiddenWithinACallback(Stage s) throws Exception {
        for (CallbackModel model : CallbackModel.values()) {
            Federate a = s.join(model.name(), model);
            a.on("objectInstanceNameReservationSucceeded", success -> {
                forbidden(a::resign);
                forbidden(() -> a.rti.evokeCallback(0));
                forbidden(() -> a.rti.evokeMultipleCallbacks(0, 0));
            });
            a.reserve("trigger" + model);
        }
    }

    private static void forbidden(Checks.Action call) {
        refuses(CallNotAllowedFromWithinCallback.class, call);
    }
}
