package org.ordo.lrc.hla2010.encoding;

import hla.rti1516e.encoding.HLAASCIIchar;
import hla.rti1516e.encoding.HLAboolean;
import hla.rti1516e.encoding.HLAbyte;
import hla.rti1516e.encoding.HLAfloat32BE;
import hla.rti1516e.encoding.HLAfloat32LE;
import hla.rti1516e.encoding.HLAfloat64BE;
import hla.rti1516e.encoding.HLAfloat64LE;
import hla.rti1516e.encoding.HLAinteger16BE;
import hla.rti1516e.encoding.HLAinteger16LE;
import hla.rti1516e.encoding.HLAinteger32BE;
import hla.rti1516e.encoding.HLAinteger32LE;
import hla.rti1516e.encoding.HLAinteger64BE;
import hla.rti1516e.encoding.HLAinteger64LE;
import hla.rti1516e.encoding.HLAoctet;
import hla.rti1516e.encoding.HLAoctetPairBE;
import hla.rti1516e.encoding.HLAoctetPairLE;
import hla.rti1516e.encoding.HLAunicodeChar;
import java.nio.ByteOrder;
import org.ordo.lrc.encoding.Bits;
import org.ordo.lrc.encoding.Cursor;

/** The datatypes of fixed size. Each has a class of its own, so that a federate can tell them apart by type. */
final class Scalars {
    private Scalars() {}

    static final class AsciiChar extends OfByte implements HLAASCIIchar, Element {}

    static final class PlainByte extends OfByte implements HLAbyte, Element {}

    static final class Octet extends OfByte implements HLAoctet, Element {}

    static final class UnicodeChar extends OfShort implements HLAunicodeChar, Element {
        UnicodeChar() {
            super(ByteOrder.BIG_ENDIAN);
        }
    }

    static final class OctetPairBE extends OfShort implements HLAoctetPairBE, Element {
        OctetPairBE() {
            super(ByteOrder.BIG_ENDIAN);
        }
    }

    static final class OctetPairLE extends OfShort implements HLAoctetPairLE, Element {
        OctetPairLE() {
            super(ByteOrder.LITTLE_ENDIAN);
        }
    }

    static final class Integer16BE extends OfShort implements HLAinteger16BE, Element {
        Integer16BE() {
            super(ByteOrder.BIG_ENDIAN);
        }
    }

    static final class Integer16LE extends OfShort implements HLAinteger16LE, Element {
        Integer16LE() {
            super(ByteOrder.LITTLE_ENDIAN);
        }
    }

    static final class Integer32BE extends OfInt implements HLAinteger32BE, Element {
        Integer32BE() {
            super(ByteOrder.BIG_ENDIAN);
        }
    }

    static final class Integer32LE extends OfInt implements HLAinteger32LE, Element {
        Integer32LE() {
            super(ByteOrder.LITTLE_ENDIAN);
        }
    }

    static final class Integer64BE extends OfLong implements HLAinteger64BE, Element {
        Integer64BE() {
            super(ByteOrder.BIG_ENDIAN);
        }
    }

    static final class Integer64LE extends OfLong implements HLAinteger64LE, Element {
        Integer64LE() {
            super(ByteOrder.LITTLE_ENDIAN);
        }
    }

    static final class Float32BE extends OfFloat implements HLAfloat32BE, Element {
        Float32BE() {
            super(ByteOrder.BIG_ENDIAN);
        }
    }

    static final class Float32LE extends OfFloat implements HLAfloat32LE, Element {
        Float32LE() {
            super(ByteOrder.LITTLE_ENDIAN);
        }
    }

    static final class Float64BE extends OfDouble implements HLAfloat64BE, Element {
        Float64BE() {
            super(ByteOrder.BIG_ENDIAN);
        }
    }

    static final class Float64LE extends OfDouble implements HLAfloat64LE, Element {
        Float64LE() {
            super(ByteOrder.LITTLE_ENDIAN);
        }
    }

    static final class Truth extends Bits implements HLAboolean, Element {
        Truth() {
            super(Integer.BYTES, ByteOrder.BIG_ENDIAN);
        }

        @Override
        public boolean getValue() {
            return bits != 0;
        }

        @Override
        public void setValue(boolean value) {
            bits = value ? 1 : 0;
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

    abstract static class OfByte extends Bits {
        OfByte() {
            super(Byte.BYTES, ByteOrder.BIG_ENDIAN);
        }

        public final byte getValue() {
            return (byte) bits;
        }

        public final void setValue(byte value) {
            bits = value;
        }
    }

    abstract static class OfShort extends Bits {
        OfShort(ByteOrder order) {
            super(Short.BYTES, order);
        }

        public final short getValue() {
            return (short) bits;
        }

        public final void setValue(short value) {
            bits = value;
        }
    }

    abstract static class OfInt extends Bits {
        OfInt(ByteOrder order) {
            super(Integer.BYTES, order);
        }

        public final int getValue() {
            return (int) bits;
        }

        public final void setValue(int value) {
            bits = value;
        }
    }

    abstract static class OfLong extends Bits {
        OfLong(ByteOrder order) {
            super(Long.BYTES, order);
        }

        public final long getValue() {
            return bits;
        }

        public final void setValue(long value) {
            bits = value;
        }
    }

    abstract static class OfFloat extends Bits {
        OfFloat(ByteOrder order) {
            super(Float.BYTES, order);
        }

        public final float getValue() {
            return Float.intBitsToFloat((int) bits);
        }

        public final void setValue(float value) {
            bits = Float.floatToRawIntBits(value);
        }

        @Override
        public final String toString() {
            return Float.toString(getValue());
        }
    }

    abstract static class OfDouble extends Bits {
        OfDouble(ByteOrder order) {
            super(Double.BYTES, order);
        }

        public final double getValue() {
            return Double.longBitsToDouble(bits);
        }

        public final void setValue(double value) {
            bits = Double.doubleToRawLongBits(value);
        }

        @Override
        public final String toString() {
            return Double.toString(getValue());
        }
    }
}
