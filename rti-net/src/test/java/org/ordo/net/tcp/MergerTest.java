package org.ordo.net.tcp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ordo.net.link.Frames.numbered;

import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ordo.net.link.Frames;

class MergerTest implements Merger.Owner {
    private final Merger merger = new Merger(this);
    private final List<Integer> delivered = new ArrayList<>();
    private final List<ByteBuffer> inTheSocket = new ArrayList<>();

    @Override
    public void onFrame(byte[] frame, boolean lossy) {
        delivered.add(Frames.number(frame));
    }

    @Override
    public void onSignal(Signal signal) {}

    @Override
    public void fetchDatagrams() {
        inTheSocket.forEach(merger::onDatagram);
    }

    private static ByteBuffer datagram(long number, int streamFramesBefore, int frame) {
        return ByteBuffer.allocate(20)
                .putLong(number)
                .putInt(streamFramesBefore)
                .putInt(4)
                .putInt(frame)
                .flip();
    }

    private void fence(long frames) throws ProtocolException {
        merger.onStream(Signal.ESCAPE);
        merger.onStream(new Signal(Signal.Kind.FENCE, frames, 0).encode());
    }

    @Test
    void anEarlyDatagramWaitsForItsPlace() throws ProtocolException {
        merger.onDatagram(datagram(1, 2, 3));
        merger.onDatagram(datagram(0, 2, 2));
        merger.onStream(numbered(0));
        assertThat(delivered).containsExactly(0);
        merger.onStream(numbered(1));
        assertThat(delivered).containsExactly(0, 1, 2, 3);
    }

    @Test
    void aFenceTakesWhatHasArrivedAndDropsWhatComesLater() throws ProtocolException {
        inTheSocket.add(datagram(0, 0, 0));
        fence(2);
        merger.onStream(numbered(2));
        merger.onDatagram(datagram(1, 0, 1));
        assertThat(delivered).containsExactly(0, 2);
        assertThat(merger.dropped()).isEqualTo(1);
    }

    @Test
    void overtakenDoubledAndTruncatedDatagramsAreDropped() {
        merger.onDatagram(datagram(1, 0, 1));
        merger.onDatagram(datagram(0, 0, 0));
        merger.onDatagram(datagram(1, 0, 1));
        Frames.upTo(20).forEach(length -> merger.onDatagram(datagram(2, 0, 2).limit(length)));
        assertThat(delivered).containsExactly(1);
        assertThat(merger.dropped()).isEqualTo(1);
    }
}
