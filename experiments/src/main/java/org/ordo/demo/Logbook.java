package org.ordo.demo;

import java.util.ArrayList;
import java.util.List;

/** Draws what the observer sees, and throws {@link IllegalStateException} when that is not what must happen. */
final class Logbook {
    private static final List<String> TIMETABLE = List.of(
            "4 Barge: " + Canal.PLEASE_OPEN,
            "7 The barge has to wait.",
            "9 The bridge is open.",
            "11 Barge: " + Canal.THANKS,
            "13 The bridge is closed.",
            "15 The barge moors at the quay.");
    private static final int METRES_PER_COLUMN = 50;

    private final List<String> events = new ArrayList<>();
    private String news = "";
    private long minute = 1;
    private int messages;
    private int positions;
    private int bargeMetres;
    private boolean waiting;
    private boolean open;

    void bargeAt(long timestamp, int metres) {
        count(timestamp);
        check(open || metres != Canal.BRIDGE_METRES, "the barge hit the closed bridge");
        if (metres == bargeMetres && !waiting) {
            note("The barge has to wait.");
        } else if (metres == Canal.QUAY_METRES) {
            note("The barge moors at the quay.");
        }
        waiting = metres == bargeMetres;
        bargeMetres = metres;
        positions++;
    }

    void bridgeOpen(long timestamp, boolean nowOpen) {
        count(timestamp);
        open = nowOpen;
        note(open ? "The bridge is open." : "The bridge is closed.");
    }

    void hail(long timestamp, String words) {
        count(timestamp);
        note("Barge: " + words);
    }

    /** Ends the current minute, and returns its picture. */
    String closeMinute() {
        check(positions == minute, "the barge's position was lost or doubled");
        StringBuilder canal = new StringBuilder("~".repeat(Canal.QUAY_METRES / METRES_PER_COLUMN + 1));
        canal.setCharAt(Canal.BRIDGE_METRES / METRES_PER_COLUMN, open ? '/' : '#');
        canal.replace(bargeMetres / METRES_PER_COLUMN - 1, bargeMetres / METRES_PER_COLUMN + 1, "=>");
        String picture = "  09:%02d  %s|  %s".formatted(minute++, canal, news);
        news = "";
        return picture.stripTrailing();
    }

    String verdict() {
        check(events.equals(TIMETABLE), "the events were " + events + ", not " + TIMETABLE);
        return "Checked: %d messages, each in its own minute; no collision; all %d events on time."
                .formatted(messages, events.size());
    }

    private void count(long timestamp) {
        check(timestamp == minute, "a message of minute " + timestamp + " arrived");
        messages++;
    }

    private void note(String event) {
        events.add(minute + " " + event);
        news += event + " ";
    }

    private void check(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalStateException("In minute " + minute + ", " + otherwise + ".");
        }
    }
}
