package org.ordo.api;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Causal order for frame-based federates, by barriers: what is sent in one frame is processed in the next, everywhere,
 * so an effect is always processed a frame after its cause. Plain reliable receive order is enough.
 *
 * <p>The federate passes {@code announceSynchronizationPoint} to {@link #announced} and {@code federationSynchronized}
 * to {@link #reached}, and its messages to {@link #defer}. Its main loop processes what {@link #nextFrame} gives, and
 * sends. Every joined federate has to take part; any may join or resign between frames or within one.
 *
 * <p>It uses only two synchronization points of the standard API, which each federate tries to register. It relies on
 * Ordo's promise that what was sent before a point is delivered before {@code federationSynchronized}.
 *
 * @param <E> what the federate makes of a message
 */
public final class FrameBarrier<E> {
    private static final String FLUSHED = "OrdoFrameFlushed";
    private static final String DELIVERED = "OrdoFrameDelivered";
    private static final long MAX_WAIT_NS = 100_000_000;

    private enum Step {
        REGISTER,
        ACHIEVE,
        WAIT
    }

    private final RTIambassador rti;
    private final CallbackModel callbackModel;
    private final Set<String> announced = ConcurrentHashMap.newKeySet();
    private final Set<String> reached = ConcurrentHashMap.newKeySet();
    private final Queue<E> deferred = new ConcurrentLinkedQueue<>();
    private final Semaphore news = new Semaphore(0);
    private List<E> frame = new ArrayList<>();
    private String point = FLUSHED;
    private Step step = Step.REGISTER;

    /** Makes the barrier of a federate that connects with that callback model. */
    public FrameBarrier(RTIambassador rti, CallbackModel callbackModel) {
        this.rti = Objects.requireNonNull(rti, "rti");
        this.callbackModel = Objects.requireNonNull(callbackModel, "callbackModel");
    }

    /** Hears that a point is announced, and tells whether it is the barrier's, which the federate leaves alone. */
    public boolean announced(String label) {
        return hear(label, announced);
    }

    /** Hears that the federation is synchronized, and tells whether the point is the barrier's. */
    public boolean reached(String label) {
        return hear(label, reached);
    }

    /** Keeps a message for the frame that it belongs to. */
    public void defer(E message) {
        deferred.add(Objects.requireNonNull(message, "message"));
    }

    /**
     * Ends this federate's frame, waits for the others, and gives the messages of that frame. One thread calls it, and
     * not from a callback.
     *
     * @throws TimeoutException when the others take longer. Nothing is lost: the next call goes on waiting.
     */
    public List<E> nextFrame(Duration timeout) throws RTIexception, InterruptedException, TimeoutException {
        long startNs = System.nanoTime();
        for (Optional<List<E>> next = pollFrame(); ; next = pollFrame()) {
            if (next.isPresent()) {
                return next.get();
            }
            long leftNs = TimeUnit.NANOSECONDS.convert(timeout) - (System.nanoTime() - startNs);
            if (leftNs <= 0) {
                throw new TimeoutException("Not every federate has reached the synchronization point " + point
                        + " within " + timeout.toMillis() + " ms. Each joined federate has to call nextFrame.");
            }
            awaitCallback(Math.min(leftNs, MAX_WAIT_NS));
        }
    }

    /**
     * Is {@link #nextFrame} for a federate with an event loop of its own: it neither waits nor evokes. Once it has been
     * called, the federate sends nothing until it has given a frame.
     */
    public Optional<List<E>> pollFrame() throws RTIexception {
        news.drainPermits();
        if (point.equals(FLUSHED)) {
            // Read first: it counts only if it came before the flush was reached.
            boolean othersAreAhead = announced.contains(DELIVERED);
            if (!passes()) {
                if (othersAreAhead) {
                    achieve(DELIVERED); // This federate has joined between the two barriers.
                }
                return Optional.empty();
            }
            // Nobody sends again before this federate has achieved the second barrier.
            for (E message = deferred.poll(); message != null; message = deferred.poll()) {
                frame.add(message);
            }
            point = DELIVERED;
        }
        if (!passes()) {
            return Optional.empty();
        }
        point = FLUSHED;
        List<E> messages = frame;
        frame = new ArrayList<>();
        return Optional.of(messages);
    }

    private boolean passes() throws RTIexception {
        if (step == Step.REGISTER) {
            if (!announced.contains(point)) {
                rti.registerFederationSynchronizationPoint(point, new byte[0]);
            }
            step = Step.ACHIEVE;
        }
        if (step == Step.ACHIEVE && announced.contains(point)) {
            achieve(point);
            step = Step.WAIT;
        }
        if (step == Step.WAIT && reached.contains(point)) {
            step = Step.REGISTER;
            return true;
        }
        return false;
    }

    private void achieve(String label) throws RTIexception {
        reached.remove(label);
        // Removed first, because the next announcement can come before the call returns.
        announced.remove(label);
        try {
            rti.synchronizationPointAchieved(label);
        } catch (RTIexception e) {
            announced.add(label);
            throw e;
        }
    }

    private boolean hear(String label, Set<String> labels) {
        boolean isOurs = FLUSHED.equals(label) || DELIVERED.equals(label);
        if (isOurs) {
            labels.add(label);
            news.release();
        }
        return isOurs;
    }

    private void awaitCallback(long waitNs) throws RTIexception, InterruptedException {
        if (Thread.interrupted()) {
            throw new InterruptedException("Interrupted at the synchronization point " + point + ".");
        }
        if (callbackModel == CallbackModel.HLA_EVOKED) {
            rti.evokeCallback(waitNs / 1e9);
        } else if (!news.tryAcquire(waitNs, TimeUnit.NANOSECONDS)) {
            // Throws once the federate is no longer joined, when no callback would end the wait.
            rti.getTimeFactory();
        }
    }
}
