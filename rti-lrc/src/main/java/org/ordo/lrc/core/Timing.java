package org.ordo.lrc.core;

import com.google.protobuf.ByteString;
import org.jspecify.annotations.Nullable;
import org.ordo.net.wire.Callback;
import org.ordo.net.wire.DataFrame;
import org.ordo.net.wire.Fault;
import org.ordo.net.wire.Frames;
import org.ordo.net.wire.LrcState;
import org.ordo.net.wire.MomRequest;
import org.ordo.net.wire.Nothing;
import org.ordo.net.wire.RegulationStart;
import org.ordo.net.wire.Reply;
import org.ordo.net.wire.Request;
import org.ordo.time.Advance;
import org.ordo.time.AdvanceMode;
import org.ordo.time.Bound;
import org.ordo.time.FederateClock;
import org.ordo.time.Interval;
import org.ordo.time.Time;
import org.ordo.time.TimeDomain;

/** The time management services (clause 8), checked against the federate's own view of its time. */
public final class Timing {
    private final Uplink uplink;
    private final TimeDomain domain;
    private FederateClock clock;
    private boolean asynchronousDelivery;
    /** A request for one event, which the executive hears of only once it is clear that none is at hand. */
    private byte @Nullable [] deferredRequest;
    /** Whether the next grant belongs to a request that its message has completed already. */
    private boolean grantSpent;

    Timing(Uplink uplink, TimeDomain domain) {
        this.uplink = uplink;
        this.domain = domain;
        clock = new FederateClock(domain.initial());
    }

    public TimeDomain domain() {
        return domain;
    }

    /** Gives the clock, to be read only. */
    public FederateClock clock() {
        return clock;
    }

    public Time time(byte[] encoded) {
        try {
            return domain.decodeTime(encoded);
        } catch (IllegalArgumentException e) {
            throw Fault.INVALID_LOGICAL_TIME.because("The time is not valid: " + e.getMessage() + ".");
        }
    }

    public void enableRegulation(byte[] lookahead) {
        if (clock.isRegulating()) {
            throw Fault.TIME_REGULATION_ALREADY_ENABLED.because("This federate is time-regulating already.");
        }
        requireNoRegulationPending();
        requireNotAdvancing();
        Interval interval = lookahead(lookahead);
        uplink.call(Request.newBuilder().setEnableRegulation(ByteString.copyFrom(lookahead)));
        clock.requestRegulation(interval, Bound.at(clock.time()));
        gateReceiveOrder();
    }

    public void disableRegulation() {
        requireRegulating();
        uplink.call(Request.newBuilder().setDisableRegulation(Nothing.getDefaultInstance()));
        clock.disableRegulation();
    }

    public void enableConstraint() {
        if (clock.isConstrained()) {
            throw Fault.TIME_CONSTRAINED_ALREADY_ENABLED.because("This federate is time-constrained already.");
        }
        requireNoConstraintPending();
        requireNotAdvancing();
        uplink.call(Request.newBuilder().setEnableConstraint(Nothing.getDefaultInstance()));
        clock.requestConstraint();
    }

    public void disableConstraint() {
        if (!clock.isConstrained()) {
            throw Fault.TIME_CONSTRAINED_IS_NOT_ENABLED.because("This federate is not time-constrained.");
        }
        uplink.call(Request.newBuilder().setDisableConstraint(Nothing.getDefaultInstance()));
        clock.setConstrained(false);
        gateReceiveOrder();
    }

    /** Asks for an advance. The grant is the answer, so this does not wait. */
    public void advance(AdvanceMode mode, byte[] encoded) {
        requireNotAdvancing();
        requireNoRegulationPending();
        requireNoConstraintPending();
        Time time = time(encoded);
        if (time.isBefore(clock.time())) {
            throw Fault.LOGICAL_TIME_ALREADY_PASSED.because(
                    "This federate is at " + clock.time() + ", past " + time + ".");
        }
        if (mode == AdvanceMode.NEXT_EVENT_ONE) {
            requireGatedDelivery();
        }
        clock.request(new Advance(mode, time));
        gateReceiveOrder();
        if (mode == AdvanceMode.NEXT_EVENT_ONE) {
            deferredRequest = Frames.advance(mode.code(), encoded);
            uplink.recheck();
        } else {
            uplink.sendNow(Frames.advance(mode.code(), encoded));
        }
    }

    public void setAsynchronousDelivery(boolean enabled) {
        if (enabled == asynchronousDelivery) {
            throw enabled
                    ? Fault.ASYNCHRONOUS_DELIVERY_ALREADY_ENABLED.because("Asynchronous delivery is enabled already.")
                    : Fault.ASYNCHRONOUS_DELIVERY_ALREADY_DISABLED.because("Asynchronous delivery is not enabled.");
        }
        asynchronousDelivery = enabled;
        uplink.tellMom(MomRequest.newBuilder().setAsynchronousDelivery(enabled));
        gateReceiveOrder();
    }

    public void modifyLookahead(byte[] lookahead) {
        requireRegulating();
        requireNotAdvancing();
        Interval interval = lookahead(lookahead);
        uplink.call(Request.newBuilder().setModifyLookahead(ByteString.copyFrom(lookahead)));
        clock.modifyLookahead(interval);
    }

    public Interval queryLookahead() {
        requireRegulating();
        return clock.lookahead();
    }

    /** Gives the encoded LITS, or null. Messages that have arrived and wait to be evoked count too (8.18). */
    public byte @Nullable [] queryLits() {
        Reply reply = uplink.call(Request.newBuilder().setQueryLits(Nothing.getDefaultInstance()));
        byte[] queued = reply.hasTime() ? reply.getTime().toByteArray() : null;
        byte[] arrived = clock.isConstrained() ? uplink.nextTimestamp() : null;
        if (queued == null || arrived == null) {
            return queued == null ? arrived : queued;
        }
        return Time.earlier(domain.decodeTime(queued), domain.decodeTime(arrived))
                .encode();
    }

    public void requireRegulating() {
        if (!clock.isRegulating()) {
            throw Fault.TIME_REGULATION_IS_NOT_ENABLED.because("This federate is not time-regulating.");
        }
    }

    void requireSendable(Time timestamp) {
        if (!clock.sendBound().admits(timestamp)) {
            throw Fault.INVALID_LOGICAL_TIME.because(
                    "The timestamp is " + timestamp + ", and must be " + clock.sendBound() + ": the federate's "
                            + (clock.isAdvancing() ? "requested" : "logical") + " time plus its lookahead.");
        }
    }

    void granted(byte[] time) {
        clock.grant(domain.decodeTime(time));
        gateReceiveOrder();
    }

    void sendDeferredRequest() {
        if (deferredRequest != null) {
            uplink.sendNow(deferredRequest);
            deferredRequest = null;
        }
    }

    boolean wantsOneEvent() {
        Advance advance = clock.advance();
        return advance != null && advance.mode() == AdvanceMode.NEXT_EVENT_ONE;
    }

    /** Completes a request for one event by this one; false when the executive has completed it by another. */
    boolean completeBy(DataFrame event) {
        if (event.isReceivedInTimestampOrder()) {
            grantSpent = true;
            granted(event.time());
            return true;
        }
        if (deferredRequest != null) {
            deferredRequest = null;
            clock.withdrawRequest();
            gateReceiveOrder();
            return true;
        }
        Reply reply = uplink.call(Request.newBuilder().setCutAdvance(Nothing.getDefaultInstance()));
        if (reply.hasTime()) {
            granted(reply.getTime().toByteArray());
        } else {
            uplink.setReceiveOrderOpen(false);
        }
        return reply.hasTime();
    }

    boolean takeSpentGrant() {
        boolean spent = grantSpent;
        grantSpent = false;
        return spent;
    }

    void accept(Callback callback) {
        if (callback.hasRegulationEnabled()) {
            RegulationStart start = callback.getRegulationEnabled();
            clock.grant(domain.decodeTime(start.getTime().toByteArray()));
            clock.raiseFloor(new Bound(
                    domain.decodeTime(start.getFloor().getTime().toByteArray()),
                    start.getFloor().getExclusive()));
            gateReceiveOrder();
        } else if (callback.hasConstraintEnabled()) {
            clock.setConstrained(true);
            gateReceiveOrder();
        }
    }

    void save(LrcState.Builder saved) {
        saved.setClock(ByteString.copyFrom(clock.encode())).setAsynchronousDelivery(asynchronousDelivery);
    }

    void restore(LrcState saved) {
        clock = FederateClock.decode(domain, saved.getClock().toByteArray());
        asynchronousDelivery = saved.getAsynchronousDelivery();
        gateReceiveOrder();
    }

    /** A request to regulate counts as an advance (8.2): timestamp-ordered messages must not overtake held ones. */
    private void gateReceiveOrder() {
        uplink.setReceiveOrderOpen(!clock.isConstrained() || asynchronousDelivery || clock.advance() != null);
    }

    private Interval lookahead(byte[] encoded) {
        try {
            return domain.decodeInterval(encoded);
        } catch (IllegalArgumentException e) {
            throw Fault.INVALID_LOOKAHEAD.because("The lookahead is not valid: " + e.getMessage() + ".");
        }
    }

    private void requireGatedDelivery() {
        if (!clock.isConstrained()) {
            throw Fault.TIME_CONSTRAINED_IS_NOT_ENABLED.because(
                    "Only a time-constrained federate can take events one by one.");
        }
        if (asynchronousDelivery) {
            throw Fault.ASYNCHRONOUS_DELIVERY_ALREADY_ENABLED.because(
                    "With asynchronous delivery, events cannot be taken one by one.");
        }
    }

    private void requireNotAdvancing() {
        if (clock.isAdvancing()) {
            throw Fault.IN_TIME_ADVANCING_STATE.because("This federate is still waiting for timeAdvanceGrant.");
        }
    }

    private void requireNoRegulationPending() {
        if (clock.isRegulationPending()) {
            throw Fault.REQUEST_FOR_TIME_REGULATION_PENDING.because(
                    "This federate is still waiting for timeRegulationEnabled.");
        }
    }

    private void requireNoConstraintPending() {
        if (clock.isConstraintPending()) {
            throw Fault.REQUEST_FOR_TIME_CONSTRAINED_PENDING.because(
                    "This federate is still waiting for timeConstrainedEnabled.");
        }
    }
}
