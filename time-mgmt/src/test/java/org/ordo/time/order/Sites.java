package org.ordo.time.order;

import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Hosts joined by FIFO links, on which a message moves only when the test says so. */
final class Sites {
    @SuppressWarnings("ArrayRecordComponent")
    record Message(long number, byte[] header, String text) {}

    private final Supplier<DeliveryOrder> maker;
    private final Map<String, String> settings;
    private final Map<Integer, Host> hosts = new HashMap<>();
    private final Map<Integer, Deque<Message>> links = new HashMap<>();
    private long numbers;

    Sites(Supplier<DeliveryOrder> maker) {
        this(maker, Map.of());
    }

    Sites(Supplier<DeliveryOrder> maker, Map<String, String> settings) {
        this.maker = maker;
        this.settings = settings;
    }

    Host at(int site) {
        return hosts.computeIfAbsent(site, key -> new Host(site, maker, settings));
    }

    Deque<Message> link(int from, int to) {
        return links.computeIfAbsent(from * 1021 + to, key -> new ArrayDeque<>());
    }

    Map<Integer, byte[]> send(int from, String text, int... destinations) {
        Map<Integer, String> texts = new HashMap<>();
        Arrays.stream(destinations).forEach(to -> texts.put(to, text));
        return send(from, texts);
    }

    Map<Integer, byte[]> send(int from, Map<Integer, String> texts) {
        Map<String, byte[]> equal = new HashMap<>();
        SortedMap<Integer, byte[]> payloads = new TreeMap<>();
        texts.forEach((to, text) ->
                payloads.put(to, equal.computeIfAbsent(text, key -> key.getBytes(StandardCharsets.UTF_8))));
        Map<Integer, byte[]> headers = at(from).order.send(++numbers, payloads);
        texts.forEach((to, text) ->
                link(from, to).add(new Message(numbers, headers.getOrDefault(to, new byte[0]), text)));
        return headers;
    }

    void arrive(int from, int to) {
        Message message = link(from, to).remove();
        at(to).arrive(from, message.number(), message.header(), message.text());
    }

    /** Lets a link's first message arrive, and gives all that its receiver is handed then. */
    List<String> pass(int from, int to) {
        arrive(from, to);
        return at(to).drain();
    }
}
