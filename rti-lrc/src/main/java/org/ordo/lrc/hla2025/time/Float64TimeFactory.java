package org.ordo.lrc.hla2025.time;

import hla.rti1516_2025.exceptions.CouldNotDecode;
import hla.rti1516_2025.time.HLAfloat64Interval;
import hla.rti1516_2025.time.HLAfloat64Time;
import hla.rti1516_2025.time.HLAfloat64TimeFactory;
import org.ordo.lrc.time.TimeCodec;

/** Makes and decodes the values of HLAfloat64Time. */
public final class Float64TimeFactory implements HLAfloat64TimeFactory {
    private static final long serialVersionUID = 1L;

    @Override
    public String getName() {
        return NAME;
    }

    @Override
    public HLAfloat64Time makeTime(double value) {
        return new Float64Time(value);
    }

    @Override
    public HLAfloat64Time makeInitial() {
        return makeTime(0);
    }

    @Override
    public HLAfloat64Time makeFinal() {
        return makeTime(Double.MAX_VALUE);
    }

    @Override
    public HLAfloat64Time decodeTime(byte[] buffer, int offset) throws CouldNotDecode {
        return makeTime(Double.longBitsToDouble(TimeCodec.decode(buffer, offset, CouldNotDecode::new)));
    }

    @Override
    public HLAfloat64Interval makeInterval(double value) {
        return new Float64Interval(value);
    }

    @Override
    public HLAfloat64Interval makeZero() {
        return makeInterval(0);
    }

    @Override
    public HLAfloat64Interval makeEpsilon() {
        return makeInterval(Double.MIN_VALUE);
    }

    @Override
    public HLAfloat64Interval decodeInterval(byte[] buffer, int offset) throws CouldNotDecode {
        return makeInterval(Double.longBitsToDouble(TimeCodec.decode(buffer, offset, CouldNotDecode::new)));
    }
}
