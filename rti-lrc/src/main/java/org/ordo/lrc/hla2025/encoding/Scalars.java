package org.ordo.lrc.hla2025.encoding;

import hla.rti1516_2025.encoding.ByteWrapper;
import hla.rti1516_2025.encoding.DataElement;
import hla.rti1516_2025.encoding.DecoderException;
import hla.rti1516_2025.encoding.HLAASCIIchar;
import hla.rti1516_2025.encoding.HLAboolean;
import hla.rti1516_2025.encoding.HLAbyte;
import hla.rti1516_2025.encoding.HLAfloat32BE;
import hla.rti1516_2025.encoding.HLAfloat32LE;
import hla.rti1516_2025.encoding.HLAfloat64BE;
import hla.rti1516_2025.encoding.HLAfloat64LE;
import hla.rti1516_2025.encoding.HLAinteger16BE;
import hla.rti1516_2025.encoding.HLAinteger16LE;
import hla.rti1516_2025.encoding.HLAinteger32BE;
import hla.rti1516_2025.encoding.HLAinteger32LE;
import hla.rti1516_2025.encoding.HLAinteger64BE;
import hla.rti1516_2025.encoding.HLAinteger64LE;
import hla.rti1516_2025.encoding.HLAoctet;
import hla.rti1516_2025.encoding.HLAoctetPairBE;
import hla.rti1516_2025.encoding.HLAoctetPairLE;
import hla.rti1516_2025.encoding.HLAunicodeChar;
import hla.rti1516_2025.encoding.HLAunsignedInteger16BE;
import hla.rti1516_2025.encoding.HLAunsignedInteger16LE;
import hla.rti1516_2025.encoding.HLAunsignedInteger32BE;
import hla.rti1516_2025.encoding.HLAunsignedInteger32LE;
import hla.rti1516_2025.encoding.HLAunsignedInteger64BE;
import hla.rti1516_2025.encoding.HLAunsignedInteger64LE;
import java.nio.ByteOrder;
import org.ordo.lrc.encoding.Bits;
import org.ordo.lrc.encoding.Cursor;

/** The datatypes of fixed size. Each has a class of its own, so that a federate can tell them apart by type. */
final class Scalars {
    private Scalars() {}

    static final class AsciiChar extends OfByte<HLAASCIIchar> implements HLAASCIIchar {}

    static final class PlainByte extends OfByte<HLAbyte> implements HLAbyte {}

    static final class Octet extends OfByte<HLAoctet> implements HLAoctet {}

    static final class UnicodeChar extends OfShort<HLAunicodeChar> implements HLAunicodeChar {
        UnicodeChar() {
            super(ByteOrder.BIG_ENDIAN);
        }
    }

    static final class OctetPairBE extends OfShort<HLAoctetPairBE> implements HLAoctetPairBE {
        OctetPairBE() {
            super(ByteOrder.BIG_ENDIAN);
        }
    }

    static final class OctetPairLE extends OfShort<HLAoctetPairLE> implements HLAoctetPairLE {
        OctetPairLE() {
            super(ByteOrder.LITTLE_ENDIAN);
        }
    }

    static final class Integer16BE extends OfShort<HLAinteger16BE> implements HLAinteger16BE {
        Integer16BE() {
            super(ByteOrder.BIG_ENDIAN);
        }
    }

    static final class Integer16LE extends OfShort<HLAinteger16LE> implements HLAinteger16LE {
        Integer16LE() {
            super(ByteOrder.LITTLE_ENDIAN);
        }
    }

    static final class Integer32BE extends OfInt<HLAinteger32BE> implements HLAinteger32BE {
        Integer32BE() {
            super(ByteOrder.BIG_ENDIAN);
        }
    }

    static final class Integer32LE extends OfInt<HLAinteger32LE> implements HLAinteger32LE {
        Integer32LE() {
            super(ByteOrder.LITTLE_ENDIAN);
        }
    }

    static final class Integer64BE extends OfLong<HLAinteger64BE> implements HLAinteger64BE {
        Integer64BE() {
            super(ByteOrder.BIG_ENDIAN);
        }
    }

    static final class Integer64LE extends OfLong<HLAinteger64LE> implements HLAinteger64LE {
        Integer64LE() {
            super(ByteOrder.LITTLE_ENDIAN);
        }
    }

    static final class UnsignedInteger16BE extends OfShort<HLAunsignedInteger16BE> implements HLAunsignedInteger16BE {
        UnsignedInteger16BE() {
            super(ByteOrder.BIG_ENDIAN);
        }

        @Override
        public String toString() {
            return Integer.toString(Short.toUnsignedInt(getValue()));
        }
    }

    static final class UnsignedInteger16LE extends OfShort<HLAunsignedInteger16LE> implements HLAunsignedInteger16LE {
        UnsignedInteger16LE() {
            super(ByteOrder.LITTLE_ENDIAN);
        }

        @Override
        public String toString() {
            return Integer.toString(Short.toUnsignedInt(getValue()));
        }
    }

    static final class UnsignedInteger32BE extends OfInt<HLAunsignedInteger32BE> implements HLAunsignedInteger32BE {
        UnsignedInteger32BE() {
            super(ByteOrder.BIG_ENDIAN);
        }

        @Override
        public String toString() {
            return Integer.toUnsignedString(getValue());
        }
    }

    static final class UnsignedInteger32LE extends OfInt<HLAunsignedInteger32LE> implements HLAunsignedInteger32LE {
        UnsignedInteger32LE() {
            super(ByteOrder.LITTLE_ENDIAN);
        }

        @Override
        public String toString() {
            return Integer.toUnsignedString(getValue());
        }
    }

    static final class UnsignedInteger64BE extends OfLong<HLAunsignedInteger64BE> implements HLAunsignedInteger64BE {
        UnsignedInteger64BE() {
            super(ByteOrder.BIG_ENDIAN);
        }

        @Override
        public String toString() {
            return Long.toUnsignedString(getValue());
        }
    }

    static final class UnsignedInteger64LE extends OfLong<HLAunsignedInteger64LE> implements HLAunsignedInteger64LE {
        UnsignedInteger64LE() {
            super(ByteOrder.LITTLE_ENDIAN);
        }

        @Override
        public String toString() {
            return Long.toUnsignedString(getValue());
        }
    }

    static final class Float32BE extends OfFloat<HLAfloat32BE> implements HLAfloat32BE {
        Float32BE() {
            super(ByteOrder.BIG_ENDIAN);
        }
    }

    static final class Float32LE extends OfFloat<HLAfloat32LE> implements HLAfloat32LE {
        Float32LE() {
            super(ByteOrder.LITTLE_ENDIAN);
        }
    }

    static final class Float64BE extends OfDouble<HLAfloat64BE> implements HLAfloat64BE {
        Float64BE() {
            super(ByteOrder.BIG_ENDIAN);
        }
    }

    static final class Float64LE extends OfDouble<HLAfloat64LE> implements HLAfloat64LE {
        Float64LE() {
            super(ByteOrder.LITTLE_ENDIAN);
        }
    }

    static final class Truth extends Scalar<HLAboolean> implements HLAboolean {
        Truth() {
            super(Integer.BYTES, ByteOrder.BIG_ENDIAN);
        }

        @Override
        public boolean getValue() {
            return bits != 0;
        }

        @Override
        public HLAboolean setValue(boolean value) {
            return with(value ? 1 : 0);
        }

        @Override
        public void read(Cursor in) {
            super.read(in);
            // Federates written in C send other values than 1 for true.
            setValue(getValue());
        }

        @Override
        public String toString() {
            return Boolean.toString(getValue());
        }
    }

    abstract static class Scalar<S extends DataElement> extends Bits implements Element {
        Scalar(int size, ByteOrder order) {
            super(size, order);
        }

        @SuppressWarnings("unchecked") // Each subclass names an interface of its own.
        final S with(long value) {
            bits = value;
            return (S) this;
        }

        @Override
        public final S decode(byte[] bytes) throws DecoderException {
            load(bytes);
            return with(bits);
        }

        @Override
        public final S decode(ByteWrapper byteWrapper) throws DecoderException {
            load(byteWrapper);
            return with(bits);
        }
    }

    abstract static class OfByte<S extends DataElement> extends Scalar<S> {
        OfByte() {
            super(Byte.BYTES, ByteOrder.BIG_ENDIAN);
        }

        public final byte getValue() {
            return (byte) bits;
        }

        public final S setValue(byte value) {
            return with(value);
        }
    }

    abstract static class OfShort<S extends DataElement> extends Scalar<S> {
        OfShort(ByteOrder order) {
            super(Short.BYTES, order);
        }

        public final short getValue() {
            return (short) bits;
        }

        public final S setValue(short value) {
            return with(value);
        }
    }

    abstract static class OfInt<S extends DataElement> extends Scalar<S> {
        OfInt(ByteOrder order) {
            super(Integer.BYTES, order);
        }

        public final int getValue() {
            return (int) bits;
        }

        public final S setValue(int value) {
            return with(value);
        }
    }

    abstract static class OfLong<S extends DataElement> extends Scalar<S> {
        OfLong(ByteOrder order) {
            super(Long.BYTES, order);
        }

        public final long getValue() {
            return bits;
        }

        public final S setValue(long value) {
            return with(value);
        }
    }

    abstract static class OfFloat<S extends DataElement> extends Scalar<S> {
        OfFloat(ByteOrder order) {
            super(Float.BYTES, order);
        }

        public final float getValue() {
            return Float.intBitsToFloat((int) bits);
        }

        public final S setValue(float value) {
            return with(Float.floatToRawIntBits(value));
        }

        @Override
        public final String toString() {
            return Float.toString(getValue());
        }
    }

    abstract static class OfDouble<S extends DataElement> extends Scalar<S> {
        OfDouble(ByteOrder order) {
            super(Double.BYTES, order);
        }

        public final double getValue() {
            return Double.longBitsToDouble(bits);
        }

        public final S setValue(double value) {
            return with(Double.doubleToRawLongBits(value));
        }

        @Override
        public final String toString() {
            return Double.toString(getValue());
        }
    }
}
