package org.ordo.time.order;

import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;

/**
 * Mechanism 3.1 for one sender: which of its events this federate has taken. The paper raises the lower bound only
 * over consecutive numbers, which a partial subscriber never sees. Here the sender's own copies raise it, since they
 * arrive in order; so only the events that have been carried ahead of their own copies are listed.
 */
final class Ledger {
    /** A cause that is known by name alone may be addressed to others, and then nothing ever clears it. */
    private static final int MAX_OVERTAKEN = 1024;

    private final NavigableSet<Long> carriedAhead = new TreeSet<>();
    private final NavigableSet<Long> overtaken = new TreeSet<>();
    private long lastOwnCopy;

    boolean has(long number) {
        return number <= lastOwnCopy || (!carriedAhead.isEmpty() && carriedAhead.contains(number));
    }

    /** Whether an effect of that event has come before it. */
    boolean isOvertaken(long number) {
        return !overtaken.isEmpty() && overtaken.contains(number);
    }

    void tookOwnCopy(long number) {
        lastOwnCopy = Math.max(lastOwnCopy, number);
        clearUpToOwnCopy(carriedAhead);
        clearUpToOwnCopy(overtaken);
    }

    void tookCarried(long number) {
        carriedAhead.add(number);
    }

    void overtake(long number) {
        if (!has(number) && overtaken.add(number) && overtaken.size() > MAX_OVERTAKEN) {
            overtaken.pollFirst();
        }
    }

    void write(Packer out) {
        out.number(lastOwnCopy);
        for (Set<Long> numbers : List.of(carriedAhead, overtaken)) {
            out.number(numbers.size());
            numbers.forEach(out::number);
        }
    }

    void read(Unpacker in) {
        lastOwnCopy = in.number();
        for (Set<Long> numbers : List.of(carriedAhead, overtaken)) {
            for (int left = in.count(); left > 0; left--) {
                numbers.add(in.number());
            }
        }
    }

    private void clearUpToOwnCopy(NavigableSet<Long> numbers) {
        while (!numbers.isEmpty() && numbers.first() <= lastOwnCopy) {
            numbers.pollFirst();
        }
    }
}
