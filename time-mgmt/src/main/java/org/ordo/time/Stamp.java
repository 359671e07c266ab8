package org.ordo.time;

/**
 * A message's place in timestamp order. Ties break by the sender's name and then by its send order, so they break alike
 * at every receiver and in every run.
 */
public record Stamp(Time time, String senderName, long sequence) implements Comparable<Stamp> {
    @Override
    public int compareTo(Stamp other) {
        int order = time.compareTo(other.time);
        if (order == 0) {
            order = senderName.compareTo(other.senderName);
        }
        return order != 0 ? order : Long.compare(sequence, other.sequence);
    }
}
