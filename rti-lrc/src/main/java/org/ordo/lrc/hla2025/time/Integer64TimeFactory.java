package org.ordo.lrc.hla2025.time;

import hla.rti1516_2025.exceptions.CouldNotDecode;
import hla.rti1516_2025.time.HLAinteger64Interval;
import hla.rti1516_2025.time.HLAinteger64Time;
import hla.rti1516_2025.time.HLAinteger64TimeFactory;
import org.ordo.lrc.time.TimeCodec;

/** Makes and decodes the values of HLAinteger64Time. */
public final class Integer64TimeFactory implements HLAinteger64TimeFactory {
    private static final long serialVersionUID = 1L;

    @Override
    public String getName() {
        return NAME;
    }

    @Override
    public HLAinteger64Time makeTime(long value) {
        return new Integer64Time(value);
    }

    @Override
    public HLAinteger64Time makeInitial() {
        return makeTime(0);
    }

    @Override
    public HLAinteger64Time makeFinal() {
        return makeTime(Long.MAX_VALUE);
    }

    @Override
    public HLAinteger64Time decodeTime(byte[] buffer, int offset) throws CouldNotDecode {
        return makeTime(TimeCodec.decode(buffer, offset, CouldNotDecode::new));
    }

    @Override
    public HLAinteger64Interval makeInterval(long value) {
        return new Integer64Interval(value);
    }

    @Override
    public HLAinteger64Interval makeZero() {
        return makeInterval(0);
    }

    @Override
    public HLAinteger64Interval makeEpsilon() {
        return makeInterval(1);
    }

    @Override
    public HLAinteger64Interval decodeInterval(byte[] buffer, int offset) throws CouldNotDecode {
        return makeInterval(TimeCodec.decode(buffer, offset, CouldNotDecode::new));
    }
}
