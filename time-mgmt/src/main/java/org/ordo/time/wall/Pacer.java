package org.ordo.time.wall;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ordo.time.Bound;
import org.ordo.time.FederateClock;
import org.ordo.time.Participant;
import org.ordo.time.Ruler;
import org.ordo.time.Time;
import org.ordo.time.TimeCoordinator;

/**
 * Ties some of a coordinator's participants to the wall clock. A paced one is granted no time that the clock has not
 * reached. One that regulates by the clock is paced too, and promises the clock's time plus its lookahead unasked.
 *
 * @param <M> the type of a message
 */
public final class Pacer<M> {
    /** Rounding can leave the clock a hair short of the time that was waited for. */
    private static final long RETRY_NS = 1000;

    private final TimeCoordinator<M> coordinator;
    private final Ruler ruler;
    private final Set<Participant<M>> paced = new LinkedHashSet<>();

    /** How far behind the clock each one's promise stays, which is the time that its messages have to get here. */
    private final Map<Participant<M>, Long> allowancesNs = new LinkedHashMap<>();

    public Pacer(TimeCoordinator<M> coordinator, Ruler ruler) {
        this.coordinator = coordinator;
        this.ruler = ruler;
    }

    public void pace(Participant<M> participant) {
        paced.add(participant);
        allowancesNs.remove(participant);
    }

    public void regulateByClock(Participant<M> participant, long allowanceNs) {
        paced.add(participant);
        allowancesNs.put(participant, allowanceNs);
    }

    /** Lets a participant run as fast as possible, from the coordinator's next {@code settle}. */
    public void release(Participant<M> participant) {
        allowancesNs.remove(participant);
        if (paced.remove(participant)) {
            coordinator.pace(participant, null);
        }
    }

    /** Gives the latest logical time among the paced, below which a clock that starts must not be set. */
    public double latestTime() {
        return paced.stream()
                .mapToDouble(participant -> ruler.measure(participant.clock().time()))
                .reduce(0, Math::max);
    }

    /**
     * Makes the grants that the clock allows now.
     *
     * @param clock null when the scale factor is infinite
     * @return how long until it allows another; {@link Long#MAX_VALUE} when nobody waits for it
     */
    public long advance(@Nullable ScaledClock clock, long nowNs) {
        Time now = clock == null ? null : ruler.timeAt(clock.at(nowNs));
        paced.forEach(participant -> coordinator.pace(participant, now));
        if (clock != null) {
            allowancesNs.forEach((participant, allowanceNs) ->
                    coordinator.promiseFrom(participant, ruler.timeAt(clock.at(nowNs - allowanceNs))));
        }
        coordinator.settle();
        return clock == null ? Long.MAX_VALUE : waitNs(clock, nowNs);
    }

    private long waitNs(ScaledClock clock, long nowNs) {
        double waitNs = Double.POSITIVE_INFINITY;
        for (Participant<M> participant : paced) {
            Time target = participant.targetBeyondPace();
            if (target != null) {
                waitNs = Math.min(waitNs, clock.nsUntil(ruler.measure(target), nowNs));
            }
        }
        for (Map.Entry<Participant<M>, Long> regulator : allowancesNs.entrySet()) {
            FederateClock own = regulator.getKey().clock();
            Bound need = own.isRegulating() ? coordinator.leastNeedBeyond(own.floor()) : null;
            if (need != null) {
                double time = ruler.measure(need) - ruler.measure(own.askedLookahead());
                double untilNs = clock.nsUntil(time, nowNs - regulator.getValue());
                waitNs = clock.unitsPerSecond() == 0 ? waitNs : Math.min(waitNs, untilNs);
            }
        }
        return waitNs > 0 ? (long) Math.ceil(waitNs) : RETRY_NS;
    }
}
