package org.ordo.lrc.hla2025.encoding;

import hla.rti1516_2025.encoding.ByteWrapper;
import hla.rti1516_2025.encoding.DataElement;
import hla.rti1516_2025.encoding.DataElementFactory;
import hla.rti1516_2025.encoding.DecoderException;
import hla.rti1516_2025.encoding.HLAASCIIstring;
import hla.rti1516_2025.encoding.HLAextendableVariantRecord;
import hla.rti1516_2025.encoding.HLAfixedArray;
import hla.rti1516_2025.encoding.HLAfixedRecord;
import hla.rti1516_2025.encoding.HLAopaqueData;
import hla.rti1516_2025.encoding.HLAunicodeString;
import hla.rti1516_2025.encoding.HLAvariableArray;
import hla.rti1516_2025.encoding.HLAvariantRecord;
import org.jspecify.annotations.Nullable;
import org.ordo.lrc.encoding.CountedMembers;
import org.ordo.lrc.encoding.ExtendableVariants;
import org.ordo.lrc.encoding.Members;
import org.ordo.lrc.encoding.Octets;
import org.ordo.lrc.encoding.Part;
import org.ordo.lrc.encoding.Text;
import org.ordo.lrc.encoding.Variants;

/** The strings, arrays and records of the 2025 API. */
final class Composites {
    private Composites() {}

    static final class AsciiString extends Text implements HLAASCIIstring, Element {
        AsciiString() {
            super(Byte.BYTES);
        }

        @Override
        public HLAASCIIstring setValue(String value) {
            set(value);
            return this;
        }

        @Override
        public HLAASCIIstring decode(byte[] bytes) throws DecoderException {
            load(bytes);
            return this;
        }

        @Override
        public HLAASCIIstring decode(ByteWrapper byteWrapper) throws DecoderException {
            load(byteWrapper);
            return this;
        }
    }

    static final class UnicodeString extends Text implements HLAunicodeString, Element {
        UnicodeString() {
            super(Character.BYTES);
        }

        @Override
        public HLAunicodeString setValue(String value) {
            set(value);
            return this;
        }

        @Override
        public HLAunicodeString decode(byte[] bytes) throws DecoderException {
            load(bytes);
            return this;
        }

        @Override
        public HLAunicodeString decode(ByteWrapper byteWrapper) throws DecoderException {
            load(byteWrapper);
            return this;
        }
    }

    static final class OpaqueData extends Octets implements HLAopaqueData, Element {
        @Override
        public HLAopaqueData setValue(byte[] value) {
            set(value);
            return this;
        }

        @Override
        public HLAopaqueData decode(byte[] bytes) throws DecoderException {
            load(bytes);
            return this;
        }

        @Override
        public HLAopaqueData decode(ByteWrapper byteWrapper) throws DecoderException {
            load(byteWrapper);
            return this;
        }
    }

    static final class FixedRecord extends Members<DataElement> implements HLAfixedRecord, Element {
        @Override
        protected Part partOf(DataElement element) {
            return ForeignPart.of(element);
        }

        @Override
        public void add(DataElement dataElement) {
            append(dataElement);
        }

        @Override
        public HLAfixedRecord decode(byte[] bytes) throws DecoderException {
            load(bytes);
            return this;
        }

        @Override
        public HLAfixedRecord decode(ByteWrapper byteWrapper) throws DecoderException {
            load(byteWrapper);
            return this;
        }
    }

    static final class FixedArray<T extends DataElement> extends Members<T> implements HLAfixedArray<T>, Element {
        @Override
        protected Part partOf(T element) {
            return ForeignPart.of(element);
        }

        @Override
        public HLAfixedArray<T> decode(byte[] bytes) throws DecoderException {
            load(bytes);
            return this;
        }

        @Override
        public HLAfixedArray<T> decode(ByteWrapper byteWrapper) throws DecoderException {
            load(byteWrapper);
            return this;
        }
    }

    static final class VariableArray<T extends DataElement> extends CountedMembers<T>
            implements HLAvariableArray<T>, Element {
        VariableArray(@Nullable DataElementFactory<T> factory) {
            super(factory == null ? null : factory::createElement);
        }

        @Override
        protected Part partOf(T element) {
            return ForeignPart.of(element);
        }

        @Override
        public HLAvariableArray<T> addElement(T dataElement) {
            append(dataElement);
            return this;
        }

        @Override
        public HLAvariableArray<T> resize(int newSize) {
            setSize(newSize);
            return this;
        }

        @Override
        public HLAvariableArray<T> decode(byte[] bytes) throws DecoderException {
            load(bytes);
            return this;
        }

        @Override
        public HLAvariableArray<T> decode(ByteWrapper byteWrapper) throws DecoderException {
            load(byteWrapper);
            return this;
        }
    }

    static final class VariantRecord<T extends DataElement> extends Variants<DataElement, T>
            implements HLAvariantRecord<T>, Element {
        VariantRecord(T discriminant) {
            super(discriminant);
        }

        @Override
        protected Part partOf(DataElement element) {
            return ForeignPart.of(element);
        }

        @Override
        protected byte[] encodingOf(DataElement element) {
            return element.toByteArray();
        }

        @Override
        public HLAvariantRecord<T> setVariant(T discriminant, @Nullable DataElement dataElement) {
            define(discriminant, dataElement);
            return this;
        }

        @Override
        public HLAvariantRecord<T> setDiscriminant(T discriminant) {
            select(discriminant);
            return this;
        }

        @Override
        public HLAvariantRecord<T> decode(byte[] bytes) throws DecoderException {
            load(bytes);
            return this;
        }

        @Override
        public HLAvariantRecord<T> decode(ByteWrapper byteWrapper) throws DecoderException {
            load(byteWrapper);
            return this;
        }
    }

    static final class ExtendableVariantRecord<T extends DataElement> extends ExtendableVariants<DataElement, T>
            implements HLAextendableVariantRecord<T>, Element {
        ExtendableVariantRecord(T discriminant) {
            super(discriminant);
        }

        @Override
        protected Part partOf(DataElement element) {
            return ForeignPart.of(element);
        }

        @Override
        protected byte[] encodingOf(DataElement element) {
            return element.toByteArray();
        }

        @Override
        public HLAextendableVariantRecord<T> setVariant(T discriminant, @Nullable DataElement dataElement) {
            define(discriminant, dataElement);
            return this;
        }

        @Override
        public HLAextendableVariantRecord<T> setDiscriminant(T discriminant) {
            select(discriminant);
            return this;
        }

        @Override
        public HLAextendableVariantRecord<T> decode(byte[] bytes) throws DecoderException {
            load(bytes);
            return this;
        }

        @Override
        public HLAextendableVariantRecord<T> decode(ByteWrapper byteWrapper) throws DecoderException {
            load(byteWrapper);
            return this;
        }
    }
}
