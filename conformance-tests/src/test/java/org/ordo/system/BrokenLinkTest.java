package org.ordo.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.NotConnected;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ordo.exec.flow.FlowLimits;
import org.ordo.net.emulator.CuttingProxy;
import org.ordo.net.resume.Patience;
import org.ordo.net.tcp.TcpDialer;

/** Real sockets, with a proxy that cuts and delays them. */
class BrokenLinkTest {
    private static final long MS = 1_000_000;
    private static final Patience AMPLE = new Patience(Sailor.PATIENCE.toNanos(), 0);

    private Rig rig;
    private CuttingProxy proxy;

    @AfterEach
    void stop() throws Exception {
        rig.close();
        proxy.close();
    }

    @ParameterizedTest
    @EnumSource
    void floodsInBothDirectionsSurviveCuts(CallbackModel model) throws Exception {
        int count = 8000;
        Sailor far =
                behindProxy(AMPLE, model).join("far", "sea").publish("Chat").subscribe("Chat");
        Sailor near = rig.connect(CallbackModel.HLA_IMMEDIATE).join("near", "sea");
        near.publish("Chat").subscribe("Chat");
        proxy.delay(Duration.ofMillis(1));
        List<Flood> floods = List.of(new Flood(far, "Chat", count), new Flood(near, "Chat", count));
        List<Heard> heard = new ArrayList<>();
        while (heard.size() < count) {
            heard.add(far.await("receiveInteraction"));
            if (heard.size() % 500 == 0) {
                proxy.cut(heard.size() % 1000 == 0);
            }
        }
        for (Flood flood : floods) {
            flood.job.finish();
        }
        heard.addAll(far.takeAll());
        assertThat(Flood.numbers(heard)).isEqualTo(Flood.upTo(count));
        assertThat(Flood.numbers(near.takeAll())).isEqualTo(Flood.upTo(count));
        assertThat(proxy.connections()).isGreaterThan(2);
    }

    @Test
    void everyKindOfCallRidesOutACut() throws Exception {
        Sailor far = behindProxy(AMPLE, CallbackModel.HLA_EVOKED);
        List<Job.Work> calls = List.of(
                () -> far.join("far", "sea"),
                far::regulate,
                () -> assertThat(far.advanceTo(3)).containsExactly("timeAdvanceGrant @3"),
                () -> far.rti.resignFederationExecution(ResignAction.NO_ACTION),
                () -> far.rti.destroyFederationExecution("sea"),
                () -> far.join("again", "sea"));
        for (Job.Work call : calls) {
            proxy.block(true);
            proxy.cut(true);
            Job job = new Job(call);
            Job.until("the call waits", () -> job.isIn("await"));
            proxy.block(false);
            job.finish();
        }
        assertThat(proxy.connections()).isGreaterThan(calls.size());
    }

    @Test
    void aConnectionThatDiesWithoutAWordIsMadeAgain() throws Exception {
        Sailor far = behindProxy(new Patience(AMPLE.windowNs(), 2400 * MS), CallbackModel.HLA_EVOKED);
        far.join("far", "sea").subscribe("Chat");
        Sailor near = rig.join("near").publish("Chat");
        proxy.swallow();
        near.send("Chat", "through");
        assertThat(far.hearThrough("receiveInteraction")).containsExactly("receiveInteraction through");
    }

    @Test
    void afterTheWindowTheFederateIsLostAndAllThatWaitedForItSettles() throws Exception {
        Sailor far = behindProxy(new Patience(200 * MS, 0), CallbackModel.HLA_EVOKED);
        far.join("far", "sea").regulate().publishShips();
        Sailor near = rig.join("near").constrain().publishShips().subscribeShips();
        near.subscribe("HLAmanager.HLAfederate.HLAreport.HLAreportFederateLost");
        far.rti.setAutomaticResignDirective(ResignAction.UNCONDITIONALLY_DIVEST_ATTRIBUTES);
        far.rti.registerObjectInstance(far.shipClass());
        ObjectInstanceHandle ship = near.await("discoverObjectInstance").argument(ObjectInstanceHandle.class);
        near.rti.attributeOwnershipAcquisition(ship, near.attributes("Cargo"), null);
        near.rti.registerFederationSynchronizationPoint("ready", null);
        near.await("announceSynchronizationPoint");
        near.rti.synchronizationPointAchieved("ready");
        near.rti.timeAdvanceRequest(near.time(10));
        near.rti.requestFederationSave("never");
        near.await("initiateFederateSave");
        near.rti.federateSaveBegun();

        proxy.block(true);
        proxy.cut(false);
        assertThatThrownBy(far::flush).isInstanceOf(NotConnected.class).hasMessageContaining("within 0.2 s");
        assertThat(far.await("connectionLost").argument(String.class)).contains("did not resume");
        List<Heard> heard = new ArrayList<>(near.takeThrough("timeAdvanceGrant"));
        heard.addAll(near.takeAll());
        assertThat(heard)
                .map(Heard::callback)
                .contains(
                        "federationNotSaved",
                        "receiveInteraction",
                        "attributeOwnershipAcquisitionNotification",
                        "federationSynchronized");

        proxy.block(false);
        far.connect(Rig.LOOPBACK + ":" + proxy.port()).join("far", "sea");
        assertThat(near.rti.getFederateHandle("far")).isNotNull();
    }

    @Test
    void anLrcOfProtocolVersionOneIsServedAndLostAtOnce() throws Exception {
        behindProxy(AMPLE, CallbackModel.HLA_EVOKED);
        Sailor old = new Sailor(CallbackModel.HLA_EVOKED, new TcpDialer(Rig.LOOPBACK, proxy.port()));
        old.connect(Rig.LOOPBACK).join("old", "sea").regulate();
        Sailor near = rig.join("near").constrain();
        near.rti.timeAdvanceRequest(near.time(10));
        proxy.cut(true);
        assertThat(near.hearThrough("timeAdvanceGrant")).containsExactly("timeAdvanceGrant @10");
    }

    private Sailor behindProxy(Patience patience, CallbackModel model) throws Exception {
        rig = new Rig(Rig.Transport.TCP, Rig.options(FlowLimits.DEFAULT), patience);
        proxy = new CuttingProxy(rig.port());
        return new Sailor(model).connect(Rig.LOOPBACK + ":" + proxy.port());
    }
}
