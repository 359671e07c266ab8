package org.ordo.demo.harbour;

import hla.rti1516e.exceptions.RTIexception;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Four federates in threads of this JVM. One that is expelled comes back, so every action can be tried. */
public final class Harbour implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Harbour.class);
    private static final long ABSENCE_MS = 8000;
    private static final List<Role> CAST = List.of(
            new Role("ferries", 1, 1, 0, "Vessel.Ferry", 6, "Radio", 1),
            new Role("tugs", 2, 4, 0, "Vessel.Tug", 3, "Request", 3),
            new Role("crane", 5, 5, 100, "Container", 120, "Radio", 2),
            new Role("radar", 1, 0, 0, "Buoy", 4, "Echo", 12));

    private final List<Thread> threads;

    /** {@code settings} is the designator of the executive. */
    public Harbour(String settings) {
        threads = CAST.stream()
                .map(role -> new Thread(() -> work(role, settings), "harbour-" + role.name()))
                .toList();
    }

    public void open() {
        threads.forEach(Thread::start);
    }

    @Override
    public void close() {
        threads.forEach(Thread::interrupt);
        try {
            for (Thread thread : threads) {
                thread.join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static void work(Role role, String settings) {
        try {
            while (!Thread.interrupted()) {
                try {
                    new Shift(role).work(settings);
                } catch (RTIexception e) {
                    LOG.info("The {} left: {}", role.name(), e.toString());
                    Thread.sleep(ABSENCE_MS);
                }
            }
        } catch (InterruptedException ignored) {
            // The harbour closes.
        }
    }
}
