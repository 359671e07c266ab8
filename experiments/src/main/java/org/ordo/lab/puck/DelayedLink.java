package org.ordo.lab.puck;

import java.io.IOException;
import java.util.Optional;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.ordo.net.link.Dialer;
import org.ordo.net.link.Link;
import org.ordo.net.link.Mesh;
import org.ordo.net.link.MeshOptions;
import org.ordo.net.link.Receiver;
import org.ordo.net.link.Urgency;
import org.ordo.net.virtual.Delay;

/** A real link whose frames are held back in both directions, and stay in order. */
final class DelayedLink implements Link {
    private final Link link;
    private final Direction up;

    private static final class Direction {
        private final ScheduledExecutorService timer;
        private final Delay delay;
        private final RandomGenerator random;
        private final Queue<Runnable> underWay = new ConcurrentLinkedQueue<>();
        private long lastArrivalNs = System.nanoTime();

        Direction(ScheduledExecutorService timer, Delay delay, RandomGenerator random) {
            this.timer = timer;
            this.delay = delay;
            this.random = random;
        }

        @SuppressWarnings("FutureReturnValueIgnored") // An arrival only queues a frame.
        synchronized void carry(Runnable arrival) {
            long nowNs = System.nanoTime();
            lastArrivalNs = nowNs + Math.max(lastArrivalNs - nowNs, delay.nextNs(random));
            underWay.add(arrival);
            timer.schedule(() -> underWay.remove().run(), lastArrivalNs - nowNs, TimeUnit.NANOSECONDS);
        }
    }

    /** Dials. The timer has one thread. */
    DelayedLink(Dialer dialer, Receiver receiver, Delay delay, SplittableRandom random, ScheduledExecutorService timer)
            throws IOException {
        up = new Direction(timer, delay, random.split());
        Direction down = new Direction(timer, delay, random.split());
        CompletableFuture<Link> dialled = new CompletableFuture<>();
        link = dialer.dial(new Receiver() {
            @Override
            public void onFrame(byte[] frame) {
                arrive(() -> receiver.onFrame(frame));
            }

            @Override
            public void onClosed(String cause) {
                arrive(() -> receiver.onClosed(cause));
            }

            private void arrive(Runnable delivery) {
                down.carry(() -> {
                    delivery.run();
                    Optional.ofNullable(dialled.getNow(null)).ifPresent(Link::signal);
                });
            }
        });
        dialled.complete(link);
    }

    @Override
    public void send(byte[] frame, Urgency urgency) {
        up.carry(() -> link.send(frame, Urgency.NOW));
    }

    @Override
    public boolean await(BooleanSupplier condition, long timeoutNs) {
        return link.await(condition, timeoutNs);
    }

    @Override
    public void signal() {
        link.signal();
    }

    @Override
    public long nowNs() {
        return link.nowNs();
    }

    @Override
    public Mesh openMesh(MeshOptions options, Consumer<byte[]> receiver) throws IOException {
        throw new IOException("The puck game is played in topology relay.");
    }

    @Override
    public void close() {
        link.close();
    }
}
