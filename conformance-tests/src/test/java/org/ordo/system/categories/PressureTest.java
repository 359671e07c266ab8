package org.ordo.system.categories;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import hla.rti1516e.exceptions.RTIinternalError;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordo.api.Category;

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
