package org.ordo.lrc.hla2010;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeFactory;
import hla.rti1516e.LogicalTimeFactoryFactory;
import hla.rti1516e.LogicalTimeInterval;
import hla.rti1516e.exceptions.CouldNotDecode;
import hla.rti1516e.exceptions.CouldNotEncode;
import hla.rti1516e.time.HLAfloat64Interval;
import hla.rti1516e.time.HLAfloat64Time;
import hla.rti1516e.time.HLAfloat64TimeFactory;
import hla.rti1516e.time.HLAinteger64Interval;
import hla.rti1516e.time.HLAinteger64Time;
import hla.rti1516e.time.HLAinteger64TimeFactory;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ordo.lrc.core.Federate;
import org.ordo.lrc.hla2010.time.Float64TimeFactory;
import org.ordo.lrc.hla2010.time.Integer64TimeFactory;
import org.ordo.net.wire.Fault;
import org.ordo.net.wire.Refusal;

/** Converts between the API's logical times and their encodings, with the factory of the federation last joined. */
final class Times {
    private volatile LogicalTimeFactory<?, ?> factory = new Float64TimeFactory();
    private Class<?> timeType = HLAfloat64Time.class;
    private Class<?> intervalType = HLAfloat64Interval.class;

    /** Offers the available time types to a join, and adopts the one that the federation has. */
    Federate join(Function<Map<String, ?>, Federate> join) {
        Map<String, LogicalTimeFactory<?, ?>> factories = new LinkedHashMap<>();
        factories.put(HLAfloat64TimeFactory.NAME, new Float64TimeFactory());
        factories.put(HLAinteger64TimeFactory.NAME, new Integer64TimeFactory());
        for (LogicalTimeFactory<?, ?> other : LogicalTimeFactoryFactory.getAvailableLogicalTimeFactories()) {
            factories.putIfAbsent(other.getName(), other);
        }
        Federate federate = join.apply(factories);
        adopt(Objects.requireNonNull(factories.get(federate.timing().domain().name())));
        return federate;
    }

    LogicalTimeFactory<?, ?> factory() {
        return factory;
    }

    byte[] encode(@Nullable LogicalTime<?, ?> time) {
        if (time == null || !timeType.isInstance(time)) {
            throw Fault.INVALID_LOGICAL_TIME.because(notOurs(time));
        }
        try {
            byte[] encoded = new byte[time.encodedLength()];
            time.encode(encoded, 0);
            return encoded;
        } catch (CouldNotEncode e) {
            throw Fault.INVALID_LOGICAL_TIME.because("The time cannot be encoded: " + e.getMessage());
        }
    }

    byte[] encode(@Nullable LogicalTimeInterval<?> interval) {
        if (interval == null || !intervalType.isInstance(interval)) {
            throw Fault.INVALID_LOOKAHEAD.because(notOurs(interval));
        }
        try {
            byte[] encoded = new byte[interval.encodedLength()];
            interval.encode(encoded, 0);
            return encoded;
        } catch (CouldNotEncode e) {
            throw Fault.INVALID_LOOKAHEAD.because("The lookahead cannot be encoded: " + e.getMessage());
        }
    }

    LogicalTime<?, ?> time(byte[] encoded) {
        try {
            return factory.decodeTime(encoded, 0);
        } catch (CouldNotDecode e) {
            throw undecodable(e);
        }
    }

    LogicalTimeInterval<?> interval(byte[] encoded) {
        try {
            return factory.decodeInterval(encoded, 0);
        } catch (CouldNotDecode e) {
            throw undecodable(e);
        }
    }

    /** The standard types may come from any implementation of their interfaces. */
    private void adopt(LogicalTimeFactory<?, ?> chosen) {
        factory = chosen;
        if (chosen instanceof Float64TimeFactory) {
            timeType = HLAfloat64Time.class;
            intervalType = HLAfloat64Interval.class;
        } else if (chosen instanceof Integer64TimeFactory) {
            timeType = HLAinteger64Time.class;
            intervalType = HLAinteger64Interval.class;
        } else {
            timeType = chosen.makeInitial().getClass();
            intervalType = chosen.makeZero().getClass();
        }
    }

    private String notOurs(@Nullable Object value) {
        return "The federation's time type is " + factory.getName() + ", and this is "
                + (value == null ? "null." : "a " + value.getClass().getName() + ".");
    }

    private Refusal undecodable(CouldNotDecode failure) {
        return Fault.RTI_INTERNAL_ERROR.because(
                factory.getName() + " cannot decode its own value: " + failure.getMessage());
    }
}
