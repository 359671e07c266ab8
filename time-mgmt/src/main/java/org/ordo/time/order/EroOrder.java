package org.ordo.time.order;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Category VI: the enhanced receive order of "Critical Causal Order of Events in Distributed Virtual Environments"
 * (Mechanisms 3.1 and 3.2). No event waits; each brings its direct cause along.
 *
 * <p>A chain is an event followed by its predecessor, that one's predecessor, and so on. A header holds {@code
 * ero.depth} predecessors and the name of one more. The oldest goes only to its own destinations. The others go to
 * every destination of the event, whose answer is to carry them on.
 */
public final class EroOrder extends BuiltInOrder {
    private static final int MAX_DEPTH = 16;

    private record Taken(Event event, List<Parcel> chain) {}

    private final Map<Integer, Ledger> ledgers = new HashMap<>();
    private final BitSet departed = new BitSet();
    private final Deque<Taken> taken = new ArrayDeque<>();
    private List<Parcel> predecessors = List.of();
    private int self;
    private int depth = 1;
    private boolean dropsLateCauses;

    /** Makes the order for one federate. */
    public EroOrder() {
        super(new OrderTraits("OrdoEro", true, true, false, false));
    }

    @Override
    public void start(OrderContext context) {
        super.start(context);
        self = context.self();
        String given = Objects.requireNonNullElse(context.setting("ero.depth"), "1");
        depth = given.matches("\\d{1,2}") ? Integer.parseInt(given) : 0;
        if (depth < 1 || depth > MAX_DEPTH) {
            throw new IllegalArgumentException(
                    "ero.depth must be a whole number from 1 to " + MAX_DEPTH + ", not '" + given + "'.");
        }
        given = Objects.requireNonNullElse(context.setting("ero.dropLateCauses"), "false");
        dropsLateCauses = given.equalsIgnoreCase("true");
        if (!dropsLateCauses && !given.equalsIgnoreCase("false")) {
            throw new IllegalArgumentException("ero.dropLateCauses must be true or false, not '" + given + "'.");
        }
    }

    @Override
    public Map<Integer, byte[]> send(long number, SortedMap<Integer, byte[]> payloads) {
        if (payloads.isEmpty()) {
            return Map.of();
        }
        List<Parcel> causes = new ArrayList<>(depth + 1);
        for (int i = 0; i <= depth && i < predecessors.size(); i++) {
            causes.add(
                    i < depth
                            ? predecessors.get(i).carriedBy(self)
                            : predecessors.get(i).nameOnly());
        }
        // Definition 2.3: only the first event after a delivery has a predecessor.
        predecessors = List.of();
        Parcel event = Parcel.of(self, number, payloads);
        Map<Integer, byte[]> headers = new HashMap<>(2 * payloads.size());
        for (Parcel.Cut cut : event.cuts()) {
            byte[][] shared = new byte[2][];
            for (int to = cut.destinations.nextSetBit(0); to >= 0; to = cut.destinations.nextSetBit(to + 1)) {
                boolean whole = causes.size() < depth || causes.get(depth - 1).payloadFor(to) != null;
                int kind = whole ? 0 : 1;
                if (shared[kind] == null) {
                    shared[kind] = header(event, cut, whole ? causes : withoutOldest(causes));
                }
                headers.put(to, shared[kind]);
            }
        }
        return headers;
    }

    @Override
    public void arrive(Event event) {
        if (event.isRelayed()) {
            taken.add(new Taken(event, List.of()));
            return;
        }
        List<Parcel> chain = chainOf(event);
        Ledger ledger = ledger(event.sender());
        boolean isWanted = !ledger.has(event.number()) && !ledger.isOvertaken(event.number());
        ledger.tookOwnCopy(event.number());
        int firstLate = dropsLateCauses ? firstLate(chain, isWanted) : chain.size();
        for (int i = chain.size() - 1; i > 0; i--) {
            takeCarried(chain, i, i >= firstLate);
        }
        if (isWanted) {
            taken.add(new Taken(event, chain));
        } else {
            event.discard();
        }
    }

    @Override
    public @Nullable Event next() {
        for (Iterator<Taken> waiting = taken.iterator(); waiting.hasNext(); ) {
            Taken first = waiting.next();
            if (first.event().isDue()) {
                waiting.remove();
                predecessors = first.chain();
                return first.event();
            }
        }
        return null;
    }

    @Override
    public void left(int federate) {
        departed.set(federate);
        ledgers.remove(federate);
    }

    @Override
    void write(Packer out) {
        out.federates(departed).number(ledgers.size());
        new TreeMap<>(ledgers).forEach((sender, ledger) -> ledger.write(out.number(sender)));
        writeChain(out, predecessors);
        out.number(taken.size());
        taken.forEach(waiting -> writeChain(out.bytes(waiting.event().freeze()), waiting.chain()));
    }

    @Override
    void read(Unpacker in) {
        departed.or(in.federates());
        for (int left = in.count(); left > 0; left--) {
            ledger(in.handle()).read(in);
        }
        predecessors = readChain(in, new ArrayList<>());
        for (int left = in.count(); left > 0; left--) {
            taken.add(new Taken(context().thaw(in.bytes()), readChain(in, new ArrayList<>())));
        }
    }

    /** Gives the index from which on the chain's causes come after an effect: case C2 of Mechanism 3.2. */
    private int firstLate(List<Parcel> chain, boolean headIsWanted) {
        if (!headIsWanted) {
            return 1;
        }
        for (int i = 1; i < chain.size(); i++) {
            Parcel cause = chain.get(i);
            Ledger ledger = ledgers.get(cause.sender());
            if (ledger != null && cause.payloadFor(self) != null && ledger.has(cause.number())) {
                return i + 1;
            }
        }
        return chain.size();
    }

    private void takeCarried(List<Parcel> chain, int index, boolean isLate) {
        Parcel cause = chain.get(index);
        if (cause.sender() == self || departed.get(cause.sender())) {
            return;
        }
        Ledger ledger = ledger(cause.sender());
        if (ledger.has(cause.number()) || ledger.isOvertaken(cause.number())) {
            return;
        }
        byte[] payload = cause.payloadFor(self);
        Event event = payload == null || isLate ? null : context().unpack(payload);
        if (event != null) {
            ledger.tookCarried(cause.number());
            taken.add(new Taken(event, chain.subList(index, chain.size())));
        } else if (dropsLateCauses) {
            ledger.overtake(cause.number());
        }
    }

    private Ledger ledger(int sender) {
        return ledgers.computeIfAbsent(sender, key -> new Ledger());
    }

    private List<Parcel> withoutOldest(List<Parcel> causes) {
        List<Parcel> shorter = new ArrayList<>(causes.subList(0, depth - 1));
        shorter.add(causes.get(depth - 1).nameOnly());
        return shorter;
    }

    private static byte[] header(Parcel event, Parcel.Cut cut, List<Parcel> causes) {
        Packer out = new Packer();
        event.writeBeside(out, cut);
        writeChain(out, causes);
        return out.toBytes();
    }

    private static List<Parcel> chainOf(Event event) {
        byte[] header = event.header();
        if (header.length == 0) {
            return List.of(new Parcel(event.sender(), event.number(), List.of()));
        }
        Unpacker in = new Unpacker(header);
        List<Parcel> chain = new ArrayList<>(3);
        chain.add(Parcel.readBeside(in, event));
        return readChain(in, chain);
    }

    private static void writeChain(Packer out, List<Parcel> chain) {
        out.number(chain.size());
        chain.forEach(parcel -> parcel.write(out));
    }

    private static List<Parcel> readChain(Unpacker in, List<Parcel> chain) {
        for (int left = in.count(); left > 0; left--) {
            chain.add(Parcel.read(in));
        }
        return chain;
    }
}
