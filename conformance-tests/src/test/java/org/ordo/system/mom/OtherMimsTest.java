package org.ordo.system.mom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ordo.conformance.Fom.attribute;
import static org.ordo.conformance.Fom.interactionClass;
import static org.ordo.conformance.Fom.objectClass;
import static org.ordo.conformance.Fom.parameter;
import static org.ordo.system.mom.Console.FEDERATE;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.ObjectInstanceHandle;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ordo.conformance.Federate;
import org.ordo.conformance.Fom;
import org.ordo.conformance.Stage;

class OtherMimsTest {
    private static final String RELIABLY = Fom.delivery("HLAreliable", "Receive");

    @TempDir
    Path saves;

    @Test
    void aMimWithoutAMomGivesAFederationWithoutOne() {
        new Rig(saves).play(s -> {
            Federate a = createWith(s, Fom.module("Bare", Fom.objects())).publish("Message");
            Federate b = s.connect("b");
            b.join();
            b.subscribe("Message").subscribe("Vehicle", "position").regulate(1).advance(1);
            a.send("Message", "plain");
            b.receives("Message", "plain");
            b.resign();
        });
    }

    @Test
    void whatAMimLacksIsLeftOutAndWhatItAddsIsTheFederates() {
        String requests = interactionClass(
                "HLArequest",
                RELIABLY,
                interactionClass("HLArequestPublications", RELIABLY, interactionClass("Politely", RELIABLY)),
                interactionClass("HLArequestObjectInstanceInformation", RELIABLY),
                interactionClass("HLArequestWeather", RELIABLY));
        String reports = interactionClass(
                "HLAreport",
                RELIABLY,
                interactionClass(
                        "HLAreportObjectClassPublication",
                        RELIABLY,
                        parameter("HLAnumberOfClasses"),
                        parameter("extra")),
                interactionClass("HLAreportMOMexception", RELIABLY, parameter("HLAparameterError")));
        String mim = Fom.module(
                "Partial",
                Fom.objects(objectClass(
                        "HLAmanager", objectClass("HLAfederate", attribute("HLAfederateName"), attribute("mood")))),
                Fom.interactions(interactionClass(
                        "HLAmanager",
                        RELIABLY,
                        interactionClass("HLAfederate", RELIABLY, parameter("HLAfederate"), requests, reports))));
        new Rig(saves).play(s -> {
            String publication = Console.REPORT + "HLAreportObjectClassPublication";
            Federate a = createWith(s, mim).subscribe(publication).subscribe(Console.MOM_EXCEPTION);
            Console console = new Console(a);
            console.watch(FEDERATE, "HLAfederateName", "mood");
            ObjectInstanceHandle own = console.instanceOf(a.handle());
            assertThat(console.ask(own, FEDERATE, "HLAfederateName")).isEqualTo("a");

            console.tell(a.handle(), "HLArequest.HLArequestWeather");
            console.tell(a.handle(), "HLArequest.HLArequestPublications.Politely");
            assertThat(console.report(publication)).containsOnlyKeys("HLAfederate", "HLAnumberOfClasses");
            a.hasNo(Federate.RECEIVE);
            console.tell(a.handle(), "HLArequest.HLArequestObjectInstanceInformation");
            assertThat(console.report(Console.MOM_EXCEPTION)).containsEntry("HLAparameterError", "HLAtrue");

            AttributeHandleSet mood = console.attributes(FEDERATE, "mood");
            a.rti.publishObjectClassAttributes(a.objectClass(FEDERATE), mood);
            a.rti.attributeOwnershipAcquisitionIfAvailable(own, mood);
            assertThat(a.gets(Federate.ACQUIRED, own).set()).isEqualTo(mood);
        });
    }

    private static Federate createWith(Stage s, String mim) throws Exception {
        Federate a = s.connect("a");
        a.rti.createFederationExecution(s.federation(), s.files(Fom.kit()), s.file(mim));
        a.join();
        return a;
    }
}
