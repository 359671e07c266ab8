package org.ordo.time;

import java.util.List;

/** The ways to ask for a later logical time. The codes are part of the wire and save formats. */
public enum AdvanceMode {
    TIME_ADVANCE(1, true, false),
    TIME_ADVANCE_AVAILABLE(2, false, false),
    NEXT_MESSAGE(3, true, true),
    NEXT_MESSAGE_AVAILABLE(4, false, true),
    FLUSH_QUEUE(5, false, true),
    /** The advance that brings a late regulator to its starting time (8.2). */
    START_REGULATION(6, false, false),
    /** The time-management paper's request: at most one timestamp-ordered message, whatever ties it has. */
    NEXT_EVENT(7, false, true),
    /** The same; and any other event ends it too, which the LRC sees to. */
    NEXT_EVENT_ONE(8, false, true);

    private static final List<AdvanceMode> ALL = List.of(values());

    private final int code;
    private final boolean complete;
    private final boolean stopsAtMessage;

    AdvanceMode(int code, boolean complete, boolean stopsAtMessage) {
        this.code = code;
        this.complete = complete;
        this.stopsAtMessage = stopsAtMessage;
    }

    public static AdvanceMode ofCode(int code) {
        if (code < 1 || code > ALL.size()) {
            throw new IllegalArgumentException("there is no advance mode " + code);
        }
        return ALL.get(code - 1);
    }

    public int code() {
        return code;
    }

    /** Whether the grant promises that no further message bears the granted time. */
    boolean isComplete() {
        return complete;
    }

    /** Whether a message can make the grant come earlier than the requested time. */
    boolean stopsAtMessage() {
        return stopsAtMessage;
    }

    /** Whether the grant follows a single message. */
    boolean isSingle() {
        return this == NEXT_EVENT || this == NEXT_EVENT_ONE;
    }
}
