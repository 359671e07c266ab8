package hla.rti1516e.encoding;

import org.jspecify.annotations.Nullable;

/** Makes the data elements of the standard's basic, simple and constructed datatypes. */
public interface EncoderFactory {
    /** Returns an {@link HLAASCIIchar} that is zero. */
    HLAASCIIchar createHLAASCIIchar();

    /** Returns an {@link HLAASCIIchar} with the given value. */
    HLAASCIIchar createHLAASCIIchar(byte value);

    /** Returns an {@link HLAASCIIstring} that is empty. */
    HLAASCIIstring createHLAASCIIstring();

    /** Returns an {@link HLAASCIIstring} with the given value. */
    HLAASCIIstring createHLAASCIIstring(String value);

    /** Returns an {@link HLAboolean} that is false. */
    HLAboolean createHLAboolean();

    /** Returns an {@link HLAboolean} with the given value. */
    HLAboolean createHLAboolean(boolean value);

    /** Returns an {@link HLAbyte} that is zero. */
    HLAbyte createHLAbyte();

    /** Returns an {@link HLAbyte} with the given value. */
    HLAbyte createHLAbyte(byte value);

    /** Returns a fixed array of the given elements. */
    @SuppressWarnings("unchecked") // An abstract method cannot be @SafeVarargs.
    <T extends DataElement> HLAfixedArray<T> createHLAfixedArray(T... elements);

    /** Returns a fixed array of elements that the factory makes. */
    <T extends DataElement> HLAfixedArray<T> createHLAfixedArray(DataElementFactory<T> factory, int size);

    /** Returns a record with no fields yet. */
    HLAfixedRecord createHLAfixedRecord();

    /** Returns an {@link HLAfloat32BE} that is zero. */
    HLAfloat32BE createHLAfloat32BE();

    /** Returns an {@link HLAfloat32BE} with the given value. */
    HLAfloat32BE createHLAfloat32BE(float value);

    /** Returns an {@link HLAfloat32LE} that is zero. */
    HLAfloat32LE createHLAfloat32LE();

    /** Returns an {@link HLAfloat32LE} with the given value. */
    HLAfloat32LE createHLAfloat32LE(float value);

    /** Returns an {@link HLAfloat64BE} that is zero. */
    HLAfloat64BE createHLAfloat64BE();

    /** Returns an {@link HLAfloat64BE} with the given value. */
    HLAfloat64BE createHLAfloat64BE(double value);

    /** Returns an {@link HLAfloat64LE} that is zero. */
    HLAfloat64LE createHLAfloat64LE();

    /** Returns an {@link HLAfloat64LE} with the given value. */
    HLAfloat64LE createHLAfloat64LE(double value);

    /** Returns an {@link HLAinteger16BE} that is zero. */
    HLAinteger16BE createHLAinteger16BE();

    /** Returns an {@link HLAinteger16BE} with the given value. */
    HLAinteger16BE createHLAinteger16BE(short value);

    /** Returns an {@link HLAinteger16LE} that is zero. */
    HLAinteger16LE createHLAinteger16LE();

    /** Returns an {@link HLAinteger16LE} with the given value. */
    HLAinteger16LE createHLAinteger16LE(short value);

    /** Returns an {@link HLAinteger32BE} that is zero. */
    HLAinteger32BE createHLAinteger32BE();

    /** Returns an {@link HLAinteger32BE} with the given value. */
    HLAinteger32BE createHLAinteger32BE(int value);

    /** Returns an {@link HLAinteger32LE} that is zero. */
    HLAinteger32LE createHLAinteger32LE();

    /** Returns an {@link HLAinteger32LE} with the given value. */
    HLAinteger32LE createHLAinteger32LE(int value);

    /** Returns an {@link HLAinteger64BE} that is zero. */
    HLAinteger64BE createHLAinteger64BE();

    /** Returns an {@link HLAinteger64BE} with the given value. */
    HLAinteger64BE createHLAinteger64BE(long value);

    /** Returns an {@link HLAinteger64LE} that is zero. */
    HLAinteger64LE createHLAinteger64LE();

    /** Returns an {@link HLAinteger64LE} with the given value. */
    HLAinteger64LE createHLAinteger64LE(long value);

    /** Returns an {@link HLAoctet} that is zero. */
    HLAoctet createHLAoctet();

    /** Returns an {@link HLAoctet} with the given value. */
    HLAoctet createHLAoctet(byte value);

    /** Returns an {@link HLAoctetPairBE} that is zero. */
    HLAoctetPairBE createHLAoctetPairBE();

    /** Returns an {@link HLAoctetPairBE} with the given value. */
    HLAoctetPairBE createHLAoctetPairBE(short value);

    /** Returns an {@link HLAoctetPairLE} that is zero. */
    HLAoctetPairLE createHLAoctetPairLE();

    /** Returns an {@link HLAoctetPairLE} with the given value. */
    HLAoctetPairLE createHLAoctetPairLE(short value);

    /** Returns an {@link HLAopaqueData} that is empty. */
    HLAopaqueData createHLAopaqueData();

    /** Returns an {@link HLAopaqueData} with the given value. */
    HLAopaqueData createHLAopaqueData(byte[] value);

    /** Returns an {@link HLAunicodeChar} that is zero. */
    HLAunicodeChar createHLAunicodeChar();

    /** Returns an {@link HLAunicodeChar} with the given value. */
    HLAunicodeChar createHLAunicodeChar(short value);

    /** Returns an {@link HLAunicodeString} that is empty. */
    HLAunicodeString createHLAunicodeString();

    /** Returns an {@link HLAunicodeString} with the given value. */
    HLAunicodeString createHLAunicodeString(String value);

    /** Returns a variable array of the given elements, which grows by means of the factory. */
    @SuppressWarnings("unchecked") // An abstract method cannot be @SafeVarargs.
    <T extends DataElement> HLAvariableArray<T> createHLAvariableArray(
            @Nullable DataElementFactory<T> factory, T... elements);

    /** Returns a variant record with the given discriminant and no alternatives yet. */
    <T extends DataElement> HLAvariantRecord<T> createHLAvariantRecord(T discriminant);
}
