package org.ordo.api.predictive;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;
import java.net.URL;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.LongSupplier;

/**
 * Brings ownership to a federate just before it needs it, and passes it on to the federate that needs it next.
 *
 * <p>Connect with {@link #callbacks}, join with {@link #fomModule}, call {@link #start}, and then call {@link #evoke}
 * or {@link #poll} in the federate's loop. The library has no thread: it acts, and calls its listener and predictors,
 * only within those two. Any thread may call it. All times are nanoseconds on the federate's own clock.
 */
public final class PredictiveOwnership {
    /** The longest that {@link #evoke} goes on delivering callbacks that are waiting already. */
    private static final double BURST_SECONDS = 0.01;

    private final RTIambassador rti;
    private final Engine engine;

    /** How a federate asks for attributes. Federates with different strategies work together. */
    public enum Strategy {
        /** Asks at the last moment, and the first request to arrive wins. */
        PREDICTIVE_PULL,
        /** Asks early; the custodian hands over to the earliest need at the last safe moment. */
        PULL_PUSH,
        /** Chooses one of the two for each need. */
        ADAPTIVE,
        /**
         * Bids at Ordo's executive, and leaves shared attributes there, unowned, whenever it does not need them. On
         * another RTI this is {@link #PULL_PUSH}.
         */
        ARBITRATED
    }

    /** Hears what becomes of needs and of shared attributes. */
    @FunctionalInterface
    public interface Listener {
        /** The federate owns all the attributes of a need. */
        void acquired(Need need);

        /**
         * Another federate comes first. The need stays in line until it is withdrawn. If it had been acquired, and its
         * time had not come, it has lost the attributes.
         */
        default void outbid(Need need) {}

        /** The need has ended unmet: the owner refused, the instance is gone, or the attributes are not published. */
        default void failed(Need need, String cause) {}

        /** With path locking, the request is about to leave: keep to the predicted path until the need is over. */
        default void lockPath(Need need) {}

        /** The library has given shared attributes away. */
        default void released(ObjectInstanceHandle object, AttributeHandleSet attributes) {}
    }

    /** The choices that hold for all of a federate's needs. */
    public static final class Builder {
        private final RTIambassador rti;
        private Strategy strategy = Strategy.ADAPTIVE;
        private LongSupplier clockNs = System::nanoTime;
        private Listener listener = need -> {};
        private boolean pathLocking;
        private long marginNs;

        private Builder(RTIambassador rti) {
            this.rti = Objects.requireNonNull(rti, "The RTI ambassador is null.");
        }

        /** Sets the strategy, which is {@link Strategy#ADAPTIVE} otherwise. */
        public Builder strategy(Strategy chosen) {
            strategy = Objects.requireNonNull(chosen, "The strategy is null.");
            return this;
        }

        /** Sets the monotonic clock, which is {@link System#nanoTime} otherwise. Its origin does not matter. */
        public Builder clock(LongSupplier nowNs) {
            clockNs = Objects.requireNonNull(nowNs, "The clock is null.");
            return this;
        }

        public Builder listener(Listener chosen) {
            listener = Objects.requireNonNull(chosen, "The listener is null.");
            return this;
        }

        /** Makes a need's time final once its request leaves; {@link Listener#lockPath} tells when. */
        public Builder pathLocking(boolean enabled) {
            pathLocking = enabled;
            return this;
        }

        /** Aims to have attributes this much earlier. A federate that polls once a frame wants a frame or two. */
        public Builder marginNs(long earlierNs) {
            if (earlierNs < 0 || earlierNs > Timeline.HORIZON_NS) {
                throw new IllegalArgumentException("A margin is from 0 to a year, not " + earlierNs + " ns.");
            }
            marginNs = earlierNs;
            return this;
        }

        public PredictiveOwnership build() {
            return new PredictiveOwnership(rti, new Options(strategy, clockNs, listener, pathLocking, marginNs));
        }
    }

    private PredictiveOwnership(RTIambassador rti, Options options) {
        this.rti = rti;
        engine = new Engine(rti, options);
    }

    public static Builder builder(RTIambassador rti) {
        return new Builder(rti);
    }

    /** Gives the FOM module of the library's one interaction class, to create or join the federation with. */
    public static URL fomModule() {
        return Objects.requireNonNull(PredictiveOwnership.class.getResource("OrdoPrediction.xml"));
    }

    /**
     * Gives the federate ambassador to connect with. It passes every callback on to the federate's own, except the
     * library's interactions and offers, and the negotiation about shared attributes.
     */
    public FederateAmbassador callbacks(FederateAmbassador federate) {
        return engine.intercept(Objects.requireNonNull(federate, "The federate ambassador is null."));
    }

    /** Starts the library, once, with the handle that joining gave. */
    public void start(FederateHandle self) throws RTIexception {
        engine.start(self);
    }

    /** Lets the library answer requests for attributes, whenever this federate owns them. */
    public void share(ObjectInstanceHandle object, AttributeHandleSet attributes) throws RTIexception {
        engine.share(object, attributes);
    }

    /** Takes an instance back from the library: its needs are withdrawn, and the requests that wait are denied. */
    public void unshare(ObjectInstanceHandle object) {
        engine.unshare(object);
    }

    /**
     * Says that the federate expects to need attributes at a time, and shares them. A time in the past means now.
     *
     * @throws IllegalStateException if one of them is part of another need that has not ended
     */
    public Need expect(ObjectInstanceHandle object, AttributeHandleSet attributes, long timeNs) throws RTIexception {
        return expect(object, attributes, nowNs -> OptionalLong.of(timeNs));
    }

    /** Does the same for a time that a predictor keeps up to date. */
    public Need expect(ObjectInstanceHandle object, AttributeHandleSet attributes, Predictor predictor)
            throws RTIexception {
        return engine.expect(object, attributes, Objects.requireNonNull(predictor, "The predictor is null."));
    }

    /**
     * Does what is due, which may include RTI services that wait for their answer. Deliver callbacks between polls.
     *
     * @return the time until the next poll is due; a callback or a call of the library makes it due at once
     */
    public long poll() throws RTIexception {
        return engine.poll();
    }

    /** Polls, and then evokes callbacks. It returns when something has happened or is due, or the wait is over. */
    public void evoke(long longestWaitNs) throws RTIexception {
        long waitNs = Math.min(longestWaitNs, poll());
        // The half survives an RTI's truncation to whole nanoseconds.
        if (rti.evokeCallback(waitNs <= 0 ? 0 : ((double) waitNs + 0.5) / 1e9)) {
            rti.evokeMultipleCallbacks(0, BURST_SECONDS);
        }
    }
}
