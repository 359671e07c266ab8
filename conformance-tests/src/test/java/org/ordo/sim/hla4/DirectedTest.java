package org.ordo.sim.hla4;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ordo.sim.hla4.Newer.DIRECTED;
import static org.ordo.sim.hla4.Party.RECEIVE;
import static org.ordo.sim.hla4.Party.REFLECT;
import static org.ordo.sim.hla4.Party.bytes;

import hla.rti1516_2025.InteractionClassHandle;
import hla.rti1516_2025.MessageRetractionHandle;
import hla.rti1516_2025.MessageRetractionReturn;
import hla.rti1516_2025.ObjectInstanceHandle;
import hla.rti1516_2025.TransportationTypeHandle;
import hla.rti1516_2025.exceptions.FederateOwnsAttributes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordo.api.Category;
import org.ordo.api.hla2025.OrdoAmbassador;
import org.ordo.conformance.Checks;

/** Directed interactions in Ordo's categories and topologies, and in saves. */
class DirectedTest {
    static Stream<String> everyWay() {
        return Stream.of("relay", "direct")
                .flatMap(topology -> Stream.of("bestEffort", "reliable", "priority", "causal", "ero", "causalTotal")
                        .map(category -> "topology=" + topology + ";categories=Order:" + category));
    }

    @ParameterizedTest
    @MethodSource("everyWay")
    void itFollowsOwnershipAndSubscriptions(String settings) throws Exception {
        try (Depot depot = new Depot(settings)) {
            Newer owner = depot.newer("owner").drive();
            Newer heir = depot.newer("heir").drive();
            Newer sender = depot.newer("sender").drive();
            Older older = depot.older("older");
            older.subscribe("Truck", "load");
            older.listen("Order");
            ObjectInstanceHandle truck = owner.rti.registerObjectInstance(owner.truck);
            depot.settle();

            sender.order(truck, "first");
            depot.settle();
            heir.rti.attributeOwnershipAcquisition(truck, heir.attributes("Truck", "fuel"), bytes(""));
            owner.rti.unconditionalAttributeOwnershipDivestiture(
                    truck, owner.attributes("Truck", "load", "fuel", "HLAprivilegeToDeleteObject"), bytes(""));
            sender.order(truck, "second");
            depot.settle();
            Newer late = depot.newer("late").drive().watch();
            sender.order(truck, "third");
            depot.settle();
            late.rti.localDeleteObjectInstance(truck);
            owner.watch();
            sender.order(truck, "fourth");
            depot.settle();

            assertThat(owner.tags(DIRECTED)).containsExactly("first", "fourth");
            assertThat(heir.tags(DIRECTED)).containsExactly("second", "third", "fourth");
            assertThat(late.tags(DIRECTED)).containsExactly("third");
            assertThat(sender.tags(DIRECTED)).isEmpty();
            assertThat(older.tags(RECEIVE)).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"reliable, effect cause", "causal, cause effect", "ero, cause effect"})
    void itIsACauseLikeAnyOtherEvent(String category, String expected) throws Exception {
        try (Depot depot = new Depot("topology=direct;categories=*:" + category)) {
            Newer far = depot.newer("far").drive();
            Newer near = depot.newer("near").drive().watch();
            Newer sender = depot.newer("sender").drive();
            far.listen("Rumour");
            ObjectInstanceHandle truck = far.rti.registerObjectInstance(far.truck);
            depot.settle();
            depot.delay("sender", "far", 60);

            sender.order(truck, "cause");
            depot.run(10);
            assertThat(near.tags(DIRECTED)).containsExactly("cause");
            near.send("Rumour", "effect", Map.of());
            depot.run(200);

            assertThat(far.tags(DIRECTED, RECEIVE)).containsExactly(expected.split(" ", -1));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"topology=relay", "topology=direct", "topology=direct;categories=Order:causal"})
    void whileAnInstanceChangesHandsEachReachesExactlyOneOwner(String settings) throws Exception {
        try (Depot depot = new Depot(settings)) {
            depot.jitter();
            List<Newer> rivals = List.of(
                    depot.newer("a").drive(),
                    depot.newer("b").drive(),
                    depot.newer("c").drive());
            Newer sender = depot.newer("sender").drive();
            Newer first = rivals.get(0);
            ObjectInstanceHandle truck = first.rti.registerObjectInstance(first.truck);
            first.rti.unconditionalAttributeOwnershipDivestiture(
                    truck, first.attributes("Truck", "fuel", "HLAprivilegeToDeleteObject"), bytes(""));
            depot.settle();
            Random random = new Random(1516);
            List<String> sent = new ArrayList<>();
            List<String> heard = new ArrayList<>();

            for (int step = 0; step < 300; step++) {
                Newer rival = rivals.get(random.nextInt(rivals.size()));
                if (rival.rti.isAttributeOwnedByFederate(truck, rival.rti.getAttributeHandle(rival.truck, "load"))) {
                    rival.rti.attributeOwnershipDivestitureIfWanted(
                            truck, rival.attributes("Truck", "load"), bytes(""));
                } else {
                    // The executive may have made it the owner already.
                    Checks.tolerate(
                            FederateOwnsAttributes.class,
                            () -> rival.rti.attributeOwnershipAcquisition(
                                    truck, rival.attributes("Truck", "load"), bytes("")));
                }
                sent.add("order " + step);
                sender.order(truck, "order " + step);
                depot.run(random.nextInt(3));
            }
            depot.settle();

            for (Newer rival : rivals) {
                List<String> own = rival.tags(DIRECTED);
                assertThat(own).hasSizeGreaterThan(30);
                assertThat(sent).containsSubsequence(own);
                heard.addAll(own);
            }
            assertThat(heard).containsExactlyInAnyOrderElementsOf(sent);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"topology=relay", "topology=direct"})
    void theSenderAndTheSubscriberChooseItsCategoryAndItCanBeRetracted(String topology) throws Exception {
        try (Depot depot = new Depot(topology)) {
            Newer owner = depot.newer("owner").drive();
            Newer sender = depot.newer("sender").drive();
            ObjectInstanceHandle truck = owner.rti.registerObjectInstance(owner.truck);
            depot.settle();
            OrdoAmbassador ordo = OrdoAmbassador.of(sender.rti);
            InteractionClassHandle order = sender.rti.getInteractionClassHandle("Order");

            MessageRetractionHandle event = ordo.sendDirectedInteraction(
                    Category.CAUSAL, order, truck, sender.noParameters(), bytes(""), sender.time(3));
            depot.settle();
            assertThat(owner.only(DIRECTED).arguments())
                    .contains(owner.rti.getTransportationTypeHandle("OrdoCausal"), event);
            ordo.retractEvent(event);
            OrdoAmbassador.of(owner.rti).chooseCategory(order, Category.ERO);
            sender.order(truck, "");
            depot.settle();

            assertThat(owner.only("requestRetraction").arguments()).containsExactly(event);
            assertThat(owner.only(DIRECTED).arguments()).contains(owner.rti.getTransportationTypeHandle("OrdoEro"));
        }
    }

    @Test
    void aSenderThatDiscoversTheInstanceAgainGetsItsPresentRoute() throws Exception {
        try (Depot depot = new Depot("topology=direct")) {
            Newer owner = depot.newer("owner").drive();
            Newer watcher = depot.newer("watcher").drive();
            Newer sender = depot.newer("sender").drive();
            ObjectInstanceHandle truck = owner.rti.registerObjectInstance(owner.truck);
            depot.settle();
            sender.order(truck, "before");
            sender.rti.localDeleteObjectInstance(truck);
            owner.update(truck, "load", "");
            depot.settle();

            watcher.watch();
            sender.order(truck, "after");
            depot.settle();

            assertThat(watcher.tags(DIRECTED)).containsExactly("after");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"topology=relay", "topology=direct"})
    void aRemovalWaitsForWhatPriorityOrderHolds(String topology) throws Exception {
        try (Depot depot = new Depot(topology + ";categories=Order:priority")) {
            Newer owner = depot.newer("owner").drive();
            Newer watcher = depot.newer("watcher").drive().watch();
            ObjectInstanceHandle truck = owner.rti.registerObjectInstance(owner.truck);
            depot.settle();

            owner.directAt("Order", truck, "later", 9);
            owner.directAt("Order", truck, "sooner", 3);
            depot.network.sleep(20 * Depot.MS);
            owner.rti.deleteObjectInstance(truck, bytes("gone"));
            depot.settle();

            assertThat(watcher.tags(DIRECTED, "removeObjectInstance")).containsExactly("sooner", "later", "gone");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"topology=relay", "topology=direct"})
    void aSaveKeepsDeclarationsDefaultsAndWhatWaits(String topology, @TempDir Path saves) throws Exception {
        try (Depot depot = new Depot(topology, saves)) {
            Newer owner = depot.newer("owner").drive();
            Newer sender = depot.newer("sender").drive();
            depot.newer("watcher").drive().watch();
            TransportationTypeHandle bestEffort = owner.rti.getTransportationTypeHandle("HLAbestEffort");
            owner.rti.changeDefaultAttributeTransportationType(
                    owner.truck, owner.attributes("Truck", "load"), bestEffort);
            owner.rti.setAttributeScopeAdvisorySwitch(true);
            ObjectInstanceHandle truck = owner.rti.registerObjectInstance(owner.truck);
            owner.rti.enableTimeConstrained();
            sender.rti.enableTimeRegulation(sender.times().makeInterval(1));
            depot.settle();
            sender.directAt("Appointment", truck, "kept", 5);
            MessageRetractionReturn retracted = sender.directAt("Appointment", truck, "retracted", 6);
            sender.order(truck, "held");
            depot.settle();
            sender.rti.retract(retracted.handle);
            depot.save();
            depot.restart();
            goOnFromTheSave(depot);
        }
    }

    /** The file is from the first release that had HLA 4, and has what the test above saves. */
    @Test
    void aStoredSaveStillRestores() throws Exception {
        try (Depot depot = new Depot(
                "", Path.of(DirectedTest.class.getResource("saves-version-1").toURI()))) {
            goOnFromTheSave(depot);
        }
    }

    private static void goOnFromTheSave(Depot depot) throws Exception {
        Newer owner = depot.newer("owner");
        Newer sender = depot.newer("sender");
        Newer watcher = depot.newer("watcher");
        depot.restore();
        ObjectInstanceHandle truck = sender.rti.getObjectInstanceHandle("HLAobject1");
        TransportationTypeHandle bestEffort = owner.rti.getTransportationTypeHandle("HLAbestEffort");
        sender.order(truck, "new");
        depot.settle();
        sender.rti.timeAdvanceRequest(sender.time(10));
        owner.rti.timeAdvanceRequest(owner.time(10));
        owner.update(owner.rti.registerObjectInstance(owner.truck), "load", "");
        depot.settle();

        assertThat(owner.tags(DIRECTED)).containsExactly("held", "new", "kept");
        assertThat(watcher.tags(DIRECTED)).containsExactly("new");
        assertThat(watcher.only(REFLECT).get(TransportationTypeHandle.class)).isEqualTo(bestEffort);
        assertThat(owner.rti.getAttributeScopeAdvisorySwitch()).isTrue();
    }
}
