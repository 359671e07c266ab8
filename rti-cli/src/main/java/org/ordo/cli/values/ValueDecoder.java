package org.ordo.cli.values;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ordo.fom.DataType;
import org.ordo.fom.ObjectModel;
import org.ordo.lab.report.Json;

/**
 * Decodes values by a model's datatypes, as IEEE 1516.2 encodes them. Records become maps, arrays lists or text, and
 * scalars numbers, booleans or words.
 */
public final class ValueDecoder {
    private final Types types;
    private final ValueArrays arrays;

    public ValueDecoder(ObjectModel model) {
        types = new Types(model);
        arrays = new ValueArrays(types, this);
    }

    /** Never fails: bytes that are no value of the type come back as a map with the bytes and the cause. */
    public Object decode(String dataType, byte[] bytes) {
        if (dataType.equals("NA")) {
            return new Octets(bytes);
        }
        try {
            Reader in = new Reader(bytes);
            Object value = read(dataType, in, true);
            // Some encoders pad a whole value to its boundary.
            in.align(types.boundary(dataType));
            if (in.remaining() > 0) {
                throw new Undecodable(in.remaining() + " bytes are left over");
            }
            return value;
        } catch (Undecodable e) {
            return Json.object("undecoded", new Octets(bytes), "cause", "not " + dataType + ": " + e.getMessage());
        }
    }

    static boolean isCharacter(String dataType) {
        return dataType.equals("HLAASCIIchar") || dataType.equals("HLAunicodeChar");
    }

    /** @param last whether nothing follows in the value, which is what ends an array that has no length */
    Object read(String dataType, Reader in, boolean last) throws Undecodable {
        in.enter();
        in.align(types.boundary(dataType));
        Object value = read(types.get(dataType), in, last);
        in.leave();
        return value;
    }

    private Object read(DataType type, Reader in, boolean last) throws Undecodable {
        if (type instanceof DataType.Basic basic) {
            return Scalars.read(basic, in);
        }
        if (type instanceof DataType.Array array) {
            return arrays.read(array, in, last);
        }
        if (type instanceof DataType.FixedRecord fixed) {
            return readFields(fixed, in, last);
        }
        if (type instanceof DataType.VariantRecord variant) {
            return readVariant(variant, in, last);
        }
        Object value = read(Parts.of(type).get(0), in, last);
        if (type instanceof DataType.Enumerated enumerated) {
            String name = types.enumerator(enumerated, value);
            if (name == null) {
                return value;
            }
            return type.name().equals("HLAboolean") ? name.equals("HLAtrue") : new Word(name);
        }
        return isCharacter(type.name()) && value instanceof BigInteger code
                ? String.valueOf((char) code.intValue())
                : value;
    }

    private Map<String, Object> readFields(DataType.FixedRecord fixed, Reader in, boolean last) throws Undecodable {
        requireEncoding(fixed.encoding(), "HLAfixedRecord");
        Map<String, Object> fields = new LinkedHashMap<>();
        int left = fixed.fields().size();
        for (DataType.Field field : fixed.fields()) {
            Object value = read(field.dataType(), in, --left == 0 && last);
            if (!ValueArrays.isPadding(types.get(field.dataType()))) {
                fields.put(field.name(), value);
            }
        }
        return fields;
    }

    private Map<String, Object> readVariant(DataType.VariantRecord variant, Reader in, boolean last)
            throws Undecodable {
        requireEncoding(variant.encoding(), "HLAvariantRecord", Types.EXTENDABLE, Types.RPR_EXTENDED);
        Object discriminant = read(variant.discriminantType(), in, false);
        Map<String, Object> fields = Json.object(variant.discriminant(), discriminant);
        String enumerator = discriminant instanceof Boolean truth ? "HLA" + truth : discriminant.toString();
        DataType.Alternative chosen = types.select(variant, enumerator)
                .filter(each -> !each.dataType().isEmpty())
                .orElse(null);
        if (variant.encoding().equals(Types.EXTENDABLE) || variant.encoding().equals(Types.RPR_EXTENDED)) {
            int length = in.count();
            in.align(types.alternativeBoundary(variant));
            byte[] bytes = in.take(length);
            if (chosen != null) {
                fields.put(chosen.name(), read(chosen.dataType(), in.within(bytes), true));
            } else if (length > 0) {
                fields.put("unknown", new Octets(bytes));
            }
        } else if (chosen != null) {
            in.align(types.alternativeBoundary(variant));
            fields.put(chosen.name(), read(chosen.dataType(), in, last));
        }
        return fields;
    }

    private static void requireEncoding(String encoding, String... known) throws Undecodable {
        if (!encoding.isEmpty() && !List.of(known).contains(encoding)) {
            throw new Undecodable("the encoding " + encoding + " is unknown");
        }
    }
}
