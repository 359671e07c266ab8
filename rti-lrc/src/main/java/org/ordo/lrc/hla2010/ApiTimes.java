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
import java.util.ArrayList;
import java.util.List;
import org.ordo.lrc.hla2010.time.Float64TimeFactory;
import org.ordo.lrc.hla2010.time.Integer64TimeFactory;
import org.ordo.lrc.service.Times;

/** The logical times of the 2010 API. The standard types may come from any implementation of their interfaces. */
final class ApiTimes extends Times<LogicalTimeFactory<?, ?>, LogicalTime<?, ?>, LogicalTimeInterval<?>> {
    private static final TimeType<LogicalTimeFactory<?, ?>> FLOAT = new TimeType<>(
            HLAfloat64TimeFactory.NAME,
            new Float64TimeFactory(),
            () -> HLAfloat64Time.class,
            () -> HLAfloat64Interval.class);
    private static final TimeType<LogicalTimeFactory<?, ?>> INTEGER = new TimeType<>(
            HLAinteger64TimeFactory.NAME,
            new Integer64TimeFactory(),
            () -> HLAinteger64Time.class,
            () -> HLAinteger64Interval.class);

    ApiTimes() {
        super(FLOAT);
    }

    @Override
    protected List<TimeType<LogicalTimeFactory<?, ?>>> available() {
        List<TimeType<LogicalTimeFactory<?, ?>>> types = new ArrayList<>(List.of(FLOAT, INTEGER));
        for (LogicalTimeFactory<?, ?> other : LogicalTimeFactoryFactory.getAvailableLogicalTimeFactories()) {
            types.add(new TimeType<>(
                    other.getName(),
                    other,
                    () -> other.makeInitial().getClass(),
                    () -> other.makeZero().getClass()));
        }
        return types;
    }

    @Override
    protected byte[] bytesOfTime(Object time) throws CouldNotEncode {
        byte[] encoded = new byte[((LogicalTime<?, ?>) time).encodedLength()];
        ((LogicalTime<?, ?>) time).encode(encoded, 0);
        return encoded;
    }

    @Override
    protected byte[] bytesOfInterval(Object interval) throws CouldNotEncode {
        byte[] encoded = new byte[((LogicalTimeInterval<?>) interval).encodedLength()];
        ((LogicalTimeInterval<?>) interval).encode(encoded, 0);
        return encoded;
    }

    @Override
    protected LogicalTime<?, ?> decodeTime(byte[] encoded) throws CouldNotDecode {
        return factory().decodeTime(encoded, 0);
    }

    @Override
    protected LogicalTimeInterval<?> decodeInterval(byte[] encoded) throws CouldNotDecode {
        return factory().decodeInterval(encoded, 0);
    }
}
