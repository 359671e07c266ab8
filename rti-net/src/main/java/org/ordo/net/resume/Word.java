package org.ordo.net.resume;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.ordo.net.wire.MalformedFrameException;

/** A frame of this layer: a code from 0x70 up, then big-endian 64-bit numbers. Further bytes are left to the future. */
public enum Word {
    /** The federate's first frame: its process id and that process's start. */
    HELLO(0x70, 2),
    /** The answer: both halves of the token, the window, the silence limit, the executive's process id and start. */
    WELCOME(0x71, 6),
    /** The first frame of a later connection: both halves of the token, the attempt's number, the frames received. */
    RESUME(0x72, 4),
    /** The answer: the frames received. Each side then sends again what the other lacks. */
    RESUMED(0x73, 1),
    /** The frames received. */
    ACK(0x74, 1),
    /** An {@link #ACK} from the executive that asks for one in return. */
    PING(0x75, 1),
    /** The federate's JVM is exiting, so nobody will resume. */
    LEAVING(0x76, 0),
    /** The link ends for good. The cause follows, in UTF-8. */
    BYE(0x77, 0);

    private static final Word[] ALL = values();
    private static final int MOST_CAUSE_BYTES = 2000;

    private final byte code;
    private final int numbers;

    Word(int code, int numbers) {
        this.code = (byte) code;
        this.numbers = numbers;
    }

    /** Whether a frame is this layer's own, and none of the cores'. */
    public static boolean is(byte[] frame) {
        return frame.length > 0 && frame[0] >= HELLO.code;
    }

    /** Reads the kind of a frame that {@link #is} this layer's, and checks that its numbers are there. */
    public static Word of(byte[] frame) {
        int index = frame[0] - HELLO.code;
        if (index >= ALL.length) {
            throw new MalformedFrameException("there is no frame of kind " + frame[0]);
        }
        if (frame.length < 1 + Long.BYTES * ALL[index].numbers) {
            throw new MalformedFrameException("a " + ALL[index] + " frame is cut short");
        }
        return ALL[index];
    }

    public static long number(byte[] frame, int index) {
        return ByteBuffer.wrap(frame).getLong(1 + Long.BYTES * index);
    }

    static byte[] bye(String cause) {
        byte[] text = cause.getBytes(StandardCharsets.UTF_8);
        return ByteBuffer.allocate(1 + text.length).put(BYE.code).put(text).array();
    }

    static String cause(byte[] bye) {
        return new String(bye, 1, Math.min(bye.length - 1, MOST_CAUSE_BYTES), StandardCharsets.UTF_8);
    }

    public byte[] with(long... values) {
        ByteBuffer frame = ByteBuffer.allocate(1 + Long.BYTES * numbers).put(code);
        frame.asLongBuffer().put(values);
        return frame.array();
    }

    MalformedFrameException outOfPlace() {
        return new MalformedFrameException("a " + this + " frame came out of place");
    }
}
