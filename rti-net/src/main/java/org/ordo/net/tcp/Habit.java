package org.ordo.net.tcp;

/**
 * Learns whether a federate follows its messages with an urgent frame, as a time-stepped one does with its request for
 * an advance. They can then share one write, and wake the executive once. Not thread-safe.
 */
final class Habit {
    /** An urgent frame that comes later than this was not worth waiting for. */
    static final long FOLLOW_NS = 100_000;

    static final int FIRST_TURNS_NEEDED = 8;

    private static final int MOST_TURNS_NEEDED = 1 << 16;

    private int turnsNeeded = FIRST_TURNS_NEEDED;
    private int turns;
    private boolean open;

    /** Notes the first message of a turn, and tells whether it should wait for an urgent frame. */
    boolean beginTurn() {
        if (open) {
            turns = 0;
        }
        open = true;
        return turns >= turnsNeeded;
    }

    /** Notes an urgent frame, and whether it came right after a message. */
    void urgentFrame(boolean followed) {
        if (open) {
            turns = followed ? Math.min(turns + 1, MOST_TURNS_NEEDED) : 0;
            open = false;
        }
    }

    /** Notes that a message was left waiting. Each time doubles the evidence needed, so that this stays rare. */
    void broken() {
        turnsNeeded = Math.min(2 * turnsNeeded, MOST_TURNS_NEEDED);
    }
}
