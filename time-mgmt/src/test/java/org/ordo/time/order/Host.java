package org.ordo.time.order;

import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ordo.time.Interval;
import org.ordo.time.Time;

/** Stands in for one LRC. A payload is the text "name@time/cut"; the last two parts may be missing. */
final class Host implements OrderContext {
    record Tick(long value) implements Time {
        @Override
        public Time plus(Interval interval) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Interval since(Time earlier) {
            throw new UnsupportedOperationException();
        }

        @Override
        public byte[] encode() {
            throw new UnsupportedOperationException();
        }

        @Override
        public int compareTo(Time other) {
            return Long.compare(value, ((Tick) other).value);
        }
    }

    final class Mail implements Event {
        private final int sender;
        private final long number;
        private final byte[] header;
        private final String text;

        Mail(int sender, long number, byte[] header, String text) {
            this.sender = sender;
            this.number = number;
            this.header = header;
            this.text = text;
        }

        @Override
        public int sender() {
            return sender;
        }

        @Override
        public long number() {
            return number;
        }

        @Override
        public Time time() {
            int at = text.indexOf('@');
            return at < 0 ? null : new Tick(Long.parseLong(text.substring(at + 1)));
        }

        @Override
        public byte[] header() {
            return header;
        }

        @Override
        public byte[] payload() {
            return text.getBytes(StandardCharsets.UTF_8);
        }

        @Override
        public boolean isRelayed() {
            return number == 0;
        }

        @Override
        public boolean isUrgent() {
            return urgent.test(text);
        }

        @Override
        public boolean isDue() {
            dueQueries++;
            return !blocked.contains(text) && !isEarly();
        }

        @Override
        public boolean isEarly() {
            return time() != null && new Tick(requested).isBefore(time());
        }

        @Override
        public void discard() {
            open--;
        }

        @Override
        public byte[] freeze() {
            return new Packer()
                    .number(sender)
                    .number(number)
                    .bytes(header)
                    .bytes(payload())
                    .toBytes();
        }
    }

    final Set<String> blocked = new HashSet<>();
    Predicate<String> urgent = text -> false;
    Predicate<String> refused = text -> false;
    long requested = Long.MAX_VALUE;
    DeliveryOrder order;
    int dueQueries;

    /** The events that have been neither given out nor discarded. */
    int open;

    private final int self;
    private final Supplier<DeliveryOrder> maker;
    private final Map<String, String> settings;

    Host(int self, Supplier<DeliveryOrder> maker, Map<String, String> settings) {
        this.self = self;
        this.maker = maker;
        this.settings = settings;
        order = maker.get();
        order.start(this);
    }

    void arrive(int sender, long number, byte[] header, String text) {
        open++;
        order.arrive(new Mail(sender, number, header, text));
    }

    void relay(String... texts) {
        for (String text : texts) {
            arrive(9, 0, new byte[0], text);
        }
    }

    String next() {
        Mail mail = (Mail) order.next();
        if (mail == null) {
            return null;
        }
        if (!mail.isDue()) {
            throw new AssertionError(mail.text + " is not due");
        }
        open--;
        return mail.text;
    }

    List<String> drain() {
        return Stream.generate(this::next).takeWhile(Objects::nonNull).toList();
    }

    void saveAndRestore() {
        byte[] saved = order.save();
        order = maker.get();
        order.start(this);
        order.restore(saved);
    }

    @Override
    public int self() {
        return self;
    }

    @Override
    public String setting(String key) {
        return settings.get(key);
    }

    @Override
    public Event unpack(byte[] payload) {
        String text = new String(payload, StandardCharsets.UTF_8);
        if (refused.test(text)) {
            return null;
        }
        open++;
        return new Mail(0, -1, new byte[0], text);
    }

    @Override
    public Event thaw(byte[] frozen) {
        Unpacker in = new Unpacker(frozen);
        return new Mail(in.handle(), in.number(), in.bytes(), new String(in.bytes(), StandardCharsets.UTF_8));
    }
}
