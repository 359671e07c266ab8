package org.ordo.fuzz;

import java.nio.ByteBuffer;
import java.util.List;

/** Reads a fuzzer's input as a series of choices. Past its end every choice is the first. */
public final class Draws {
    private final ByteBuffer input;

    public Draws(byte[] input) {
        this.input = ByteBuffer.wrap(input);
    }

    public boolean hasMore() {
        return input.hasRemaining();
    }

    /** Takes one byte, so the bound is at most 256. */
    public int below(int bound) {
        return input.hasRemaining() ? Byte.toUnsignedInt(input.get()) % bound : 0;
    }

    /** Is false past the end. */
    public boolean oneIn(int times) {
        return below(times) == times - 1;
    }

    public <T> T pick(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    public long anyLong() {
        return input.remaining() >= Long.BYTES ? input.getLong() : below(256) - 128;
    }

    public byte[] bytes() {
        return take(below(256));
    }

    public byte[] rest() {
        return take(input.remaining());
    }

    private byte[] take(int count) {
        byte[] bytes = new byte[Math.min(count, input.remaining())];
        input.get(bytes);
        return bytes;
    }
}
