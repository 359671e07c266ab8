package org.ordo.net.tcp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordo.net.link.Frames;

class FrameDecoderTest {
    private final FrameDecoder decoder = new FrameDecoder();

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5, 7, 4096, 1 << 20})
    void framesSurviveAnyCutOfTheStream(int cutBytes) throws IOException {
        List<byte[]> frames =
                IntStream.of(1, 255, 256, 2, 300_001, 4).mapToObj(Frames::noise).toList();
        FrameQueue queue = new FrameQueue();
        frames.forEach(queue::add);
        ByteArrayOutputStream wire = new ByteArrayOutputStream();
        assertThat(queue.writeTo(Channels.newChannel(wire))).isTrue();

        byte[] stream = wire.toByteArray();
        List<byte[]> decoded = new ArrayList<>();
        for (int offset = 0; offset < stream.length; offset += cutBytes) {
            ByteBuffer piece = ByteBuffer.wrap(stream, offset, Math.min(cutBytes, stream.length - offset));
            for (byte[] frame = decoder.next(piece); frame != null; frame = decoder.next(piece)) {
                decoded.add(frame);
            }
        }
        assertThat(decoded).containsExactlyElementsOf(frames);
    }

    @Test
    void memoryGrowsOnlyAsBytesArrive() throws IOException {
        assertThat(decoder.next(ByteBuffer.allocate(5).putInt(0, 256 << 20))).isNull();
        assertThat(decoder.heldBytes()).isLessThanOrEqualTo(64 << 10);
        for (int pieces = 1; pieces <= 30; pieces++) {
            assertThat(decoder.next(ByteBuffer.allocate(100_000))).isNull();
            assertThat(decoder.heldBytes()).isBetween(pieces * 100_000, pieces * 400_004);
        }
    }
}
