package org.ordo.sim;

import java.util.Comparator;

/**
 * What one call sends on one topic.
 *
 * @param object null for an interaction
 * @param time {@link #UNTIMED} if none was given
 * @param ordered whether it is sent in timestamp order
 */
record Message(MessageId id, Topic topic, String object, long time, boolean ordered) {
    static final long UNTIMED = -1;
    static final Comparator<Message> TIMESTAMP_ORDER =
            Comparator.comparingLong(Message::time).thenComparing(Message::id);

    @Override
    public String toString() {
        return id + " " + (object == null ? "" : object + ".") + topic + (time == UNTIMED ? "" : " at " + time)
                + (ordered ? " TSO" : " RO");
    }
}
