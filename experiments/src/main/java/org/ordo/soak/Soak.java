package org.ordo.soak;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Runs an executive and its federates on loopback, and inflicts a fault every few seconds. */
public final class Soak {
    private static final int READINGS = 40;
    private static final int MOST_BREACHES = 20;

    private final Plan plan;
    private final Consumer<String> progress;
    private final SplittableRandom random;
    private final List<Seat> seats = new ArrayList<>();
    private final Map<Seat, Future<?>> suffering = new HashMap<>();
    private final Map<String, Integer> faults = new TreeMap<>();
    private final List<String> breaches = new CopyOnWriteArrayList<>();
    private final ExecutorService tormentors = Executors.newCachedThreadPool();
    private long messagesChecked;

    /**
     * What to run. The first third of the federates are stopped and cut like the others, but never for too long.
     *
     * @param meanGap the mean time from one fault to the next
     * @param seed decides the faults, though not their timing among the messages
     */
    public record Plan(Duration length, int federates, Duration meanGap, String topology, long seed) {}

    private Soak(Plan plan, Consumer<String> progress) {
        this.plan = plan;
        this.progress = progress;
        random = new SplittableRandom(plan.seed());
    }

    /** {@code progress} takes a line for each fault. */
    public static SoakReport run(Plan plan, Consumer<String> progress) throws IOException, InterruptedException {
        return new Soak(plan, progress).run();
    }

    private SoakReport run() throws IOException, InterruptedException {
        try (Child executive = new Child("executive", this::breach, Host.class)) {
            try {
                return runOn(executive);
            } finally {
                tormentors.shutdownNow();
                tormentors.awaitTermination(Seat.PATIENCE.toSeconds(), TimeUnit.SECONDS);
                for (Seat seat : seats) {
                    seat.close();
                }
            }
        }
    }

    private SoakReport runOn(Child executive) throws IOException, InterruptedException {
        int port = Integer.parseInt(executive.await(Parent.READY, Seat.PATIENCE));
        for (int i = 1; i <= plan.federates(); i++) {
            seats.add(new Seat("federate" + i, port, plan.topology(), this::breach));
        }
        for (Seat seat : seats) {
            seat.child().await(Parent.READY, Seat.PATIENCE);
        }
        List<Child> lasting = Stream.concat(
                        Stream.of(executive), seats.stream().filter(this::lasts).map(Seat::child))
                .toList();
        long startNs = System.nanoTime();
        try {
            torment(lasting, startNs);
            settleAccounts();
        } catch (IOException e) {
            breach(String.valueOf(e.getMessage()));
        }
        List<Gauge> gauges = lasting.stream().map(Child::gauge).toList();
        gauges.stream()
                .filter(gauge -> !gauge.isFlat())
                .forEach(gauge -> breach("The heap or the threads of " + gauge.process() + " have grown."));
        long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - startNs);
        return new SoakReport(seconds, plan.federates(), faults, messagesChecked, gauges, List.copyOf(breaches));
    }

    private void torment(List<Child> lasting, long startNs) throws IOException, InterruptedException {
        long lengthNs = plan.length().toNanos();
        long gapNs = plan.meanGap().toNanos();
        long faultNs = 0;
        for (int reading = 1; reading <= READINGS && breaches.isEmpty(); ) {
            long readingNs = lengthNs / READINGS * reading;
            TimeUnit.NANOSECONDS.sleep(startNs + Math.min(faultNs, readingNs) - System.nanoTime());
            if (faultNs < readingNs) {
                strike(seats.get(random.nextInt(seats.size())), random.split(), faultNs);
                faultNs += random.nextLong(gapNs / 2, gapNs * 3 / 2);
            } else {
                for (Child child : lasting) {
                    child.order(Parent.MEASURE);
                }
                reading++;
            }
        }
    }

    /** Two faults at once could outlast the limit that each is meant to keep, so a seat has one at a time. */
    private void strike(Seat drawn, SplittableRandom dice, long atNs) throws IOException, InterruptedException {
        for (int i = 0; i < seats.size(); i++) {
            int index = (seats.indexOf(drawn) + i) % seats.size();
            Seat seat = seats.get(index);
            if (!suffering.containsKey(seat) || suffering.get(seat).isDone()) {
                awaitRecovery(seat);
                Mishap mishap = Mishap.draw(dice, !lasts(seat));
                faults.merge(mishap.label, 1, Integer::sum);
                progress.accept(
                        TimeUnit.NANOSECONDS.toSeconds(atNs) + " s: federate" + (index + 1) + " is " + mishap.label);
                suffering.put(seat, tormentors.submit(() -> {
                    seat.suffer(mishap, dice);
                    return seat;
                }));
                return;
            }
        }
    }

    /** Has every federate stop sending, and then wait for the last message of every other. */
    private void settleAccounts() throws IOException, InterruptedException {
        if (!breaches.isEmpty()) {
            return;
        }
        for (Seat seat : seats) {
            awaitRecovery(seat);
        }
        List<String> sent = new ArrayList<>();
        for (Seat seat : seats) {
            seat.child().order(Parent.FINISH);
            sent.add(seat.child().await(Parent.SENT, Seat.PATIENCE));
        }
        for (Seat seat : seats) {
            seat.child().order(Parent.EXPECT + " " + String.join(",", sent));
            messagesChecked += Long.parseLong(seat.child().await(Parent.COMPLETE, Seat.PATIENCE));
        }
    }

    private void awaitRecovery(Seat seat) throws IOException, InterruptedException {
        Future<?> fault = suffering.remove(seat);
        try {
            if (fault != null) {
                fault.get();
            }
        } catch (ExecutionException e) {
            throw new IOException(String.valueOf(e.getCause()), e);
        }
    }

    private boolean lasts(Seat seat) {
        return seats.indexOf(seat) < (plan.federates() + 2) / 3;
    }

    private void breach(String finding) {
        if (breaches.size() < MOST_BREACHES) {
            breaches.add(finding);
        }
    }
}
