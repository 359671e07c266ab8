package org.ordo.sim;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.TimeQueryReturn;
import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.ordo.sim.Event.AdvanceRequested;
import org.ordo.sim.Event.ConstraintDisabled;
import org.ordo.sim.Event.ConstraintRequested;
import org.ordo.sim.Event.DeliverySwitched;
import org.ordo.sim.Event.GaltTold;
import org.ordo.sim.Event.LitsTold;
import org.ordo.sim.Event.LookaheadModified;
import org.ordo.sim.Event.RegulationDisabled;
import org.ordo.sim.Event.RegulationRequested;
import org.ordo.sim.Event.TimeTold;

/** How one federate uses time management. */
final class TimeHabits {
    private enum Style {
        TIME_STEPPED,
        EVENT_DRIVEN,
        OPTIMISTIC,
        UNCONSTRAINED,
        FICKLE
    }

    private final SimFederate federate;
    private final Style style;
    private final boolean regulates;
    private final int requests;

    TimeHabits(SimFederate federate, Dice dice) {
        this.federate = federate;
        style = dice.oneOf(Style.values());
        regulates = !dice.oneIn(style == Style.UNCONSTRAINED ? 2 : 6);
        int most = federate.simulation.scenario.mostRequests();
        requests = most - dice.below(most / 2);
    }

    boolean retracts() {
        return style == Style.OPTIMISTIC || style == Style.FICKLE;
    }

    boolean isAtItsEnd() {
        return clock().requests >= requests;
    }

    /** Whether it has yet to take up its roles for the first time. */
    boolean isSettingUp() {
        ClockBook clock = clock();
        return clock.requests == 0
                && ((regulates && !clock.regulating) || (style != Style.UNCONSTRAINED && !clock.constrained));
    }

    /** Takes up the roles that it lacks, or else asks for an advance. */
    void proceed() throws RTIexception {
        Dice dice = federate.dice;
        boolean eager = clock().requests == 0 ? !dice.oneIn(10) : dice.oneIn(2);
        boolean wantsRegulation = eager && regulates && !clock().regulating;
        boolean wantsConstraint = eager && style != Style.UNCONSTRAINED && !clock().constrained;
        if (!wantsRegulation && !wantsConstraint) {
            advance();
            return;
        }
        // Either may come first, and the second need not wait for the first one's answer.
        if (wantsConstraint && dice.oneIn(3)) {
            enableConstraint();
            wantsConstraint = false;
        }
        if (wantsRegulation) {
            long lookahead = lookahead();
            federate.call(
                    new RegulationRequested(lookahead),
                    () -> federate.rti.enableTimeRegulation(federate.words().interval(lookahead)));
        }
        if (wantsConstraint && (!wantsRegulation || dice.oneIn(2))) {
            enableConstraint();
        }
    }

    /** Asks a question or changes a setting, also while a request is pending. */
    void fiddle() throws RTIexception {
        RTIambassador rti = federate.rti;
        ClockBook clock = clock();
        int choice = federate.dice.below(style == Style.FICKLE ? 12 : 8);
        if (choice < 2) {
            query(rti::queryGALT, GaltTold::new);
        } else if (choice < 4) {
            query(rti::queryLITS, LitsTold::new);
        } else if (choice == 4) {
            federate.hear(new TimeTold(Vocabulary.ticks(rti.queryLogicalTime())));
        } else if (choice == 5) {
            federate.call(
                    new DeliverySwitched(!clock.asynchronous),
                    clock.asynchronous ? rti::disableAsynchronousDelivery : rti::enableAsynchronousDelivery);
        } else if (choice < 8 && clock.regulating && clock.request == null) {
            long lookahead = lookahead();
            federate.call(
                    new LookaheadModified(lookahead),
                    () -> rti.modifyLookahead(federate.words().interval(lookahead)));
        } else if (choice >= 8 && federate.dice.oneIn(2)) {
            giveUpRegulation();
        } else if (choice >= 8) {
            giveUpConstraint();
        }
    }

    void giveUpRoles() throws RTIexception {
        giveUpRegulation();
        giveUpConstraint();
    }

    void requestSave() throws RTIexception {
        if (clock().regulating && federate.dice.oneIn(2)) {
            long time = clock().leastTimestamp() + federate.dice.below(3);
            federate.rti.requestFederationSave(
                    Simulation.LABEL, federate.words().time(time));
        } else {
            federate.rti.requestFederationSave(Simulation.LABEL);
        }
    }

    private interface Query {
        TimeQueryReturn ask() throws RTIexception;
    }

    private void query(Query query, Function<Long, Event> answer) throws RTIexception {
        List<Event> answers = new ArrayList<>();
        federate.call(answers, () -> {
            TimeQueryReturn result = query.ask();
            if (result.timeIsValid) {
                answers.add(answer.apply(Vocabulary.ticks(result.time)));
            }
        });
    }

    private void advance() throws RTIexception {
        Dice dice = federate.dice;
        Mode mode = switch (style) {
            case TIME_STEPPED -> dice.oneIn(4) ? Mode.ADVANCE_AVAILABLE : Mode.ADVANCE;
            case EVENT_DRIVEN -> dice.oneIn(3) ? Mode.NEXT_AVAILABLE : Mode.NEXT;
            case OPTIMISTIC -> Mode.FLUSH;
            case UNCONSTRAINED, FICKLE -> dice.oneOf(Mode.values());
        };
        long ticks = clock().time + dice.below(mode == Mode.ADVANCE || mode == Mode.ADVANCE_AVAILABLE ? 3 : 7);
        LogicalTime<?, ?> time = federate.words().time(ticks);
        RTIambassador rti = federate.rti;
        federate.call(new AdvanceRequested(mode, ticks), () -> {
            switch (mode) {
                case ADVANCE -> rti.timeAdvanceRequest(time);
                case ADVANCE_AVAILABLE -> rti.timeAdvanceRequestAvailable(time);
                case NEXT -> rti.nextMessageRequest(time);
                case NEXT_AVAILABLE -> rti.nextMessageRequestAvailable(time);
                case FLUSH -> rti.flushQueueRequest(time);
            }
        });
    }

    private void enableConstraint() throws RTIexception {
        federate.call(new ConstraintRequested(), federate.rti::enableTimeConstrained);
    }

    private void giveUpRegulation() throws RTIexception {
        if (clock().regulating) {
            federate.call(new RegulationDisabled(), federate.rti::disableTimeRegulation);
        }
    }

    private void giveUpConstraint() throws RTIexception {
        if (clock().constrained) {
            federate.call(new ConstraintDisabled(), federate.rti::disableTimeConstrained);
        }
    }

    private long lookahead() {
        return federate.dice.below(federate.simulation.scenario.mostLookahead() + 1);
    }

    private ClockBook clock() {
        return federate.books.clock;
    }
}
