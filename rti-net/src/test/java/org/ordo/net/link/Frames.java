package org.ordo.net.link;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Makes frames that can be told apart. */
public final class Frames {
    private Frames() {}

    public static byte[] numbered(int number) {
        return numbered(number, Integer.BYTES);
    }

    public static byte[] numbered(int number, int bytes) {
        return ByteBuffer.allocate(bytes).putInt(number).array();
    }

    public static int number(byte[] frame) {
        return ByteBuffer.wrap(frame).getInt();
    }

    public static byte[] noise(int bytes) {
        byte[] frame = new byte[bytes];
        new Random(bytes).nextBytes(frame);
        return frame;
    }

    public static List<Integer> upTo(int count) {
        return IntStream.range(0, count).boxed().toList();
    }
}
