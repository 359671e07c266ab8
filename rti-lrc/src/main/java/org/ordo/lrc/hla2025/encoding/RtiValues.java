package org.ordo.lrc.hla2025.encoding;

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
import hla.rti1516_2025.encoding.ByteWrapper;
import hla.rti1516_2025.encoding.DataElement;
import hla.rti1516_2025.encoding.DecoderException;
import hla.rti1516_2025.encoding.HLAattributeHandle;
import hla.rti1516_2025.encoding.HLAdimensionHandle;
import hla.rti1516_2025.encoding.HLAfederateHandle;
import hla.rti1516_2025.encoding.HLAinteractionClassHandle;
import hla.rti1516_2025.encoding.HLAlogicalTime;
import hla.rti1516_2025.encoding.HLAlogicalTimeInterval;
import hla.rti1516_2025.encoding.HLAmessageRetractionHandle;
import hla.rti1516_2025.encoding.HLAobjectClassHandle;
import hla.rti1516_2025.encoding.HLAobjectInstanceHandle;
import hla.rti1516_2025.encoding.HLAparameterHandle;
import hla.rti1516_2025.encoding.HLAregionHandle;
import hla.rti1516_2025.encoding.HLAtransportationTypeHandle;
import hla.rti1516_2025.exceptions.CouldNotEncode;
import hla.rti1516_2025.exceptions.RTIexception;
import hla.rti1516_2025.time.LogicalTime;
import hla.rti1516_2025.time.LogicalTimeInterval;
import java.util.Arrays;
import java.util.function.ToIntFunction;
import org.ordo.lrc.encoding.Counted;
import org.ordo.lrc.encoding.Cursor;
import org.ordo.lrc.value.OrdoFederateHandle;

/** The handles and logical times of a joined federation, as data elements. Its ambassador's factories decode them. */
final class RtiValues {
    private RtiValues() {}

    static final class OfAttribute extends Handle<AttributeHandle, HLAattributeHandle> implements HLAattributeHandle {
        OfAttribute(RTIambassador rti) {
            super(
                    rti,
                    AttributeHandle::encodedLength,
                    AttributeHandle::encode,
                    octets -> rti.getAttributeHandleFactory().decode(octets, 0));
        }
    }

    static final class OfDimension extends Handle<DimensionHandle, HLAdimensionHandle> implements HLAdimensionHandle {
        OfDimension(RTIambassador rti) {
            super(
                    rti,
                    DimensionHandle::encodedLength,
                    DimensionHandle::encode,
                    octets -> rti.getDimensionHandleFactory().decode(octets, 0));
        }
    }

    static final class OfFederate extends Handle<FederateHandle, HLAfederateHandle> implements HLAfederateHandle {
        OfFederate(RTIambassador rti) {
            super(
                    rti,
                    FederateHandle::encodedLength,
                    FederateHandle::encode,
                    octets -> rti.getFederateHandleFactory().decode(octets, 0));
        }
    }

    static final class OfInteractionClass extends Handle<InteractionClassHandle, HLAinteractionClassHandle>
            implements HLAinteractionClassHandle {
        OfInteractionClass(RTIambassador rti) {
            super(
                    rti,
                    InteractionClassHandle::encodedLength,
                    InteractionClassHandle::encode,
                    octets -> rti.getInteractionClassHandleFactory().decode(octets, 0));
        }
    }

    static final class OfMessageRetraction extends Handle<MessageRetractionHandle, HLAmessageRetractionHandle>
            implements HLAmessageRetractionHandle {
        OfMessageRetraction(RTIambassador rti) {
            super(
                    rti,
                    MessageRetractionHandle::encodedLength,
                    MessageRetractionHandle::encode,
                    octets -> rti.getMessageRetractionHandleFactory().decode(octets, 0));
        }
    }

    static final class OfObjectClass extends Handle<ObjectClassHandle, HLAobjectClassHandle>
            implements HLAobjectClassHandle {
        OfObjectClass(RTIambassador rti) {
            super(
                    rti,
                    ObjectClassHandle::encodedLength,
                    ObjectClassHandle::encode,
                    octets -> rti.getObjectClassHandleFactory().decode(octets, 0));
        }
    }

    static final class OfObjectInstance extends Handle<ObjectInstanceHandle, HLAobjectInstanceHandle>
            implements HLAobjectInstanceHandle {
        OfObjectInstance(RTIambassador rti) {
            super(
                    rti,
                    ObjectInstanceHandle::encodedLength,
                    ObjectInstanceHandle::encode,
                    octets -> rti.getObjectInstanceHandleFactory().decode(octets, 0));
        }
    }

    static final class OfParameter extends Handle<ParameterHandle, HLAparameterHandle> implements HLAparameterHandle {
        OfParameter(RTIambassador rti) {
            super(
                    rti,
                    ParameterHandle::encodedLength,
                    ParameterHandle::encode,
                    octets -> rti.getParameterHandleFactory().decode(octets, 0));
        }
    }

    static final class OfRegion extends Handle<RegionHandle, HLAregionHandle> implements HLAregionHandle {
        OfRegion(RTIambassador rti) {
            super(
                    rti,
                    RegionHandle::encodedLength,
                    RegionHandle::encode,
                    octets -> rti.getRegionHandleFactory().decode(octets, 0));
        }
    }

    static final class OfTransportationType extends Handle<TransportationTypeHandle, HLAtransportationTypeHandle>
            implements HLAtransportationTypeHandle {
        OfTransportationType(RTIambassador rti) {
            super(
                    rti,
                    TransportationTypeHandle::encodedLength,
                    TransportationTypeHandle::encode,
                    octets -> rti.getTransportationTypeHandleFactory().decode(octets, 0));
        }
    }

    static final class OfTime<T extends LogicalTime<T, U>, U extends LogicalTimeInterval<U>>
            extends Value<T, HLAlogicalTime<T, U>> implements HLAlogicalTime<T, U> {
        @SuppressWarnings("unchecked") // The federate says which time type its federation has.
        OfTime(RTIambassador rti) {
            super(rti, LogicalTime::encodedLength, LogicalTime::encode, octets ->
                    (T) rti.getTimeFactory().decodeTime(octets, 0));
        }
    }

    static final class OfInterval<T extends LogicalTime<T, U>, U extends LogicalTimeInterval<U>>
            extends Value<U, HLAlogicalTimeInterval<T, U>> implements HLAlogicalTimeInterval<T, U> {
        @SuppressWarnings("unchecked") // The federate says which time type its federation has.
        OfInterval(RTIambassador rti) {
            super(rti, LogicalTimeInterval::encodedLength, LogicalTimeInterval::encode, octets ->
                    (U) rti.getTimeFactory().decodeInterval(octets, 0));
        }
    }

    /** Ordo's handles encode themselves with their count of octets, and those of other RTIs without. */
    abstract static class Handle<V, S extends DataElement> extends Value<V, S> {
        Handle(RTIambassador rti, ToIntFunction<V> length, Writer<V> writer, Reader<V> reader) {
            super(rti, length, writer, reader);
        }

        @Override
        protected byte[] octetsOf(V value) throws CouldNotEncode {
            byte[] encoded = super.octetsOf(value);
            boolean counted = value.getClass().getPackage() == OrdoFederateHandle.class.getPackage();
            return counted ? Arrays.copyOfRange(encoded, Cursor.COUNT_BYTES, encoded.length) : encoded;
        }
    }

    abstract static class Value<V, S extends DataElement> extends Counted<V> implements Element {
        private final ToIntFunction<V> length;
        private final Writer<V> writer;
        private final Reader<V> reader;

        Value(RTIambassador rti, ToIntFunction<V> length, Writer<V> writer, Reader<V> reader) {
            required(rti, "The RTI ambassador");
            this.length = length;
            this.writer = writer;
            this.reader = reader;
        }

        public final S setValue(V value) {
            set(value);
            return self();
        }

        @Override
        protected byte[] octetsOf(V value) throws CouldNotEncode {
            byte[] encoded = new byte[length.applyAsInt(value)];
            writer.encode(value, encoded, 0);
            return encoded;
        }

        @Override
        protected final V valueOf(byte[] octets) throws RTIexception {
            return reader.decode(octets);
        }

        @Override
        public final S decode(byte[] bytes) throws DecoderException {
            load(bytes);
            return self();
        }

        @Override
        public final S decode(ByteWrapper byteWrapper) throws DecoderException {
            load(byteWrapper);
            return self();
        }

        @SuppressWarnings("unchecked") // Each subclass names an interface of its own.
        private S self() {
            return (S) this;
        }
    }

    private interface Writer<V> {
        void encode(V value, byte[] buffer, int offset) throws CouldNotEncode;
    }

    private interface Reader<V> {
        V decode(byte[] octets) throws RTIexception;
    }
}
