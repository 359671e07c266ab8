package org.ordo.time;

/**
 * Takes what the {@link TimeCoordinator} decides for one federate. It does not call the coordinator back.
 *
 * @param <M> the type of a message
 */
public interface Recipient<M> {
    /** Whether a message that has become due still concerns the federate. One that does not causes no grant. */
    boolean wants(M message);

    void deliver(M message, boolean inTimestampOrder);

    /** Hears that a message has left the queue undelivered. */
    void discard(M message);

    void granted(Time time);

    /** Grants a flush queue request; the optimistic time is what it would be granted if no more messages came. */
    default void flushed(Time time, Time optimistic) {
        granted(time);
    }

    void regulationEnabled(Time time, Bound floor);

    void constraintEnabled(Time time);
}
