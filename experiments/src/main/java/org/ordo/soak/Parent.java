package org.ordo.soak;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryUsage;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.function.Consumer;
import org.ordo.net.io.Worker;

/** A child process's end of the talk with the soak: a line for each order and report, and an end when the soak ends. */
final class Parent {
    static final String READY = "ready";
    static final String LOST = "lost";
    static final String BREACH = "breach";
    static final String MEASURE = "measure";
    static final String FINISH = "finish";
    static final String SENT = "sent";
    static final String EXPECT = "expect";
    static final String COMPLETE = "complete";

    private Parent() {}

    static void tell(String word, Object rest) {
        System.out.println(word + " " + rest);
    }

    /** Answers the order to measure, and passes on the others, on a thread of its own. */
    static void listen(Consumer<String> orders) {
        Worker.daemon("soak-orders", () -> read(orders)).start();
    }

    private static void read(Consumer<String> orders) {
        try {
            BufferedReader input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
            for (String line = input.readLine(); line != null; line = input.readLine()) {
                if (line.equals(MEASURE)) {
                    measure();
                } else {
                    orders.accept(line);
                }
            }
        } catch (IOException e) {
            tell(BREACH, e);
        }
        Runtime.getRuntime().halt(1);
    }

    private static void measure() {
        System.gc();
        long heapBytes = ManagementFactory.getMemoryPoolMXBeans().stream()
                .map(MemoryPoolMXBean::getCollectionUsage)
                .filter(Objects::nonNull)
                .mapToLong(MemoryUsage::getUsed)
                .sum();
        tell(MEASURE, heapBytes + " " + ManagementFactory.getThreadMXBean().getThreadCount());
    }
}
