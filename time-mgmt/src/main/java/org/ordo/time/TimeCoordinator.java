package org.ordo.time;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Decides a federation's timestamp-ordered deliveries and grants (IEEE 1516.1 clause 8).
 *
 * <p>Every timestamped message passes through here, so none is ever in transit, and each regulator's promise can count
 * on its own next message. That promise falls when an earlier message arrives, but never below the least promise of
 * all, since the sender was bound by that. So the least promise of the others is a safe GALT, a grant takes one round
 * whatever the lookahead, and costs a few operations on two sorted sets.
 *
 * @param <M> the type of a message
 */
public final class TimeCoordinator<M> {
    private final Set<Participant<M>> participants = new LinkedHashSet<>();
    private final NavigableSet<Participant<M>> regulators =
            new TreeSet<>((one, other) -> compare(one.promise, other.promise, one.id - other.id));
    private final NavigableSet<Participant<M>> waiting =
            new TreeSet<>((one, other) -> compare(one.need, other.need, one.id - other.id));
    private final Deque<Participant<M>> servedAtOnce = new ArrayDeque<>();
    private @Nullable Time barrier;
    private long revision;

    /** Adds a federate, new or restored. Nothing is decided for it until the next {@link #settle}. */
    public Participant<M> join(int id, FederateClock clock, Bound horizon, Recipient<M> recipient) {
        Participant<M> participant = new Participant<>(id, clock, horizon, recipient);
        participants.add(participant);
        reindex(participant);
        return participant;
    }

    public void resign(Participant<M> participant) {
        participants.remove(participant);
        participant.clock.disableRegulation();
        participant.clock.grant(participant.clock.time());
        participant.clock.setConstrained(false);
        changed(participant);
    }

    public void enableRegulation(Participant<M> participant, Interval lookahead) {
        Bound start = Bound.at(participant.clock.time());
        for (Participant<M> other : participants) {
            if (other != participant && other.clock.isConstrained()) {
                start = start.max(other.horizon);
            }
        }
        participant.clock.requestRegulation(lookahead, start);
        changed(participant);
    }

    public void disableRegulation(Participant<M> participant) {
        participant.clock.disableRegulation();
        changed(participant);
    }

    public void modifyLookahead(Participant<M> participant, Interval lookahead) {
        participant.clock.modifyLookahead(lookahead);
        changed(participant);
    }

    public void enableConstraint(Participant<M> participant) {
        participant.clock.requestConstraint();
        changed(participant);
    }

    public void disableConstraint(Participant<M> participant) {
        participant.releaseConstraint();
        changed(participant);
    }

    public void request(Participant<M> participant, Advance advance) {
        participant.clock.request(advance);
        changed(participant);
    }

    /** Ends a pending request as far as it has come, and gives that time; nothing when it is granted already. */
    public Optional<Time> cut(Participant<M> participant) {
        if (!participant.clock.isAdvancing()) {
            return Optional.empty();
        }
        Time reached = participant.cut(leastOtherPromise(participant));
        changed(participant);
        return Optional.of(reached);
    }

    /** Queues a message for a constrained federate. Call {@link #settle} once all its copies are queued. */
    public void enqueue(Participant<M> receiver, Stamp stamp, M message) {
        receiver.queue.put(stamp, message);
        if (receiver.clock.advance() != null && receiver.queue.firstKey().equals(stamp)) {
            reindex(receiver);
        }
    }

    /** Takes a message out of a queue, and tells whether it was still there. Call {@link #settle} afterwards. */
    public boolean withdraw(Participant<M> receiver, Stamp stamp) {
        boolean queued = receiver.withdraw(stamp);
        reindex(receiver);
        return queued;
    }

    /** Gives the greatest available logical time: no message for this federate will bear an earlier one. */
    public Optional<Time> galt(Participant<M> participant) {
        return Optional.ofNullable(exactGalt(participant)).map(Bound::time);
    }

    /** Gives the least incoming timestamp. */
    public Optional<Time> lits(Participant<M> participant) {
        Optional<Time> galt = galt(participant);
        if (participant.queue.isEmpty()) {
            return galt;
        }
        Time next = participant.queue.firstKey().time();
        return Optional.of(Time.earlier(next, galt.orElse(next)));
    }

    /** Records that a federate has been told that nothing will come below this time. */
    public void assure(Participant<M> participant, Time least) {
        participant.horizon = participant.horizon.max(Bound.at(least));
    }

    /** Names the regulator whose promise is this federate's GALT. */
    public Optional<Integer> heldBackBy(Participant<M> participant) {
        return Optional.ofNullable(slowestOther(participant)).map(other -> other.id);
    }

    /** Whether some constrained federate has already been let past this time. */
    public boolean hasPassed(Time time) {
        return participants.stream().anyMatch(each -> each.hasPassed(time));
    }

    /** Whether some constrained federate has been told, by a grant, a delivery or a query, that this will not come. */
    public boolean isRuledOut(Time time) {
        return participants.stream().anyMatch(each -> each.clock.isConstrained() && !each.horizon.admits(time));
    }

    /** Stops constrained federates once they have all messages up to a time, for a timed save; null lifts it. */
    public void setBarrier(@Nullable Time time) {
        barrier = time;
        for (Participant<M> participant : participants) {
            participant.parked = false;
            reindex(participant);
        }
        settle();
    }

    /** Whether every constrained federate waits at the barrier. */
    public boolean allAtBarrier() {
        return participants.stream().allMatch(each -> each.parked || !each.clock.isConstrained());
    }

    /** Limits a federate's grants to a time; null lifts the limit. Call {@link #settle} afterwards. */
    public void pace(Participant<M> participant, @Nullable Time limit) {
        participant.pace = limit;
        if (participant.clock.advance() != null) {
            reindex(participant);
        }
    }

    /** Makes a regulator promise what it would at a time that it was not granted. Call {@link #settle} afterwards. */
    public void promiseFrom(Participant<M> participant, Time time) {
        if (participant.clock.isRegulating()) {
            participant.clock.raiseFloor(Bound.at(time.plus(participant.clock.askedLookahead())));
            reindex(participant);
        }
    }

    /** Gives the least GALT that somebody waits for and that a promise does not reach, or null. */
    public @Nullable Bound leastNeedBeyond(Bound promise) {
        for (Participant<M> participant : waiting) {
            if (participant.need != null && !promise.reaches(participant.need)) {
                return participant.need;
            }
        }
        return null;
    }

    /** Gives a number that changes whenever a promise or a wait may have. */
    public long revision() {
        return revision;
    }

    /** Makes every delivery and grant that has become possible. */
    public void settle() {
        for (Participant<M> ready = nextReady(); ready != null; ready = nextReady()) {
            ready.serve(leastOtherPromise(ready), barrier);
            reindex(ready);
        }
    }

    private @Nullable Participant<M> nextReady() {
        while (!servedAtOnce.isEmpty()) {
            Participant<M> next = servedAtOnce.poll();
            if (next.isServedAtOnce()) {
                return next;
            }
        }
        if (waiting.isEmpty()) {
            return null;
        }
        if (isReady(waiting.first())) {
            return waiting.first();
        }
        // The slowest regulator alone has a GALT that differs from everybody else's.
        return !regulators.isEmpty() && isReady(regulators.first()) ? regulators.first() : null;
    }

    private boolean isReady(Participant<M> participant) {
        return participant.need != null && Participant.allows(leastOtherPromise(participant), participant.need);
    }

    private @Nullable Participant<M> slowestOther(Participant<M> participant) {
        if (regulators.isEmpty()) {
            return null;
        }
        return regulators.first() == participant ? regulators.higher(participant) : regulators.first();
    }

    private @Nullable Bound leastOtherPromise(Participant<M> participant) {
        Participant<M> slowest = slowestOther(participant);
        return slowest == null ? null : slowest.promise;
    }

    /** Also counts replies to the slowest regulator's own messages. They lie beyond its request, so no grant cares. */
    private @Nullable Bound exactGalt(Participant<M> participant) {
        Bound galt = leastOtherPromise(participant);
        if (galt != null && participant.promise != null && regulators.first() == participant) {
            for (Participant<M> other : regulators) {
                if (other != participant && other.canBeWoken()) {
                    galt = galt.min(other.clock.promiseAt(participant.promise.time()));
                }
            }
        }
        return galt;
    }

    private void changed(Participant<M> participant) {
        reindex(participant);
        settle();
    }

    private void reindex(Participant<M> participant) {
        revision++;
        Bound promise = participant.currentPromise();
        Bound before = participant.promise;
        if (promise == null || before == null || promise.compareTo(before) != 0) {
            if (before != null) {
                regulators.remove(participant);
            }
            participant.promise = promise;
            if (promise != null) {
                regulators.add(participant);
            }
        }
        if (participant.need != null) {
            waiting.remove(participant);
        }
        boolean atOnce = participant.isServedAtOnce();
        participant.need = atOnce ? null : participant.currentNeed(barrier);
        if (atOnce) {
            servedAtOnce.add(participant);
        } else if (participant.need != null) {
            waiting.add(participant);
        }
    }

    private static int compare(@Nullable Bound one, @Nullable Bound other, int tie) {
        int order = Objects.requireNonNull(one).compareTo(Objects.requireNonNull(other));
        return order != 0 ? order : tie;
    }
}
