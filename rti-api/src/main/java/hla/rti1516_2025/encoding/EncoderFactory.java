package hla.rti1516_2025.encoding;

import hla.rti1516_2025.AttributeHandle;
import hla.rti1516_2025.DimensionHandle;
import hla.rti1516_2025.FederateHandle;
import hla.rti1516_2025.InteractionClassHandle;
import hla.rti1516_2025.MessageRetractionHandle;
import hla.rti1516_2025.ObjectClassHandle;
import hla.rti1516_2025.ObjectInstanceHandle;
import hla.rti1516_2025.ParameterHandle;
import hla.rti1516_2025.RTIambassador;
import hla.rti1516_2025.RegionHandle;
import hla.rti1516_2025.TransportationTypeHandle;
import hla.rti1516_2025.time.LogicalTime;
import hla.rti1516_2025.time.LogicalTimeInterval;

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

    /** Returns an {@link HLAattributeHandle} of the federation that the ambassador has joined, with no value yet. */
    HLAattributeHandle createHLAattributeHandle(RTIambassador rtiAmbassador);

    /** Returns an {@link HLAattributeHandle} of the federation that the ambassador has joined, with the given value. */
    HLAattributeHandle createHLAattributeHandle(RTIambassador rtiAmbassador, AttributeHandle attributeHandle);

    /** Returns an {@link HLAboolean} that is false. */
    HLAboolean createHLAboolean();

    /** Returns an {@link HLAboolean} with the given value. */
    HLAboolean createHLAboolean(boolean value);

    /** Returns an {@link HLAbyte} that is zero. */
    HLAbyte createHLAbyte();

    /** Returns an {@link HLAbyte} with the given value. */
    HLAbyte createHLAbyte(byte value);

    /** Returns an {@link HLAdimensionHandle} of the federation that the ambassador has joined, with no value yet. */
    HLAdimensionHandle createHLAdimensionHandle(RTIambassador rtiAmbassador);

    /** Returns an {@link HLAdimensionHandle} of the federation that the ambassador has joined, with the given value. */
    HLAdimensionHandle createHLAdimensionHandle(RTIambassador rtiAmbassador, DimensionHandle dimensionHandle);

    /** Returns an {@link HLAextendableVariantRecord} with the given discriminant and no alternatives yet. */
    <T extends DataElement> HLAextendableVariantRecord<T> createHLAextendableVariantRecord(T discriminant);

    /** Returns an {@link HLAfederateHandle} of the federation that the ambassador has joined, with no value yet. */
    HLAfederateHandle createHLAfederateHandle(RTIambassador rtiAmbassador);

    /** Returns an {@link HLAfederateHandle} of the federation that the ambassador has joined, with the given value. */
    HLAfederateHandle createHLAfederateHandle(RTIambassador rtiAmbassador, FederateHandle federateHandle);

    /** Returns an {@link HLAfixedArray} with the given value. */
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

    /**
     * Returns an {@link HLAinteractionClassHandle} of the federation that the ambassador has joined, with no value yet.
     */
    HLAinteractionClassHandle createHLAinteractionClassHandle(RTIambassador rtiAmbassador);

    /**
     * Returns an {@link HLAinteractionClassHandle} of the federation that the ambassador has joined, with the given
     * value.
     */
    HLAinteractionClassHandle createHLAinteractionClassHandle(
            RTIambassador rtiAmbassador, InteractionClassHandle interactionClassHandle);

    /** Returns an {@link HLAlogicalTime} of the federation that the ambassador has joined, with no value yet. */
    <T extends LogicalTime<T, U>, U extends LogicalTimeInterval<U>> HLAlogicalTime<T, U> createHLAlogicalTime(
            RTIambassador rtiAmbassador);

    /** Returns an {@link HLAlogicalTime} of the federation that the ambassador has joined, with the given value. */
    <T extends LogicalTime<T, U>, U extends LogicalTimeInterval<U>> HLAlogicalTime<T, U> createHLAlogicalTime(
            RTIambassador rtiAmbassador, T logicalTime);

    /**
     * Returns an {@link HLAlogicalTimeInterval} of the federation that the ambassador has joined, with no value yet.
     */
    <T extends LogicalTime<T, U>, U extends LogicalTimeInterval<U>>
            HLAlogicalTimeInterval<T, U> createHLAlogicalTimeInterval(RTIambassador rtiAmbassador);

    /**
     * Returns an {@link HLAlogicalTimeInterval} of the federation that the ambassador has joined, with the given value.
     */
    <T extends LogicalTime<T, U>, U extends LogicalTimeInterval<U>>
            HLAlogicalTimeInterval<T, U> createHLAlogicalTimeInterval(
                    RTIambassador rtiAmbassador, U logicalTimeInterval);

    /**
     * Returns an {@link HLAmessageRetractionHandle} of the federation that the ambassador has joined, with no value
     * yet.
     */
    HLAmessageRetractionHandle createHLAmessageRetractionHandle(RTIambassador rtiAmbassador);

    /**
     * Returns an {@link HLAmessageRetractionHandle} of the federation that the ambassador has joined, with the given
     * value.
     */
    HLAmessageRetractionHandle createHLAmessageRetractionHandle(
            RTIambassador rtiAmbassador, MessageRetractionHandle messageRetractionHandle);

    /** Returns an {@link HLAobjectClassHandle} of the federation that the ambassador has joined, with no value yet. */
    HLAobjectClassHandle createHLAobjectClassHandle(RTIambassador rtiAmbassador);

    /**
     * Returns an {@link HLAobjectClassHandle} of the federation that the ambassador has joined, with the given value.
     */
    HLAobjectClassHandle createHLAobjectClassHandle(RTIambassador rtiAmbassador, ObjectClassHandle objectClassHandle);

    /**
     * Returns an {@link HLAobjectInstanceHandle} of the federation that the ambassador has joined, with no value yet.
     */
    HLAobjectInstanceHandle createHLAobjectInstanceHandle(RTIambassador rtiAmbassador);

    /**
     * Returns an {@link HLAobjectInstanceHandle} of the federation that the ambassador has joined, with the given
     * value.
     */
    HLAobjectInstanceHandle createHLAobjectInstanceHandle(
            RTIambassador rtiAmbassador, ObjectInstanceHandle objectInstanceHandle);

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

    /** Returns an {@link HLAparameterHandle} of the federation that the ambassador has joined, with no value yet. */
    HLAparameterHandle createHLAparameterHandle(RTIambassador rtiAmbassador);

    /** Returns an {@link HLAparameterHandle} of the federation that the ambassador has joined, with the given value. */
    HLAparameterHandle createHLAparameterHandle(RTIambassador rtiAmbassador, ParameterHandle parameterHandle);

    /** Returns an {@link HLAregionHandle} of the federation that the ambassador has joined, with no value yet. */
    HLAregionHandle createHLAregionHandle(RTIambassador rtiAmbassador);

    /** Returns an {@link HLAregionHandle} of the federation that the ambassador has joined, with the given value. */
    HLAregionHandle createHLAregionHandle(RTIambassador rtiAmbassador, RegionHandle regionHandle);

    /**
     * Returns an {@link HLAtransportationTypeHandle} of the federation that the ambassador has joined, with no value
     * yet.
     */
    HLAtransportationTypeHandle createHLAtransportationTypeHandle(RTIambassador rtiAmbassador);

    /**
     * Returns an {@link HLAtransportationTypeHandle} of the federation that the ambassador has joined, with the given
     * value.
     */
    HLAtransportationTypeHandle createHLAtransportationTypeHandle(
            RTIambassador rtiAmbassador, TransportationTypeHandle transportationTypeHandle);

    /** Returns an {@link HLAunicodeChar} that is zero. */
    HLAunicodeChar createHLAunicodeChar();

    /** Returns an {@link HLAunicodeChar} with the given value. */
    HLAunicodeChar createHLAunicodeChar(short value);

    /** Returns an {@link HLAunicodeString} that is empty. */
    HLAunicodeString createHLAunicodeString();

    /** Returns an {@link HLAunicodeString} with the given value. */
    HLAunicodeString createHLAunicodeString(String value);

    /** Returns an {@link HLAunsignedInteger16BE} that is zero. */
    HLAunsignedInteger16BE createHLAunsignedInteger16BE();

    /** Returns an {@link HLAunsignedInteger16BE} with the given value. */
    HLAunsignedInteger16BE createHLAunsignedInteger16BE(short value);

    /** Returns an {@link HLAunsignedInteger16LE} that is zero. */
    HLAunsignedInteger16LE createHLAunsignedInteger16LE();

    /** Returns an {@link HLAunsignedInteger16LE} with the given value. */
    HLAunsignedInteger16LE createHLAunsignedInteger16LE(short value);

    /** Returns an {@link HLAunsignedInteger32BE} that is zero. */
    HLAunsignedInteger32BE createHLAunsignedInteger32BE();

    /** Returns an {@link HLAunsignedInteger32BE} with the given value. */
    HLAunsignedInteger32BE createHLAunsignedInteger32BE(int value);

    /** Returns an {@link HLAunsignedInteger32LE} that is zero. */
    HLAunsignedInteger32LE createHLAunsignedInteger32LE();

    /** Returns an {@link HLAunsignedInteger32LE} with the given value. */
    HLAunsignedInteger32LE createHLAunsignedInteger32LE(int value);

    /** Returns an {@link HLAunsignedInteger64BE} that is zero. */
    HLAunsignedInteger64BE createHLAunsignedInteger64BE();

    /** Returns an {@link HLAunsignedInteger64BE} with the given value. */
    HLAunsignedInteger64BE createHLAunsignedInteger64BE(long value);

    /** Returns an {@link HLAunsignedInteger64LE} that is zero. */
    HLAunsignedInteger64LE createHLAunsignedInteger64LE();

    /** Returns an {@link HLAunsignedInteger64LE} with the given value. */
    HLAunsignedInteger64LE createHLAunsignedInteger64LE(long value);

    /** Returns an {@link HLAvariableArray} with the given value. */
    @SuppressWarnings("unchecked") // An abstract method cannot be @SafeVarargs.
    <T extends DataElement> HLAvariableArray<T> createHLAvariableArray(DataElementFactory<T> factory, T... elements);

    /** Returns a variant record with the given discriminant and no alternatives yet. */
    <T extends DataElement> HLAvariantRecord<T> createHLAvariantRecord(T discriminant);
}
