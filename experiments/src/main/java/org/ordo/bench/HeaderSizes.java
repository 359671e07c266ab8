package org.ordo.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ordo.time.Time;
import org.ordo.time.order.DeliveryOrder;
import org.ordo.time.order.Event;
import org.ordo.time.order.OrderContext;

/** Counts the header bytes that the real orders write while federates send in turn, and all arrives at once. */
final class HeaderSizes {
    static final int PAYLOAD_BYTES = 100;

    private static final int EVENTS = 2_560;

    /** The mean size of the header that one destination gets. */
    record Result(Category category, int federates, int subscribers, double meanBytes) {}

    private HeaderSizes() {}

    /** Each federate has so many subscribers, drawn at random. The first half of the events is not counted. */
    static Result measure(Category category, Supplier<DeliveryOrder> maker, int federates, int subscribers) {
        Random random = new Random(1);
        List<DeliveryOrder> orders = new ArrayList<>();
        List<SortedMap<Integer, byte[]>> audiences = new ArrayList<>();
        byte[] payload = new byte[PAYLOAD_BYTES];
        random.nextBytes(payload);
        for (int handle = 1; handle <= federates; handle++) {
            orders.add(maker.get());
            orders.get(handle - 1).start(new Context(handle));
            SortedMap<Integer, byte[]> audience = new TreeMap<>();
            while (audience.size() < subscribers) {
                audience.put(1 + random.nextInt(federates), payload);
                audience.remove(handle);
            }
            audiences.add(audience);
        }
        long bytes = 0;
        for (int event = 0; event < EVENTS; event++) {
            int from = event % federates;
            long number = event / federates + 1L;
            Map<Integer, byte[]> headers = orders.get(from).send(number, audiences.get(from));
            for (int to : audiences.get(from).keySet()) {
                byte[] header = headers.getOrDefault(to, new byte[0]);
                bytes += event < EVENTS / 2 ? 0 : header.length;
                orders.get(to - 1).arrive(new Arrival(from + 1, number, header, payload));
                if (orders.get(to - 1).next() == null) {
                    throw new IllegalStateException(category.label + " holds an event whose causes have all arrived.");
                }
            }
        }
        return new Result(category, federates, subscribers, bytes / (EVENTS / 2.0 * subscribers));
    }

    private record Context(int self) implements OrderContext {
        @Override
        public @Nullable String setting(String key) {
            return null;
        }

        @Override
        public Event unpack(byte[] payload) {
            throw new IllegalStateException("A carried event cannot be new where all arrives at once.");
        }

        @Override
        public Event thaw(byte[] frozen) {
            throw new IllegalStateException("Nothing is restored here.");
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Arrival(int sender, long number, byte[] header, byte[] payload) implements Event {
        @Override
        public @Nullable Time time() {
            return null;
        }

        @Override
        public boolean isRelayed() {
            return false;
        }

        @Override
        public boolean isUrgent() {
            return false;
        }

        @Override
        public boolean isDue() {
            return true;
        }

        @Override
        public void discard() {
            throw new IllegalStateException("No event comes twice here.");
        }

        @Override
        public byte[] freeze() {
            throw new IllegalStateException("Nothing is saved here.");
        }
    }
}
