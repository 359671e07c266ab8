package org.ordo.net.wire;

/** What a frame holds. Its first byte is the code. */
public enum FrameKind {
    /** A {@link Request} that waits for a reply. */
    REQUEST(1),
    /** A {@link Request} that gets no reply. */
    REMARK(2),
    REPLY(3),
    CALLBACK(4),
    NOTICE(5),
    UPDATE(6),
    INTERACTION(7),
    DELETE(8),
    /** The code of an advance mode, and a time. */
    ADVANCE(9),
    /** A time. */
    GRANT(10),
    /** The cost in bytes of the frames that the federate has consumed since the last one. */
    CONSUMED(11),
    /** The cost in bytes that the federate may send in addition. */
    CREDIT(12),
    /** A {@link Callback} that an LRC queues for its own federate. It never travels, and costs nothing. */
    LOCAL_CALLBACK(13),
    ENVELOPE(14),
    /** An {@link Envelope} that had reached its federate's inbox before a save. */
    ACCEPTED_ENVELOPE(15),
    DIRECT_NEWS(16),
    /** A {@link TraceStep}, for an executive that keeps a trace. It costs no credit. */
    TRACE(17);

    private static final FrameKind[] ALL = values();

    private final byte code;

    FrameKind(int code) {
        this.code = (byte) code;
    }

    public static FrameKind of(byte[] frame) {
        int code = frame.length == 0 ? 0 : frame[0];
        if (code < 1 || code > ALL.length) {
            throw new MalformedFrameException("there is no frame of kind " + code);
        }
        return ALL[code - 1];
    }

    byte code() {
        return code;
    }

    public boolean isData() {
        return this == UPDATE || this == INTERACTION || this == DELETE;
    }
}
