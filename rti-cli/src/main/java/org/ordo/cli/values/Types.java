package org.ordo.cli.values;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ordo.fom.DataType;
import org.ordo.fom.ObjectModel;

/** What decoding needs to know of a model's datatypes, worked out once for each. */
final class Types {
    static final String EXTENDABLE = "HLAextendableVariantRecord";
    static final String RPR_EXTENDED = "RPRextendedVariantRecord";

    private static final int MAX_DEPTH = 100;
    private static final Pattern RANGE = Pattern.compile("\\[\\s*(\\S+?)\\s*\\.\\.\\s*(\\S+?)\\s*]");

    private final ObjectModel model;
    private final Map<String, Integer> boundaries = new HashMap<>();
    private final Map<String, Map<BigInteger, String>> enumerators = new HashMap<>();

    Types(ObjectModel model) {
        this.model = model;
    }

    DataType get(String name) throws Undecodable {
        DataType type = find(name);
        if (type == null) {
            throw new Undecodable("no module defines " + name);
        }
        return type;
    }

    /** The octet boundary value of IEEE 1516.2. */
    int boundary(String name) {
        return boundary(name, 0);
    }

    /** The boundary at which any of a variant record's alternatives begins. */
    int alternativeBoundary(DataType.VariantRecord variant) {
        return variant.encoding().equals(EXTENDABLE)
                ? Long.BYTES
                : variant.alternatives().stream()
                        .mapToInt(each -> boundary(each.dataType()))
                        .max()
                        .orElse(1);
    }

    @Nullable
    String enumerator(DataType.Enumerated type, Object value) {
        return enumerators.computeIfAbsent(type.name(), unused -> byValue(type)).get(value);
    }

    /** The alternative that a discriminant selects, if any. */
    Optional<DataType.Alternative> select(DataType.VariantRecord variant, String enumerator) {
        return variant.alternatives().stream()
                .filter(each -> each.enumerators().stream()
                        .anyMatch(listed -> listed.equals(enumerator) || inRange(variant, listed, enumerator)))
                .findFirst()
                .or(() -> variant.alternatives().stream()
                        .filter(each -> each.enumerators().contains("HLAother"))
                        .findFirst());
    }

    /** A range holds the enumerators that stand between its ends in their table. */
    private boolean inRange(DataType.VariantRecord variant, String listed, String enumerator) {
        Matcher range = RANGE.matcher(listed);
        if (!range.matches() || !(find(variant.discriminantType()) instanceof DataType.Enumerated type)) {
            return false;
        }
        List<String> names =
                type.enumerators().stream().map(DataType.Enumerator::name).toList();
        int first = names.indexOf(range.group(1));
        int index = names.indexOf(enumerator);
        return 0 <= first && first <= index && index <= names.indexOf(range.group(2));
    }

    private @Nullable DataType find(String name) {
        DataType type = model.dataType(name);
        return type == null ? Scalars.byName(name) : type;
    }

    private int boundary(String name, int depth) {
        // The first entry ends the descent of a type that contains itself.
        Integer known = boundaries.putIfAbsent(name, 1);
        DataType type = known == null && depth < MAX_DEPTH ? find(name) : null;
        if (type == null) {
            return Objects.requireNonNullElse(known, 1);
        }
        int boundary = ownBoundary(type);
        for (String part : Parts.of(type)) {
            boundary = Math.max(boundary, boundary(part, depth + 1));
        }
        boundaries.put(name, boundary);
        return boundary;
    }

    private static int ownBoundary(DataType type) {
        if (type instanceof DataType.Basic basic) {
            int octets = Math.max(1, basic.sizeBits() / Byte.SIZE);
            return Integer.highestOneBit(2 * octets - 1);
        }
        if (type instanceof DataType.Array array) {
            return ValueArrays.isCounted(array) ? Integer.BYTES : 1;
        }
        if (type instanceof DataType.VariantRecord variant) {
            return switch (variant.encoding()) {
                case EXTENDABLE -> Long.BYTES;
                case RPR_EXTENDED -> Integer.BYTES;
                default -> 1;
            };
        }
        return 1;
    }

    private static Map<BigInteger, String> byValue(DataType.Enumerated type) {
        Map<BigInteger, String> names = new HashMap<>();
        for (DataType.Enumerator enumerator : type.enumerators()) {
            for (String value : enumerator.values()) {
                if (value.matches("[+-]?[0-9]+")) {
                    names.putIfAbsent(new BigInteger(value), enumerator.name());
                } else if (value.matches("0[xX]\\p{XDigit}+")) {
                    names.putIfAbsent(new BigInteger(value.substring(2), 16), enumerator.name());
                }
            }
        }
        return names;
    }
}
