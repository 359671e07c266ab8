package org.ordo.fom;

import java.util.List;
import java.util.function.Consumer;

/** Writes the datatype tables, in the schema's order. */
final class DataTypeWriter {
    private final XmlOutput xml;
    private final List<DataType> types;
    private final boolean hla4;

    DataTypeWriter(XmlOutput xml, List<DataType> types, boolean hla4) {
        this.hla4 = hla4;
        this.xml = xml;
        this.types = types;
    }

    void write() {
        xml.open("dataTypes");
        table("", "basicDataRepresentations", "basicData", DataType.Basic.class, basic -> {
            xml.leaf("size", basic.sizeBits() == 0 ? "" : Integer.toString(basic.sizeBits()));
            xml.leaf("endian", basic.endian());
        });
        table("", "simpleDataTypes", "simpleData", DataType.Simple.class, simple -> {
            xml.leaf("representation", simple.representation());
            xml.leaf("units", simple.units());
        });
        if (hla4) {
            references("");
        }
        table("", "enumeratedDataTypes", "enumeratedData", DataType.Enumerated.class, this::enumerated);
        table("", "arrayDataTypes", "arrayData", DataType.Array.class, array -> {
            xml.leaf("dataType", array.elementType());
            xml.leaf("cardinality", array.cardinality());
            xml.leaf("encoding", array.encoding());
        });
        table("", "fixedRecordDataTypes", "fixedRecordData", DataType.FixedRecord.class, this::fixedRecord);
        table("", "variantRecordDataTypes", "variantRecordData", DataType.VariantRecord.class, this::variantRecord);
        if (!hla4 && types.stream().anyMatch(DataType.Reference.class::isInstance)) {
            DifWriter.openExtension(xml);
            references(DifWriter.HLA4);
            xml.close();
        }
        xml.close();
    }

    private void references(String prefix) {
        table(prefix, "referenceDataTypes", "referenceDataType", DataType.Reference.class, reference -> {
            xml.leaf(prefix + "representation", reference.representation());
            xml.leaf(prefix + "referenceClass", reference.referenceClass());
            xml.leaf(prefix + "referencedAttribute", reference.referencedAttribute());
        });
    }

    private <T extends DataType> void table(String prefix, String table, String row, Class<T> kind, Consumer<T> body) {
        xml.open(prefix + table);
        for (DataType type : types) {
            if (kind.isInstance(type)) {
                xml.open(prefix + row);
                xml.leaf(prefix + "name", type.name());
                body.accept(kind.cast(type));
                xml.close();
            }
        }
        xml.close();
    }

    private void enumerated(DataType.Enumerated type) {
        xml.leaf("representation", type.representation());
        for (DataType.Enumerator enumerator : type.enumerators()) {
            xml.open("enumerator");
            xml.leaf("name", enumerator.name());
            for (String value : enumerator.values()) {
                xml.leaf("value", value);
            }
            xml.close();
        }
    }

    private void fixedRecord(DataType.FixedRecord type) {
        xml.leaf("encoding", type.encoding());
        for (DataType.Field field : type.fields()) {
            xml.open("field");
            xml.leaf("name", field.name());
            xml.leaf("dataType", field.dataType());
            xml.close();
        }
    }

    private void variantRecord(DataType.VariantRecord type) {
        xml.leaf("discriminant", type.discriminant());
        xml.leaf("dataType", type.discriminantType());
        for (DataType.Alternative alternative : type.alternatives()) {
            xml.open("alternative");
            xml.leaf("enumerator", String.join(", ", alternative.enumerators()));
            xml.leaf("name", alternative.name());
            xml.leaf("dataType", alternative.dataType());
            xml.close();
        }
        xml.leaf("encoding", type.encoding());
    }
}
