package org.ordo.system.categories;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import hla.rti1516e.FederateHandle;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordo.api.Category;
import org.ordo.net.virtual.Delay;

class PressureTest {
    private static final int FLOOD = 5000;

    @ParameterizedTest
    @ValueSource(strings = {"topology=relay", "topology=direct"})
    void bestEffortIsDroppedAndCounted(String topology) throws Exception {
        try (Range range = new Range(topology, Range.SMALL)) {
            Gunner sender = range.join("sender");
            Gunner receiver = range.join("receiver");
            for (int i = 0; i < FLOOD; i++) {
                sender.send("Rumour", "rumour");
            }
            sender.listen();

            int received = receiver.listen().size();
            assertThat(received).isBetween(1, FLOOD / 2);
            assertThat(receiver.rti.droppedMessages() + sender.rti.droppedMessages())
                    .isEqualTo(FLOOD - received);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"reliable", "causal", "ero"})
    void aDirectSenderIsStoppedAtTheLimitAndLosesNothing(String category) throws Exception {
        try (Range range = new Range("topology=direct", Range.SMALL)) {
            Gunner sender = range.join("sender");
            Gunner receiver = range.join("receiver");
            List<String> sent = new ArrayList<>();
            Throwable refusal = catchThrowable(() -> {
                for (int i = 0; i < FLOOD; i++) {
                    sender.send(new Category(category), "shot " + i, 0);
                    sent.add("shot " + i);
                }
            });

            assertThat(refusal)
                    .isInstanceOf(RTIinternalError.class)
                    .hasMessageContainingAll("Nothing was sent", "\"receiver\"");
            assertThat(receiver.listen()).isEqualTo(sent);
            sender.send(new Category(category), "again", 0);
            assertThat(receiver.listen()).containsExactly("again");
        }
    }

    @Test
    void directSendersShareTheReceiversLimit() throws Exception {
        try (Range range = new Range("topology=direct", Range.SMALL)) {
            Gunner receiver = range.join("receiver");
            List<Gunner> senders = new ArrayList<>();
            for (int i = 0; i < 6; i++) {
                senders.add(range.join("sender " + i));
                senders.get(i).rti.unsubscribeInteractionClass(senders.get(i).kind("Shot"));
            }
            int alone = sendUntilRefused(senders.get(0));
            int together = alone;
            for (Gunner sender : senders.subList(1, senders.size())) {
                together += sendUntilRefused(sender);
            }

            // Sends take no virtual time, so each of the five reaches a quarter of the limit before it hears anything.
            assertThat(together).isLessThan(alone * 5 / 2);
            assertThat(receiver.listen()).hasSize(together);
            senders.get(1).listen();
            assertThat(sendUntilRefused(senders.get(1))).isCloseTo(alone, Offset.offset(2));
        }
    }

    @ParameterizedTest
    @CsvSource({"sender,receiver", "receiver,sender"})
    void aBrokenConnectionIsMadeAgain(String from, String to) throws Exception {
        try (Range range = new Range("topology=direct")) {
            Gunner sender = range.join("sender");
            Gunner receiver = range.join("receiver");
            List<String> sent = new ArrayList<>();
            List<String> received = new ArrayList<>();
            long directPackets = 0;
            for (int i = 0; i < 150; i++) {
                sent.add("shot " + i);
                sender.send("Shot", "shot " + i);
                if (i == 10 || i == 60) {
                    range.network.meshes().breakConnection(from, to);
                } else if (i == 120) {
                    directPackets = range.network.meshes().packets();
                }
                received.addAll(receiver.listen());
            }

            assertThat(received).isEqualTo(sent);
            assertThat(range.network.meshes().packets() - directPackets).isGreaterThanOrEqualTo(2 * 29);
        }
    }

    @Test
    void aSenderWhoseCreditWasLostOnTheWayAsksAgain() throws Exception {
        try (Range range = new Range("topology=direct", Range.SMALL)) {
            Gunner sender = range.join("sender");
            Gunner receiver = range.join("receiver");
            int sent = 0;
            // Up to the limit and no further, since a sender that waits there is answered by the relay from then on.
            for (; sent < 4; sent++) {
                sender.send("Shot", "x".repeat((int) Range.SMALL.fullBytes() / 4));
            }
            sender.listen();
            range.network.meshes().setBlocked((from, to) -> from.equals("receiver"));
            assertThat(receiver.listen()).hasSize(sent);

            sender.send("Shot", "again");
            assertThat(receiver.listen()).containsExactly("again");
        }
    }

    @Test
    void whatAFederateHasSentDirectlyArrivesThoughTheMomResignsIt() throws Exception {
        try (Range range = new Range("topology=direct")) {
            Gunner sender = range.join("sender");
            Gunner receiver = range.join("receiver");
            InteractionClassHandle resign =
                    receiver.kind("HLAmanager.HLAfederate.HLAservice.HLAresignFederationExecution");
            receiver.rti.publishInteractionClass(resign);
            FederateHandle handle = receiver.rti.getFederateHandle("sender");
            byte[] encoded = new byte[handle.encodedLength()];
            handle.encode(encoded, 0);
            ParameterHandleValueMap values =
                    receiver.rti.getParameterHandleValueMapFactory().create(2);
            values.put(receiver.rti.getParameterHandle(resign, "HLAfederate"), encoded);
            values.put(receiver.rti.getParameterHandle(resign, "HLAresignAction"), new byte[] {0, 0, 0, 6});
            range.network.meshes().setDelays((from, to) -> Delay.fixed(50 * Range.MS));

            sender.send("Shot", "last words");
            receiver.rti.sendInteraction(resign, values, null);

            assertThat(receiver.listen()).containsExactly("last words");
            assertThat(catchThrowable(() -> sender.send("Shot", "too late")))
                    .isInstanceOf(FederateNotExecutionMember.class);
        }
    }

    private static int sendUntilRefused(Gunner sender) throws RTIexception {
        for (int sent = 0; sent < FLOOD; sent++) {
            try {
                sender.send("Shot", "shot");
            } catch (RTIinternalError refusal) {
                assertThat(refusal).hasMessageContaining("\"receiver\"");
                return sent;
            }
        }
        throw new AssertionError("the sender was never stopped");
    }

    @Test
    void aBrokenDirectPathFallsBackInOrderAndComesBack() throws Exception {
        try (Range range = new Range("topology=direct")) {
            Gunner sender = range.join("sender");
            Gunner receiver = range.join("receiver");
            List<String> sent = new ArrayList<>();
            List<String> received = new ArrayList<>();
            long directPackets = 0;
            for (int i = 0; i < 150; i++) {
                boolean blocked = i >= 10 && i < 60;
                range.network.meshes().setBlocked((from, to) -> blocked);
                sent.add("shot " + i);
                sender.send("Shot", "shot " + i);
                received.addAll(receiver.listen());
                if (i == 59) {
                    assertThat(received).as("while the path is still broken").isEqualTo(sent);
                } else if (i == 120) {
                    directPackets = range.network.meshes().packets();
                }
            }

            assertThat(received).isEqualTo(sent);
            assertThat(range.network.meshes().packets() - directPackets).isGreaterThanOrEqualTo(29);
        }
    }
}
