package org.ordo.lrc.hla2010.encoding;

import hla.rti1516e.encoding.DataElement;
import hla.rti1516e.encoding.DataElementFactory;
import hla.rti1516e.encoding.HLAASCIIstring;
import hla.rti1516e.encoding.HLAfixedArray;
import hla.rti1516e.encoding.HLAfixedRecord;
import hla.rti1516e.encoding.HLAopaqueData;
import hla.rti1516e.encoding.HLAunicodeString;
import hla.rti1516e.encoding.HLAvariableArray;
import hla.rti1516e.encoding.HLAvariantRecord;
import org.jspecify.annotations.Nullable;
import org.ordo.lrc.encoding.CountedMembers;
import org.ordo.lrc.encoding.Members;
import org.ordo.lrc.encoding.Octets;
import org.ordo.lrc.encoding.Part;
import org.ordo.lrc.encoding.Text;
import org.ordo.lrc.encoding.Variants;

/** The strings, arrays and records of the 2010 API. */
final class Composites {
    private Composites() {}

    static final class AsciiString extends Text implements HLAASCIIstring, Element {
        AsciiString() {
            super(Byte.BYTES);
        }

        @Override
        public void setValue(String value) {
            set(value);
        }
    }

    static final class UnicodeString extends Text implements HLAunicodeString, Element {
        UnicodeString() {
            super(Character.BYTES);
        }

        @Override
        public void setValue(String value) {
            set(value);
        }
    }

    static final class OpaqueData extends Octets implements HLAopaqueData, Element {
        @Override
        public void setValue(byte[] value) {
            set(value);
        }
    }

    static final class FixedRecord extends Members<DataElement> implements HLAfixedRecord, Element {
        @Override
        protected Part partOf(DataElement field) {
            return ForeignPart.of(field);
        }

        @Override
        public void add(DataElement dataElement) {
            append(dataElement);
        }
    }

    static final class FixedArray<T extends DataElement> extends Members<T> implements HLAfixedArray<T>, Element {
        @Override
        protected Part partOf(T element) {
            return ForeignPart.of(element);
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
        public void addElement(T dataElement) {
            append(dataElement);
        }

        @Override
        public void resize(int newSize) {
            setSize(newSize);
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
        public void setVariant(T discriminant, @Nullable DataElement dataElement) {
            define(discriminant, dataElement);
        }

        @Override
        public void setDiscriminant(T discriminant) {
            select(discriminant);
        }
    }
}
