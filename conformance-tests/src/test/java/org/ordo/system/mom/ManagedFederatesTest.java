package org.ordo.system.mom;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ordo.system.mom.Console.FEDERATE;

import hla.rti1516e.AttributeRegionAssociation;
import hla.rti1516e.AttributeSetRegionSetPairList;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ordo.conformance.Federate;
import org.ordo.conformance.MimCodec;

class ManagedFederatesTest {
    private static final String MODIFY = "HLAadjust.HLAmodifyAttributeState";

    @TempDir
    Path saves;

    @Test
    void aRegulatorThatHangsIsResignedAndCanJoinAgain() {
        new Rig(saves).play(s -> {
            Federate manager = s.join("manager");
            Federate hung = s.join("hung", HLA_EVOKED).regulate(1);
            FederateHandle handle = hung.handle();
            Federate waiting = s.join("waiting").constrain();
            hung.pause();
            waiting.request(5);
            new Console(manager).tell(handle, "HLAservice.HLAresignFederationExecution", "HLAresignAction", 6);
            waiting.granted(5);
            assertThatThrownBy(hung::now)
                    .isInstanceOf(FederateNotExecutionMember.class)
                    .hasMessageContaining("MOM");
            assertThat(hung.join()).isNotEqualTo(handle);
        });
    }

    @Test
    void aNotificationOnItsWayDoesNotUndoAManagersChangeOfOwner() {
        new Rig(saves).play(s -> {
            Federate a = s.join("a").publish("Vehicle", "position", "fuel");
            Federate b = s.join("b", HLA_EVOKED).publish("Vehicle", "fuel").subscribe("Vehicle", "position");
            ObjectInstanceHandle object = a.register("Vehicle", b);
            a.divest(object, "fuel");
            b.pause();
            b.acquire(object, "fuel");
            new Console(a)
                    .tell(
                            a.handle(),
                            MODIFY,
                            "HLAobjectInstance",
                            object,
                            "HLAattribute",
                            a.attribute("fuel"),
                            "HLAattributeState",
                            1);
            b.resume();
            b.gets(Federate.ACQUIRED, object);
            s.fence();
            assertThat(b.owns(object, "fuel")).isFalse();
            assertThat(a.owns(object, "fuel")).isTrue();
        });
    }

    @Test
    void aManagersGiftEndsTheFederatesAcquisition() {
        new Rig(saves).play(s -> {
            Federate a = s.join("a").publish("Vehicle", "fuel");
            Federate b = s.join("b").publish("Vehicle", "fuel").subscribe("Vehicle", "fuel");
            ObjectInstanceHandle object = a.register("Vehicle", b);
            b.acquire(object, "fuel");
            new Console(a)
                    .tell(
                            b.handle(),
                            MODIFY,
                            "HLAobjectInstance",
                            object,
                            "HLAattribute",
                            a.attribute("fuel"),
                            "HLAattributeState",
                            1);
            s.fence();
            assertThat(b.owns(object, "fuel")).isTrue();
            b.rti.unpublishObjectClass(b.objectClass("Vehicle"));
            assertThat(b.owns(object, "fuel")).isFalse();
        });
    }

    @Test
    void theReceiveOrderQueueIsCountedWhileAFederateDoesNotEvoke() {
        new Rig(saves).play(s -> {
            Federate manager = s.join("manager").publish("Message");
            Federate a = s.join("a", HLA_EVOKED).subscribe("Message");
            Console console = new Console(manager);
            console.watch(FEDERATE, "HLAROlength");
            ObjectInstanceHandle ofA = console.instanceOf(a.handle());
            a.pause();
            for (int i = 0; i < 3; i++) {
                manager.send("Message", "queued");
            }
            assertThat(console.ask(ofA, FEDERATE, "HLAROlength")).isEqualTo(3);
            a.rti.evokeMultipleCallbacks(0, 10);
            assertThat(console.ask(ofA, FEDERATE, "HLAROlength")).isEqualTo(0);
        });
    }

    @Test
    void aRegionPicksOneFederatesInstance() {
        new Rig(saves).play(s -> {
            Federate manager = s.join("manager");
            Federate a = s.join("a");
            Federate b = s.join("b");
            Console console = new Console(manager);
            long point = manager.rti.normalizeFederateHandle(a.handle());
            RegionHandle region = manager.region("HLAfederate", point, point + 1);
            AttributeSetRegionSetPairList pairs =
                    manager.rti.getAttributeSetRegionSetPairListFactory().create(1);
            pairs.add(new AttributeRegionAssociation(
                    console.attributes(FEDERATE, "HLAfederateHandle"), manager.regions(region)));
            manager.rti.subscribeObjectClassAttributesWithRegions(manager.objectClass(FEDERATE), pairs);
            assertThat(console.ask(console.instanceOf(a.handle()), FEDERATE, "HLAfederateHandle"))
                    .isEqualTo(MimCodec.id(a.handle()));
            manager.getsNo(Federate.DISCOVER);
            a.resign();
            manager.move(region, "HLAfederate", point, point + 2);
            assertThat(console.ask(console.instanceOf(b.handle()), FEDERATE, "HLAfederateHandle"))
                    .isEqualTo(MimCodec.id(b.handle()));
        });
    }
}
