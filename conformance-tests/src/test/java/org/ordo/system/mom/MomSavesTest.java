package org.ordo.system.mom;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ordo.system.mom.Console.FEDERATE;
import static org.ordo.system.mom.Console.FEDERATION;

import hla.rti1516e.FederateHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.exceptions.SaveInProgress;
import hla.rti1516e.exceptions.TimeRegulationIsNotEnabled;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ordo.conformance.Federate;
import org.ordo.conformance.Fom;
import org.ordo.conformance.MimCodec;

class MomSavesTest {
    private static final String SERVICE = FEDERATE + ".HLAservice.HLAfederate";

    @TempDir
    Path saves;

    @Test
    void countsSettingsAndInstancesAreRestoredIntoANewExecutive() {
        Rig rig = new Rig(saves);
        rig.play(s -> {
            Federate manager = s.join("manager", HLA_EVOKED).subscribe(Console.REPORT + "HLAreportException");
            Federate a = s.join("a").publish("Vehicle", "position");
            Console before = new Console(manager);
            before.watch(FEDERATE, "HLAupdatesSent", "HLAobjectInstancesUpdated", "HLAasynchronousDelivery");
            before.watch(FEDERATION, "HLAlastSaveName");
            ObjectInstanceHandle ofA = before.instanceOf(a.handle());
            ObjectInstanceHandle federation = before.discovered("HLAfederation");
            ObjectInstanceHandle vehicle = a.register("Vehicle");
            a.update(vehicle, "first", "position");
            a.rti.enableAsynchronousDelivery();
            before.tell(a.handle(), "HLAadjust.HLAsetExceptionReporting", "HLAreportingState", true);
            before.tell(a.handle(), "HLAadjust.HLAsetTiming", "HLAreportPeriod", 1);
            manager.rti.requestFederationSave("kept");
            for (Federate member : List.of(manager, a)) {
                member.gets("initiateFederateSave");
                member.rti.federateSaveBegun();
                member.rti.federateSaveComplete();
            }
            manager.gets("federationSaved");

            rig.restart();
            Federate newA = s.connect("a");
            s.create(newA, "HLAfloat64Time", Fom.kit());
            newA.join();
            Federate newManager = s.join("manager", HLA_EVOKED);
            newManager.rti.requestFederationRestore("kept");
            for (Federate member : List.of(newManager, newA)) {
                member.gets("initiateFederateRestore");
                member.rti.federateRestoreComplete();
            }
            newA.gets("federationRestored");
            newManager.gets("federationRestored");

            Console after = new Console(newManager);
            assertThat(after.reflected(federation, FEDERATION, "HLAlastSaveName"))
                    .isEqualTo("kept");
            assertThat(after.reflected(ofA, FEDERATE, "HLAupdatesSent"))
                    .as("the periodic update")
                    .isEqualTo(1);
            assertThat(after.ask(ofA, FEDERATE, "HLAasynchronousDelivery")).isEqualTo("HLAtrue");
            newA.update(vehicle, "second", "position");
            s.eventually(
                    () -> assertThat(after.ask(ofA, FEDERATE, "HLAupdatesSent")).isEqualTo(2));
            assertThat(after.ask(ofA, FEDERATE, "HLAobjectInstancesUpdated")).isEqualTo(1);
            assertThatThrownBy(newA.rti::disableTimeRegulation).isInstanceOf(TimeRegulationIsNotEnabled.class);
            assertThat(after.report(Console.REPORT + "HLAreportException"))
                    .containsEntry("HLAfederate", MimCodec.id(newA.handle()));
            newA.resign();
            newManager.gets(Federate.REMOVE, ofA);
        });
    }

    @Test
    void aManagerThatIsItselfSavingOrRestoringActsForAnother() {
        new Rig(saves).play(s -> {
            Federate manager = s.join("manager", HLA_EVOKED).publish("Message");
            Federate a = s.join("a");
            FederateHandle handle = a.handle();
            Console console = new Console(manager);
            console.watch(FEDERATE, "HLAfederateState");
            ObjectInstanceHandle ofA = console.instanceOf(handle);
            for (String step : List.of("SaveBegun", "SaveComplete", "RestoreComplete")) {
                manager.publish(SERVICE + step);
            }

            manager.rti.requestFederationSave("managed");
            manager.gets("initiateFederateSave");
            a.gets("initiateFederateSave");
            assertThatThrownBy(() -> manager.send("Message", "ordinary")).isInstanceOf(SaveInProgress.class);
            console.tell(handle, "HLAservice.HLAfederateSaveBegun");
            console.tell(handle, "HLAservice.HLAfederateSaveComplete", "HLAsuccessIndicator", true);
            manager.rti.federateSaveBegun();
            manager.rti.federateSaveComplete();
            a.gets("federationSaved");
            manager.gets("federationSaved");

            manager.rti.requestFederationRestore("managed");
            manager.gets("initiateFederateRestore");
            a.gets("initiateFederateRestore");
            manager.rti.federateRestoreComplete();
            console.tell(handle, "HLAservice.HLAfederateRestoreComplete", "HLAsuccessIndicator", true);
            a.gets("federationRestored");
            for (String state : List.of(
                    "FederateSaveInProgress", "ActiveFederate", "FederateRestoreInProgress", "ActiveFederate")) {
                assertThat(console.reflected(ofA, FEDERATE, "HLAfederateState")).isEqualTo(state);
            }
        });
    }
}
