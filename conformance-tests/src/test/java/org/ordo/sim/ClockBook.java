package org.ordo.sim;

import org.ordo.sim.Event.AdvanceRequested;
import org.ordo.sim.Event.ConstraintDisabled;
import org.ordo.sim.Event.ConstraintEnabled;
import org.ordo.sim.Event.ConstraintRequested;
import org.ordo.sim.Event.DeliverySwitched;
import org.ordo.sim.Event.Granted;
import org.ordo.sim.Event.Left;
import org.ordo.sim.Event.LookaheadModified;
import org.ordo.sim.Event.RegulationDisabled;
import org.ordo.sim.Event.RegulationEnabled;
import org.ordo.sim.Event.RegulationRequested;

/**
 * A federate's logical time and roles by the standard's rules, from its events alone. A bound is twice its time, plus
 * one if that time itself is excluded.
 */
final class ClockBook {
    long time;
    long lookahead;
    boolean regulating;
    boolean regulationPending;
    boolean constrained;
    boolean constraintPending;
    boolean asynchronous;
    AdvanceRequested request;
    int requests;
    /** Whether it gave up the constraint during its latest request, whose grant may have been on its way. */
    boolean releasedMidway;
    /** The bound below which no message may reach it in timestamp order. */
    long passed;

    private long floor;
    private long startingFloor;

    static long bound(long time, boolean exclusive) {
        return 2 * time + (exclusive ? 1 : 0);
    }

    boolean isWaiting() {
        return request != null || regulationPending || constraintPending;
    }

    /** Gives the bound on what it may send in timestamp order. */
    long promise() {
        return request == null
                ? floor
                : promiseAt(request.time(), request.mode().isPlain());
    }

    /** Whether the RTI has to hold it to just this promise. See the start of regulation for when it may be laxer. */
    boolean isPromiseExact() {
        return promise() != startingFloor;
    }

    long leastTimestamp() {
        return (promise() + 1) / 2;
    }

    void apply(Event event) {
        if (event instanceof RegulationRequested asked) {
            regulationPending = true;
            lookahead = asked.lookahead();
        } else if (event instanceof RegulationEnabled enabled) {
            regulationPending = false;
            regulating = true;
            time = enabled.time();
            passed = Math.max(passed, bound(time, false));
            floor = 0;
            // The callback does not say whether some other federate has had a plain grant of this very time.
            floor = promiseAt(time, true);
            startingFloor = floor;
        } else if (event instanceof RegulationDisabled) {
            regulating = false;
        } else if (event instanceof LookaheadModified modified) {
            lookahead = modified.lookahead();
            floor = promiseAt(time, false);
        } else if (event instanceof ConstraintRequested) {
            constraintPending = true;
        } else if (event instanceof ConstraintEnabled enabled) {
            constraintPending = false;
            constrained = true;
            time = enabled.time();
            passed = bound(time, false);
        } else if (event instanceof ConstraintDisabled) {
            constrained = false;
            releasedMidway = true;
        } else if (event instanceof DeliverySwitched switched) {
            asynchronous = switched.asynchronous();
        } else if (event instanceof AdvanceRequested asked) {
            request = asked;
            requests++;
            releasedMidway = false;
        } else if (event instanceof Granted granted) {
            boolean plain = request != null && request.mode().isPlain();
            time = granted.time();
            floor = promiseAt(time, plain);
            passed = Math.max(passed, bound(time, plain));
            request = null;
        } else if (event instanceof Left) {
            regulating = false;
            constrained = false;
        }
    }

    private long promiseAt(long granted, boolean plain) {
        return Math.max(floor, bound(granted + lookahead, plain && lookahead == 0));
    }
}
