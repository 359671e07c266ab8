package org.ordo.cli.traffic;

import com.google.protobuf.ByteString;
import hla.rti1516_2025.exceptions.CouldNotDecode;
import hla.rti1516_2025.time.LogicalTime;
import hla.rti1516_2025.time.LogicalTimeFactory;
import hla.rti1516_2025.time.LogicalTimeFactoryFactory;
import hla.rti1516_2025.time.LogicalTimeInterval;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.ordo.cli.JobFailedException;

/**
 * Knows how far a replay may advance. A recording is in order of arrival, so several senders' timestamps go up and
 * down; the replay may go to the least of those that are still to come.
 */
final class Timeline<T extends LogicalTime<T, U>, U extends LogicalTimeInterval<U>> {
    private final LogicalTimeFactory<T, U> factory;

    /** The events whose timestamps are below all later ones. */
    private final Deque<Step<T>> steps = new ArrayDeque<>();

    private record Step<T>(long number, T time) {}

    private Timeline(LogicalTimeFactory<T, U> factory) {
        this.factory = factory;
    }

    static Timeline<?, ?> of(String timeType) throws JobFailedException {
        LogicalTimeFactory<?, ?> factory = LogicalTimeFactoryFactory.getLogicalTimeFactory(timeType);
        if (factory == null) {
            throw new JobFailedException(
                    "The recording has the time type " + timeType + ", whose factory is not on the class path.");
        }
        return over(factory);
    }

    private static <T extends LogicalTime<T, U>, U extends LogicalTimeInterval<U>> Timeline<T, U> over(
            LogicalTimeFactory<T, U> factory) {
        return new Timeline<>(factory);
    }

    void add(long number, ByteString encoded) throws CouldNotDecode {
        T time = decode(encoded);
        while (!steps.isEmpty() && steps.getLast().time().compareTo(time) >= 0) {
            steps.removeLast();
        }
        steps.addLast(new Step<>(number, time));
    }

    /** The least timestamp from this event on, or null if there is none. The numbers must not go back. */
    @Nullable
    T leastFrom(long number) {
        while (!steps.isEmpty() && steps.getFirst().number() < number) {
            steps.removeFirst();
        }
        return steps.isEmpty() ? null : steps.getFirst().time();
    }

    T decode(ByteString encoded) throws CouldNotDecode {
        return factory.decodeTime(encoded.toByteArray(), 0);
    }

    U zero() {
        return factory.makeZero();
    }

    @SuppressWarnings("unchecked") // The replay has checked that the federation has this time type.
    boolean isAfter(LogicalTime<?, ?> time, LogicalTime<?, ?> bound) {
        return ((T) time).compareTo((T) bound) > 0;
    }
}
