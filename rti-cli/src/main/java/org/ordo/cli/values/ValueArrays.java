package org.ordo.cli.values;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.ordo.fom.DataType;

/** Reads arrays in the standard's encodings and in those of the RPR FOM. Characters become text. */
final class ValueArrays {
    private static final String PADDING = "RPRpaddingTo";
    private static final Set<String> OCTETS = Set.of("HLAbyte", "HLAoctet", "Octet");

    private final Types types;
    private final ValueDecoder elements;

    ValueArrays(Types types, ValueDecoder elements) {
        this.types = types;
        this.elements = elements;
    }

    static boolean isCounted(DataType.Array array) {
        return array.encoding().equals("HLAvariableArray") || (array.encoding().isEmpty() && fixedLength(array) < 0);
    }

    static boolean isPadding(DataType type) {
        return type instanceof DataType.Array array && array.encoding().startsWith(PADDING);
    }

    /** @param last whether nothing follows the array in its value */
    Object read(DataType.Array array, Reader in, boolean last) throws Undecodable {
        if (array.cardinality().contains(",") && fixedLength(array) < 0) {
            throw new Undecodable(array.name() + " varies in several dimensions");
        }
        if (isCounted(array)) {
            return counted(array, in.count(), in);
        }
        return switch (array.encoding()) {
            case "", "HLAfixedArray" -> counted(array, fixedLength(array), in);
            case "RPRlengthlessArray" ->
                fixedLength(array) >= 0 ? counted(array, fixedLength(array), in) : rest(array, in, last);
            case "RPRnullTerminatedArray" -> terminated(array, in);
            case PADDING + "32Array", PADDING + "64Array" -> {
                in.align(array.encoding().contains("32") ? Integer.BYTES : Long.BYTES);
                yield List.of();
            }
            default -> throw new Undecodable("the encoding " + array.encoding() + " is unknown");
        };
    }

    private Object counted(DataType.Array array, long count, Reader in) throws Undecodable {
        if (count < 0) {
            throw new Undecodable(array.name() + " has no fixed length");
        }
        if (OCTETS.contains(array.elementType())) {
            return new Octets(in.take(count));
        }
        List<Object> items = new ArrayList<>();
        for (long i = 0; i < count; i++) {
            items.add(elements.read(array.elementType(), in, false));
        }
        return joined(array, items);
    }

    private Object rest(DataType.Array array, Reader in, boolean last) throws Undecodable {
        if (!last) {
            throw new Undecodable("the length of " + array.name() + " is not in its encoding");
        }
        if (OCTETS.contains(array.elementType())) {
            return new Octets(in.take(in.remaining()));
        }
        List<Object> items = new ArrayList<>();
        for (int boundary = types.boundary(array.elementType()); in.remaining() > 0; in.align(boundary)) {
            items.add(elements.read(array.elementType(), in, false));
        }
        return joined(array, items);
    }

    private Object terminated(DataType.Array array, Reader in) throws Undecodable {
        List<Object> items = new ArrayList<>();
        while (true) {
            Object item = elements.read(array.elementType(), in, false);
            if (item.equals(BigInteger.ZERO) || item.equals("\0")) {
                return joined(array, items);
            }
            items.add(item);
        }
    }

    private static Object joined(DataType.Array array, List<Object> items) {
        return ValueDecoder.isCharacter(array.elementType())
                ? items.stream().map(Object::toString).collect(Collectors.joining())
                : items;
    }

    /** The number of elements in all dimensions together, or -1 if it varies. */
    private static long fixedLength(DataType.Array array) {
        long length = 1;
        for (String dimension : array.cardinality().split(",", -1)) {
            if (!dimension.matches("[0-9]{1,9}")) {
                return -1;
            }
            length = Math.min(Integer.MAX_VALUE, length * Integer.parseInt(dimension));
        }
        return length;
    }
}
