package org.ordo.lrc.direct;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ordo.net.virtual.VirtualNetwork;
import org.ordo.net.wire.Envelope;
import org.ordo.net.wire.Frames;
import org.ordo.net.wire.SavedChannels;

class InboundTest {
    private static final long MS = 1_000_000;

    private final VirtualNetwork clock = new VirtualNetwork(1, 10_000 * MS);
    private final List<Long> acknowledgedAtMs = new ArrayList<>();
    private final Inbound inbound = new Inbound(
            new Envelope.Origin(0, 1),
            SavedChannels.getDefaultInstance(),
            frame -> {},
            clock::schedule,
            1000 * MS,
            (federate, received, consumed, directly) -> acknowledgedAtMs.add(clock.nowNs() / MS));
    private long offset;

    @Test
    void sparseMessagesShareOneLateAcknowledgement() {
        receive(10);
        clock.sleep(500 * MS);
        receive(10);
        clock.run();
        assertThat(acknowledgedAtMs).containsExactly(1000L);
    }

    @Test
    void aBurstIsAcknowledgedPromptlyAndSoIsItsConsumption() {
        receive(10);
        receive(40_000);
        clock.sleep(100 * MS);
        inbound.consumed(2, offset);
        clock.run();
        assertThat(acknowledgedAtMs).containsExactly(5L, 105L);
    }

    private void receive(int bytes) {
        byte[] frame = Envelope.join(
                new Envelope.Origin(0, 2).head(Envelope.Type.MESSAGE, 1, offset, 0, new byte[0]),
                Envelope.payload(0, 1, new byte[bytes]));
        offset += Frames.costBytes(frame);
        inbound.accept(Envelope.parse(frame), true);
    }
}
