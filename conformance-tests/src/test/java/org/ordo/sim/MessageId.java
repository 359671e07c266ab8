package org.ordo.sim;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Comparator;

/** Names one call that sends, and orders the messages of one timestamp. It travels as the tag. */
record MessageId(String sender, int number) implements Comparable<MessageId> {
    private static final Comparator<MessageId> ORDER =
            Comparator.comparing(MessageId::sender).thenComparingInt(MessageId::number);

    /** Gives null for the empty tag, which a deletion by resignation has. */
    static MessageId ofTag(byte[] tag) {
        String text = new String(tag, UTF_8);
        int split = text.indexOf('#');
        return split < 0 ? null : new MessageId(text.substring(0, split), Integer.parseInt(text.substring(split + 1)));
    }

    byte[] tag() {
        return toString().getBytes(UTF_8);
    }

    /** Gives the value that goes with this message, so that a receiver can verify it. */
    byte[] value(Topic topic) {
        return (this + topic.name()).repeat(1 + number % 7).getBytes(UTF_8);
    }

    @Override
    public int compareTo(MessageId other) {
        return ORDER.compare(this, other);
    }

    @Override
    public String toString() {
        return sender + "#" + number;
    }
}
