package org.ordo.time.order;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/**
 * The sends that happened before a federate's present, and how much of that each destination has been told.
 *
 * <p>A row is left out only for those who have shown that they have it. That another message implies it is no reason:
 * that message's sender may die halfway through its multicast.
 */
final class CausalPast {
    /** A row that some destination may still be waiting for, and the federates that have been handed their part. */
    private record Unstable(Row row, long change, BitSet holders, BitSet awaited) {}

    /** The destinations to which this federate's last event was the one with that number. */
    private record Sent(long number, BitSet destinations) {}

    private final int self;
    private final BitSet departed;
    private final Map<Integer, Long> versions = new HashMap<>();
    private final Map<Integer, Unstable> byOrigin = new HashMap<>();
    private final NavigableMap<Long, Unstable> byChange = new TreeMap<>();
    private final Map<Integer, Long> toldUpToChange = new HashMap<>();
    private final Deque<Sent> sent = new ArrayDeque<>();
    private long changes;

    CausalPast(int self, BitSet departed) {
        this.self = self;
        this.departed = departed;
    }

    /** Records a send and gives its headers. Destinations that were last told at the same point share one. */
    Map<Integer, byte[]> send(long number, Set<Integer> destinations, boolean vouches) {
        BitSet all = new BitSet();
        Map<Long, BitSet> audiences = new HashMap<>();
        Long now = changes;
        for (Integer destination : destinations) {
            all.set(destination);
            Long told = toldUpToChange.put(destination, now);
            audiences
                    .computeIfAbsent(told == null ? 0 : told, key -> new BitSet())
                    .set(destination);
        }
        Row own = ownRow(number, all);
        Map<Integer, byte[]> headers = new HashMap<>(2 * destinations.size());
        audiences.forEach((told, audience) -> {
            byte[] header = new CausalHeader(vouches, news(own, told, audience)).encode();
            for (int to = audience.nextSetBit(0); to >= 0; to = audience.nextSetBit(to + 1)) {
                headers.put(to, header);
            }
        });
        return headers;
    }

    /**
     * Takes in the past of an event.
     *
     * @param complete whether this federate has been handed all that the rows address to it
     */
    void merge(int sender, CausalHeader header, boolean complete) {
        for (Row row : header.rows()) {
            if (row.origin() == self) {
                if (header.vouches()) {
                    forgetSent(sender, row.version());
                }
                continue;
            }
            if (row.version() > versions.getOrDefault(row.origin(), 0L)) {
                versions.put(row.origin(), row.version());
                BitSet holders = new BitSet();
                holders.set(row.origin());
                put(row, ++changes, holders);
            }
            Unstable known = byOrigin.get(row.origin());
            if (known != null && known.row().version() == row.version()) {
                confirm(known, sender, header.vouches());
                confirm(known, self, complete);
                pruneIfStable(known);
            }
        }
    }

    void left(int federate) {
        toldUpToChange.remove(federate);
        forgetSent(federate, Long.MAX_VALUE);
        for (Unstable known : List.copyOf(byChange.values())) {
            known.awaited().clear(federate);
            pruneIfStable(known);
        }
    }

    void write(Packer out) {
        out.number(changes);
        writeNumbers(out, versions);
        writeNumbers(out, toldUpToChange);
        out.number(byChange.size());
        for (Unstable known : byChange.values()) {
            known.row().write(out, null);
            out.number(known.change()).federates(known.holders());
        }
        out.number(sent.size());
        sent.forEach(last -> out.number(last.number()).federates(last.destinations()));
    }

    void read(Unpacker in) {
        changes = in.number();
        readNumbers(in, versions);
        readNumbers(in, toldUpToChange);
        for (int left = in.count(); left > 0; left--) {
            put(Row.read(in, null), in.number(), in.federates());
        }
        for (int left = in.count(); left > 0; left--) {
            sent.add(new Sent(in.number(), in.federates()));
        }
    }

    private Row ownRow(long number, BitSet destinations) {
        sent.forEach(last -> last.destinations().andNot(destinations));
        sent.removeIf(last -> last.destinations().isEmpty());
        sent.addFirst(new Sent(number, destinations));
        List<Row.Group> groups = new ArrayList<>(sent.size());
        sent.forEach(last -> groups.add(new Row.Group(number - last.number(), withSelfIfMany(last.destinations()))));
        return new Row(self, number, groups);
    }

    /** Makes the rows of federates that all send to all alike. */
    private BitSet withSelfIfMany(BitSet destinations) {
        if (!destinations.get(self - 1) && !destinations.get(self + 1)) {
            return destinations;
        }
        BitSet joined = (BitSet) destinations.clone();
        joined.set(self);
        return joined;
    }

    private List<Row> news(Row own, long told, BitSet audience) {
        List<Row> rows = new ArrayList<>();
        rows.add(own);
        if (told < changes && !byChange.isEmpty()) {
            BitSet lacking = new BitSet();
            for (Unstable known : byChange.tailMap(told, false).values()) {
                lacking.or(audience);
                lacking.andNot(known.holders());
                if (!lacking.isEmpty()) {
                    rows.add(known.row());
                }
            }
        }
        return rows;
    }

    private void forgetSent(int destination, long upToNumber) {
        for (Sent last : sent) {
            if (last.number() <= upToNumber) {
                last.destinations().clear(destination);
            }
        }
    }

    private void put(Row row, long change, BitSet holders) {
        BitSet awaited = row.destinations();
        awaited.andNot(departed);
        awaited.andNot(holders);
        Unstable known = new Unstable(row, change, holders, awaited);
        Unstable older = byOrigin.put(row.origin(), known);
        if (older != null) {
            byChange.remove(older.change());
        }
        byChange.put(change, known);
    }

    private static void confirm(Unstable known, int federate, boolean holds) {
        if (holds) {
            known.holders().set(federate);
            known.awaited().clear(federate);
        }
    }

    private void pruneIfStable(Unstable known) {
        if (known.awaited().isEmpty()) {
            byOrigin.remove(known.row().origin());
            byChange.remove(known.change());
        }
    }

    private static void writeNumbers(Packer out, Map<Integer, Long> byFederate) {
        out.number(byFederate.size());
        new TreeMap<>(byFederate)
                .forEach((federate, number) -> out.number(federate).number(number));
    }

    private static void readNumbers(Unpacker in, Map<Integer, Long> byFederate) {
        for (int left = in.count(); left > 0; left--) {
            byFederate.put(in.handle(), in.number());
        }
    }
}
