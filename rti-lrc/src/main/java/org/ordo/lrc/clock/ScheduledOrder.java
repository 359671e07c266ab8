package org.ordo.lrc.clock;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.HashSet;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ordo.net.wire.EventSchedule;
import org.ordo.time.order.DeliveryOrder;
import org.ordo.time.order.Event;
import org.ordo.time.order.OrderContext;
import org.ordo.time.order.OrderTraits;

/** Holds each scheduled event until the federate's deviated clock shows its execution time. */
public final class ScheduledOrder implements DeliveryOrder {
    /** Its key in a save. Federates cannot choose it, and no transportation type has such a name. */
    public static final String NAME = "(scheduled)";

    private static final int SAVE_VERSION = 1;
    private static final long AT_ONCE = Long.MIN_VALUE;
    private static final Comparator<Entry> BY_DUE_TIME = Comparator.comparingLong(Entry::dueNs)
            .thenComparingInt(
                    entry -> entry.dueNs() == AT_ONCE ? 0 : entry.event().sender())
            .thenComparingLong(Entry::sequence);

    private final TunedClock clock;
    private final Function<Event, @Nullable EventSchedule> schedules;
    private final NavigableSet<Entry> queue = new TreeSet<>(BY_DUE_TIME);
    private @Nullable OrderContext context;
    private long lastSequence;
    private long searchedNs = AT_ONCE;

    private record Entry(Event event, long dueNs, long excessDelayNs, long sequence) {}

    public ScheduledOrder(TunedClock clock, Function<Event, @Nullable EventSchedule> schedules) {
        this.clock = clock;
        this.schedules = schedules;
    }

    @Override
    public OrderTraits traits() {
        return new OrderTraits(NAME, true, true, true, false);
    }

    @Override
    public void start(OrderContext started) {
        context = started;
    }

    @Override
    public void arrive(Event event) {
        EventSchedule schedule = schedules.apply(event);
        queue.add(
                schedule != null && clock.isCurrent(schedule)
                        ? new Entry(event, schedule.dueNs(), clock.received(event.sender(), schedule), ++lastSequence)
                        : new Entry(event, AT_ONCE, 0, ++lastSequence));
    }

    @Override
    public @Nullable Event next() {
        long nowNs = clock.nowNs();
        Set<Integer> blocked = new HashSet<>();
        for (Entry entry : queue) {
            if (entry.dueNs() > nowNs) {
                break;
            }
            if (!blocked.contains(entry.event().sender()) && entry.event().isDue()) {
                queue.remove(entry);
                if (entry.dueNs() != AT_ONCE) {
                    clock.executed(entry.dueNs(), entry.excessDelayNs());
                }
                return entry.event();
            }
            blocked.add(entry.event().sender());
        }
        searchedNs = nowNs;
        return null;
    }

    /** Tells how long it is until an event is due that was not at the last search; {@link Long#MAX_VALUE} for never. */
    public long nsUntilNext() {
        for (Entry entry : queue) {
            if (entry.dueNs() > searchedNs) {
                return clock.nsUntil(entry.dueNs());
            }
        }
        return Long.MAX_VALUE;
    }

    /** The execution times are left out: they mean nothing after a restore, when the events are due at once. */
    @Override
    public byte[] save() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeByte(SAVE_VERSION);
            for (Entry entry : queue) {
                byte[] frozen = entry.event().freeze();
                out.writeInt(frozen.length);
                out.write(frozen);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    @Override
    public void restore(byte[] saved) {
        ByteBuffer in = ByteBuffer.wrap(saved);
        if (in.get() != SAVE_VERSION) {
            throw new IllegalArgumentException("the scheduled events were saved by a later release");
        }
        while (in.hasRemaining()) {
            byte[] frozen = new byte[in.getInt()];
            in.get(frozen);
            queue.add(new Entry(Objects.requireNonNull(context).thaw(frozen), AT_ONCE, 0, ++lastSequence));
        }
    }
}
