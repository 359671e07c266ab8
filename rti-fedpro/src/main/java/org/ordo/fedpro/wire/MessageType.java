package org.ordo.fedpro.wire;

import java.util.List;

/** The kinds of message, each with the count of 32-bit words that follow its header. */
public enum MessageType {
    NEW_SESSION(1, 1),
    NEW_SESSION_STATUS(2, 1),
    HEARTBEAT(3, 0),
    HEARTBEAT_RESPONSE(4, 1),
    TERMINATE_SESSION(5, 0),
    SESSION_TERMINATED(6, 0),
    RESUME_REQUEST(10, 2),
    RESUME_STATUS(11, 2),
    CALL_REQUEST(20, 0),
    CALL_RESPONSE(21, 1),
    CALLBACK_REQUEST(22, 0),
    CALLBACK_RESPONSE(23, 1);

    private static final List<MessageType> ALL = List.of(values());

    private final int code;
    private final int words;

    MessageType(int code, int words) {
        this.code = code;
        this.words = words;
    }

    static MessageType of(int code) throws BadMessageException {
        for (MessageType type : ALL) {
            if (type.code == code) {
                return type;
            }
        }
        throw new BadMessageException("there is no message type " + Integer.toUnsignedString(code));
    }

    /** Whether it carries a call, a callback or a response to one. Only those are sent again after a resume. */
    public boolean isHla() {
        return code >= CALL_REQUEST.code;
    }

    int code() {
        return code;
    }

    int fixedBytes() {
        return Message.HEADER_BYTES + words * Integer.BYTES;
    }
}
