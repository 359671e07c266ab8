package org.ordo.cli.values;

import java.util.List;
import java.util.stream.Stream;
import org.ordo.fom.DataType;

/** What datatypes are made of. */
public final class Parts {
    private Parts() {}

    /** The names of the datatypes that this one refers to directly. */
    public static List<String> of(DataType type) {
        if (type instanceof DataType.Simple simple) {
            return List.of(simple.representation());
        }
        if (type instanceof DataType.Reference reference) {
            return List.of(reference.representation());
        }
        if (type instanceof DataType.Enumerated enumerated) {
            return List.of(enumerated.representation());
        }
        if (type instanceof DataType.Array array) {
            return List.of(array.elementType());
        }
        if (type instanceof DataType.FixedRecord fixed) {
            return fixed.fields().stream().map(DataType.Field::dataType).toList();
        }
        if (type instanceof DataType.VariantRecord variant) {
            return Stream.concat(
                            Stream.of(variant.discriminantType()),
                            variant.alternatives().stream().map(DataType.Alternative::dataType))
                    .toList();
        }
        return List.of();
    }
}
