package org.ordo.net.tcp;

import java.net.ProtocolException;
import java.nio.ByteBuffer;
import org.ordo.fuzz.Draws;

/** The part of the wire's fuzzer that needs this package: a link's preamble, framing, signals and datagrams. */
public final class StreamFuzzer implements Merger.Owner {
    private static final int TRUSTED_BYTES = 256 << 10;

    private StreamFuzzer() {}

    public static void feed(Draws draws) {
        Preamble preamble = new Preamble("this side", "the other", Preamble.OLDEST_SERVED);
        FrameDecoder decoder = new FrameDecoder();
        Merger merger = new Merger(new StreamFuzzer());
        boolean greeted = !draws.oneIn(4);
        try {
            while (draws.hasMore()) {
                ByteBuffer piece = ByteBuffer.wrap(draws.bytes());
                if (draws.oneIn(3)) {
                    merger.onDatagram(piece);
                    continue;
                }
                greeted = greeted || preamble.accept(piece);
                for (byte[] frame = decoder.next(piece); frame != null; frame = decoder.next(piece)) {
                    merger.onStream(frame);
                }
                if (decoder.heldBytes() > TRUSTED_BYTES) {
                    throw new AssertionError("A length alone has claimed " + decoder.heldBytes() + " bytes");
                }
            }
        } catch (ProtocolException expected) {
            // This is the one way to refuse.
        }
    }

    @Override
    public void onFrame(byte[] frame, boolean lossy) {
        if (frame.length == 0) {
            throw new AssertionError("An empty frame was handed on");
        }
    }

    @Override
    public void onSignal(Signal signal) {}

    @Override
    public void fetchDatagrams() {}
}
