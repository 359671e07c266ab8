package org.ordo.soak;

import java.nio.charset.StandardCharsets;

/**
 * A place in one sender's series of messages.
 *
 * @param series names the sender's membership and the order of its messages; it has no space
 * @param number how many messages of the series came before
 * @param previousMs when the send before this one began, which tells a late subscriber whether that was owed to it
 */
record Mark(String series, long number, long previousMs) {
    static Mark first(String series) {
        return new Mark(series, 0, 0);
    }

    static Mark parse(String text) {
        String[] words = text.split(" ", -1);
        return new Mark(words[0], Long.parseLong(words[1]), Long.parseLong(words[2]));
    }

    static Mark of(byte[] tag) {
        return parse(new String(tag, StandardCharsets.UTF_8));
    }

    Mark next(long sentMs) {
        return new Mark(series, number + 1, sentMs);
    }

    String text() {
        return series + " " + number + " " + previousMs;
    }

    byte[] tag() {
        return text().getBytes(StandardCharsets.UTF_8);
    }
}
