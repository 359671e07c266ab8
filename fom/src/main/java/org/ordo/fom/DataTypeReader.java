package org.ordo.fom;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.ordo.fom.Declarations.Row;

/** Reads the datatype tables of an XML module. */
final class DataTypeReader {
    private static final String[] ENCODINGS = {
        "HLAfixedArray", "HLAvariableArray", "HLAfixedRecord", "HLAvariantRecord", "HLAextendableVariantRecord"
    };

    private DataTypeReader() {}

    static void read(Element root, Declarations into) throws FomException {
        for (Element tables : root.all("dataTypes")) {
            for (Element table : tables.children()) {
                for (Element row : table.children()) {
                    DataType type = row.isAttribute ? null : readType(row);
                    if (type != null) {
                        into.dataTypes.add(new Row<>(row.origin(), type.name(), type));
                    } else if (!row.isAttribute) {
                        into.warnings.add(row.origin().say("<" + row.tag + "> is no kind of datatype and is ignored"));
                    }
                }
            }
        }
    }

    private static @Nullable DataType readType(Element row) throws FomException {
        return switch (row.tag.toLowerCase(Locale.ROOT)) {
            case "basicdata" -> readBasic(row);
            case "simpledata" ->
                new DataType.Simple(row.name(), row.valueOrEmpty("representation"), row.valueOrEmpty("units"));
            case "referencedatatype" ->
                new DataType.Reference(
                        row.name(),
                        row.valueOrEmpty("representation"),
                        row.valueOrEmpty("referenceClass"),
                        row.valueOrEmpty("referencedAttribute"));
            case "enumerateddata" -> readEnumerated(row);
            case "arraydata" ->
                new DataType.Array(row.name(), row.valueOrEmpty("dataType"), readCardinality(row), readEncoding(row));
            case "fixedrecorddata" -> readFixedRecord(row);
            case "variantrecorddata" -> readVariantRecord(row);
            default -> null;
        };
    }

    private static DataType readBasic(Element row) throws FomException {
        String name = row.name();
        Element size = row.stated("size");
        Element endian = row.stated("endian");
        return new DataType.Basic(
                name,
                size == null ? 0 : (int) size.number("the size of " + name, 0, Integer.MAX_VALUE),
                endian == null
                        ? ""
                        : Keywords.oneOf(endian.origin(), "the endian of " + name, endian.text, "Big", "Little"));
    }

    private static DataType readEnumerated(Element row) throws FomException {
        List<DataType.Enumerator> enumerators = new ArrayList<>();
        for (Element enumerator : row.all("enumerator")) {
            List<String> values = new ArrayList<>(1);
            for (Element value : enumerator.children()) {
                if (value.is("value") || value.is("values")) {
                    values.addAll(Keywords.words(value.text));
                }
            }
            enumerators.add(new DataType.Enumerator(enumerator.name(), values));
        }
        return new DataType.Enumerated(row.name(), row.valueOrEmpty("representation"), enumerators);
    }

    private static DataType readFixedRecord(Element row) throws FomException {
        List<DataType.Field> fields = new ArrayList<>();
        for (Element field : row.all("field")) {
            fields.add(new DataType.Field(field.name(), field.valueOrEmpty("dataType")));
        }
        return new DataType.FixedRecord(row.name(), readEncoding(row), fields);
    }

    private static DataType readVariantRecord(Element row) throws FomException {
        List<DataType.Alternative> alternatives = new ArrayList<>();
        for (Element alternative : row.all("alternative")) {
            Element enumerator = alternative.field("enumerator");
            List<String> enumerators = new ArrayList<>();
            for (String item : (enumerator == null ? "" : enumerator.text).split(",", -1)) {
                String word = Keywords.trim(item);
                if (!word.isEmpty()) {
                    enumerators.add(Keywords.spelled(word, "HLAother"));
                }
            }
            alternatives.add(new DataType.Alternative(
                    enumerators, alternative.valueOrEmpty("name"), alternative.valueOrEmpty("dataType")));
        }
        return new DataType.VariantRecord(
                row.name(),
                row.valueOrEmpty("discriminant"),
                row.valueOrEmpty("dataType"),
                readEncoding(row),
                alternatives);
    }

    private static String readCardinality(Element row) throws FomException {
        List<String> perDimension = new ArrayList<>();
        for (String word : Keywords.words(row.valueOrEmpty("cardinality").replace(" ", ""))) {
            perDimension.add(Keywords.spelled(word, "Dynamic"));
        }
        return String.join(",", perDimension);
    }

    private static String readEncoding(Element row) throws FomException {
        return Keywords.spelled(row.valueOrEmpty("encoding"), ENCODINGS);
    }
}
