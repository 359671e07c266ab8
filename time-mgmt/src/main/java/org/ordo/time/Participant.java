package org.ordo.time;

import java.util.Collections;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One federate as the {@link TimeCoordinator} sees it: its clock and its timestamp-order queue. It knows what it waits
 * for, and what to do once its GALT allows it.
 *
 * @param <M> the type of a message
 */
public final class Participant<M> {
    final int id;
    final FederateClock clock;
    final NavigableMap<Stamp, M> queue = new TreeMap<>();
    private final Recipient<M> recipient;

    /** What this federate has been told no message will fall below. A late regulator must respect it. */
    Bound horizon;
    /** Whether it has everything up to the barrier, and waits there. */
    boolean parked;
    /** The latest time that the wall clock lets it be granted; null when it runs as fast as possible. */
    @Nullable
    Time pace;

    /** Its key among the regulators. */
    @Nullable
    Bound promise;
    /** Its key among those that wait. */
    @Nullable
    Bound need;

    Participant(int id, FederateClock clock, Bound horizon, Recipient<M> recipient) {
        this.id = id;
        this.clock = clock;
        this.horizon = horizon;
        this.recipient = recipient;
    }

    /** Gives the clock, to be read only. */
    public FederateClock clock() {
        return clock;
    }

    public Bound horizon() {
        return horizon;
    }

    /** Gives the least timestamp that it could yet send; null unless it regulates. */
    public @Nullable Bound promise() {
        return promise;
    }

    /** Gives the GALT that it waits for; null when it waits for no other federate. */
    public @Nullable Bound need() {
        return need;
    }

    public NavigableMap<Stamp, M> queued() {
        return Collections.unmodifiableNavigableMap(queue);
    }

    /** Its horizon alone does not tell, since a query of GALT or LITS raises that too. */
    boolean hasPassed(Time time) {
        Advance advance = clock.advance();
        Time furthest = advance == null ? clock.time() : advance.time();
        return clock.isConstrained() && !horizon.admits(time) && time.isBefore(furthest);
    }

    /** Gives the time that it would be granted next, if the wall clock has yet to reach that. */
    public @Nullable Time targetBeyondPace() {
        Advance advance = clock.advance();
        if (pace == null || advance == null || advance.mode() == AdvanceMode.START_REGULATION) {
            return null;
        }
        Time target = target(advance);
        boolean flushes = advance.mode() == AdvanceMode.FLUSH_QUEUE && clock.isConstrained();
        return !flushes && Time.later(pace, clock.time()).isBefore(target) ? target : null;
    }

    /** Whether a message that is yet to be sent could lower this federate's promise. */
    boolean canBeWoken() {
        Advance advance = clock.advance();
        return advance != null && advance.mode().stopsAtMessage() && clock.isConstrained();
    }

    /** Gives the least timestamp that it could send if no further message reached it. */
    @Nullable
    Bound currentPromise() {
        if (!clock.holdsTimeBack()) {
            return null;
        }
        Advance advance = clock.advance();
        return advance == null ? clock.floor() : clock.promiseAt(target(advance));
    }

    /** Gives the GALT at which {@link #serve} has something to do; null when it waits for nothing. */
    @Nullable
    Bound currentNeed(@Nullable Time barrier) {
        Advance advance = clock.advance();
        if (advance == null || parked) {
            return clock.isConstraintPending() ? Bound.at(clock.time()) : null;
        }
        Time target = target(advance);
        boolean crossing = barrier != null && crosses(advance, target, barrier) && clock.isConstrained();
        if (!crossing && targetBeyondPace() != null) {
            return hasMessageBy(target) ? Bound.above(queue.firstKey().time()) : null;
        }
        Bound need = barrier != null && crossing ? Bound.above(barrier) : needToGrant(advance, target);
        return queue.isEmpty() ? need : need.min(Bound.above(queue.firstKey().time()));
    }

    /** Whether the pending request is answered whatever the GALT is. */
    boolean isServedAtOnce() {
        Advance advance = clock.advance();
        return advance != null
                && !parked
                && (!clock.isConstrained() || advance.mode() == AdvanceMode.FLUSH_QUEUE)
                && targetBeyondPace() == null;
    }

    /** Delivers and grants as far as the GALT allows, which is null when no other federate regulates. */
    void serve(@Nullable Bound galt, @Nullable Time barrier) {
        Advance advance = clock.advance();
        if (advance == null) {
            clock.setConstrained(true);
            horizon = Bound.at(clock.time());
            recipient.constraintEnabled(clock.time());
        } else if (!clock.isConstrained()) {
            grant(advance, advance.time());
        } else if (advance.mode() == AdvanceMode.FLUSH_QUEUE) {
            flush(advance, galt, barrier);
        } else {
            advanceConservatively(advance, galt, barrier);
        }
    }

    private void advanceConservatively(Advance advance, @Nullable Bound galt, @Nullable Time barrier) {
        if (advance.mode().stopsAtMessage() && discardUnwantedHead()) {
            return;
        }
        Time target = target(advance);
        if (barrier != null && crosses(advance, target, barrier)) {
            deliverSafeMessages(advance, galt, Time.earlier(target, barrier));
            if (allows(galt, Bound.above(barrier))) {
                park(barrier);
            }
        } else if (allows(galt, needToGrant(advance, target)) && targetBeyondPace() == null) {
            boolean more = true;
            while (more && hasMessageBy(target)) {
                release(true);
                more = !advance.mode().isSingle();
            }
            grant(advance, target);
        } else {
            deliverSafeMessages(advance, galt, target);
        }
    }

    /** A single message has to be the first of its ties, so all must have come, unless that waits for this federate. */
    private Bound needToGrant(Advance advance, Time target) {
        boolean allTies = advance.mode().isSingle()
                && !(clock.holdsTimeBack() && clock.promiseAt(target).admits(target));
        return new Bound(target, advance.mode().isComplete() || allTies);
    }

    /** Ends the pending request at the time that others may have relied on, and tells nobody. */
    Time cut(@Nullable Bound galt) {
        Time reached = target(Objects.requireNonNull(clock.advance()));
        reached = galt == null ? reached : Time.earlier(reached, galt.time());
        reached = Time.later(reached, clock.time());
        parked = false;
        clock.grant(reached);
        horizon = horizon.max(Bound.at(reached));
        return reached;
    }

    /** Delivers ahead of the grant those messages whose ties have all arrived. */
    private void deliverSafeMessages(Advance advance, @Nullable Bound galt, Time limit) {
        while (hasMessageBy(limit) && allows(galt, Bound.above(queue.firstKey().time()))) {
            Time time = queue.firstKey().time();
            horizon = horizon.max(Bound.above(time));
            if (advance.mode().stopsAtMessage()) {
                clock.request(new Advance(advance.mode(), time));
            }
            release(true);
        }
    }

    private void flush(Advance advance, @Nullable Bound galt, @Nullable Time barrier) {
        if (discardUnwantedHead()) {
            return;
        }
        Time optimistic = target(advance);
        Time target = galt == null ? optimistic : Time.earlier(optimistic, galt.time());
        target = pace == null ? target : Time.earlier(target, pace);
        if (barrier != null && crosses(advance, target, barrier)) {
            park(barrier);
            return;
        }
        while (!queue.isEmpty()) {
            release(true);
        }
        // The advance that is granted is to the optimistic time, as far as the GALT allows.
        grant(new Advance(advance.mode(), Time.later(optimistic, clock.time())), Time.later(target, clock.time()));
    }

    /** Hands over the whole queue in receive order, as giving up the constraint demands (8.7). */
    void releaseConstraint() {
        clock.setConstrained(false);
        parked = false;
        while (!queue.isEmpty()) {
            release(false);
        }
    }

    boolean withdraw(Stamp stamp) {
        M message = queue.remove(stamp);
        if (message != null) {
            recipient.discard(message);
        }
        return message != null;
    }

    private boolean discardUnwantedHead() {
        Advance advance = Objects.requireNonNull(clock.advance());
        return hasMessageBy(advance.time())
                && !recipient.wants(queue.firstEntry().getValue())
                && withdraw(queue.firstKey());
    }

    private void release(boolean inTimestampOrder) {
        M message = queue.pollFirstEntry().getValue();
        if (recipient.wants(message)) {
            recipient.deliver(message, inTimestampOrder);
        } else {
            recipient.discard(message);
        }
    }

    private void park(Time barrier) {
        parked = true;
        horizon = horizon.max(Bound.above(barrier));
    }

    private void grant(Advance advance, Time time) {
        clock.grant(time);
        horizon = horizon.max(new Bound(time, advance.mode().isComplete()));
        if (advance.mode() == AdvanceMode.START_REGULATION) {
            recipient.regulationEnabled(time, clock.floor());
        } else if (advance.mode() == AdvanceMode.FLUSH_QUEUE) {
            recipient.flushed(time, advance.time());
        } else {
            recipient.granted(time);
        }
    }

    private Time target(Advance advance) {
        return advance.mode().stopsAtMessage() && hasMessageBy(advance.time())
                ? queue.firstKey().time()
                : advance.time();
    }

    private boolean hasMessageBy(Time time) {
        return !queue.isEmpty() && !time.isBefore(queue.firstKey().time());
    }

    private static boolean crosses(Advance advance, Time target, Time barrier) {
        return new Bound(target, advance.mode().isComplete()).reaches(Bound.above(barrier));
    }

    static boolean allows(@Nullable Bound galt, Bound need) {
        return galt == null || galt.reaches(need);
    }
}
