package org.ordo.sim.hla4;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ordo.conformance.MimCodec.encode;
import static org.ordo.sim.hla4.Party.FEDERATE;
import static org.ordo.sim.hla4.Party.RECEIVE;
import static org.ordo.sim.hla4.Party.bytes;

import hla.rti1516_2025.FederationExecutionMemberInformationSet;
import hla.rti1516_2025.ObjectInstanceHandle;
import hla.rti1516_2025.ResignAction;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordo.conformance.Fom;

/** Federates of both standards in one federation: each gets the callbacks of its own. */
class MixedFederationTest {
    @ParameterizedTest
    @ValueSource(strings = {"topology=relay", "topology=direct"})
    void onlyHla4AlwaysLearnsTheProducer(String topology) throws Exception {
        try (Depot depot = new Depot(topology)) {
            Older older = depot.older("older");
            Newer newer = depot.newer("newer");
            older.listen("Rumour");
            newer.listen("Rumour");

            older.send("Rumour", "old news", Map.of());
            newer.send("Rumour", "news", Map.of());
            depot.settle();

            assertThat(newer.only(RECEIVE).arguments()).contains(older.handle());
            Party.Heard heard = older.only(RECEIVE);
            assertThat(heard.tag()).isEqualTo("news");
            assertThat(heard.get(hla.rti1516e.FederateAmbassador.SupplementalReceiveInfo.class)
                            .hasProducingFederate())
                    .isFalse();
        }
    }

    @Test
    void aFlushIsGrantedInEachStandardsWay() throws Exception {
        try (Depot depot = new Depot("")) {
            Newer newer = depot.newer("newer");
            Older older = depot.older("older");

            newer.rti.flushQueueRequest(newer.time(4));
            older.rti.flushQueueRequest(
                    ((hla.rti1516e.time.HLAinteger64TimeFactory) older.rti.getTimeFactory()).makeTime(4));
            depot.settle();

            assertThat(newer.only("flushQueueGrant").arguments()).containsExactly(newer.time(4), newer.time(4));
            assertThat(newer.take("timeAdvanceGrant")).isEmpty();
            assertThat(older.only("timeAdvanceGrant")
                            .get(hla.rti1516e.time.HLAinteger64Time.class)
                            .getValue())
                    .isEqualTo(4);
        }
    }

    @Test
    void ownershipCrossesTheStandardsWithTheTagsThatEachHas() throws Exception {
        try (Depot depot = new Depot("")) {
            Newer newer = depot.newer("newer").drive();
            Older older = depot.older("older");
            older.publish("Truck", "load", "fuel");
            older.subscribe("Truck", "load", "fuel");
            ObjectInstanceHandle truck = newer.rti.registerObjectInstance(newer.truck);
            depot.settle();

            newer.rti.unconditionalAttributeOwnershipDivestiture(
                    truck, newer.attributes("Truck", "load"), bytes("take it"));
            older.call(
                    "attributeOwnershipAcquisition", truck, older.attributes("Truck", "load", "fuel"), bytes("mine"));
            newer.rti.attributeOwnershipReleaseDenied(truck, newer.attributes("Truck", "fuel"), bytes("not that"));
            newer.rti.attributeOwnershipAcquisition(truck, newer.attributes("Truck", "load"), bytes("back"));
            depot.settle();
            older.call("attributeOwnershipReleaseDenied", truck, older.attributes("Truck", "load"));
            depot.settle();

            assertThat(older.tags(
                            "requestAttributeOwnershipAssumption",
                            "attributeOwnershipAcquisitionNotification",
                            "requestAttributeOwnershipRelease"))
                    .containsExactly("take it", "mine", "back");
            assertThat(older.only("attributeOwnershipUnavailable").arguments())
                    .containsExactly(truck, older.attributes("Truck", "fuel"));
            assertThat(newer.tags("attributeOwnershipUnavailable")).containsExactly("");
        }
    }

    @Test
    void onlyHla4IsToldThatItHasBeenResigned() throws Exception {
        try (Depot depot = new Depot("")) {
            Older manager = depot.older("manager");
            Newer newer = depot.newer("newer");
            Older older = depot.older("older");
            newer.rti.listFederationExecutionMembers(Depot.FEDERATION);

            for (Party each : List.of(newer, older)) {
                manager.manage(each, "HLAservice.HLAresignFederationExecution", Map.of("HLAresignAction", encode(6)));
            }
            depot.settle();
            newer.rti.listFederationExecutionMembers(Depot.FEDERATION);
            depot.settle();

            assertThat(newer.only("federateResigned").get(String.class)).contains("MOM");
            assertThat(newer.take("reportFederationExecutionMembers"))
                    .map(report -> report.get(FederationExecutionMemberInformationSet.class)
                            .size())
                    .containsExactly(3, 1);
            assertThatThrownBy(older::handle).isInstanceOf(hla.rti1516e.exceptions.FederateNotExecutionMember.class);
        }
    }

    @Test
    void aModuleThroughTheNewerApiMayAddToAClass(@TempDir Path folder) throws Exception {
        Path first = Files.writeString(
                folder.resolve("first.xml"),
                Fom.module("First", Fom.objects(Fom.objectClass("Crate", Fom.attribute("size")))));
        Path second = Files.writeString(
                folder.resolve("second.xml"), Files.readString(first).replace("size", "weight"));
        try (Depot depot = new Depot("")) {
            Older older = depot.older("older");
            Newer newer = depot.newer("newer");
            older.rti.resignFederationExecution(hla.rti1516e.ResignAction.NO_ACTION);
            newer.rti.resignFederationExecution(ResignAction.NO_ACTION);
            older.rti.createFederationExecution("Crates", first.toUri().toURL());

            assertThatThrownBy(() -> older.rti.joinFederationExecution("party", "Crates", new java.net.URL[] {
                        second.toUri().toURL()
                    }))
                    .isInstanceOf(hla.rti1516e.exceptions.InconsistentFDD.class);
            older.rti.joinFederationExecution("party", "Crates");
            newer.rti.joinFederationExecution("party", "Crates", new String[] {second.toString()});

            assertThat(older.attributes("Crate", "size", "weight"))
                    .hasSize(2)
                    .isEqualTo(newer.attributes("Crate", "size", "weight"));
        }
    }

    @Test
    void aFederateOfHla4MayTakeAnOlderOnesPlaceInASaveButNotTheReverse(@TempDir Path saves) throws Exception {
        try (Depot depot = new Depot("", saves)) {
            Older older = depot.older("party");
            older.subscribe(FEDERATE, "HLAfederateName");
            depot.save();

            depot.restart();
            Newer newer = depot.newer("party");
            depot.restore();
            newer.request(FEDERATE, "HLAdirectedInteractionsSent");
            newer.rti.flushQueueRequest(newer.time(1));
            depot.settle();
            assertThat(newer.reflected(FEDERATE)).containsOnlyKeys("HLAdirectedInteractionsSent");
            newer.only("flushQueueGrant");
            depot.save();

            depot.restart();
            Older again = depot.older("party");
            again.rti.requestFederationRestore("evening");
            depot.settle();
            again.only("requestFederationRestoreFailed");
        }
    }
}
