package org.ordo.cli.fom;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ordo.cli.JobFailedException;
import org.ordo.cli.values.Parts;
import org.ordo.fom.DataType;
import org.ordo.fom.ObjectModel;
import org.ordo.lab.report.Json;
import org.ordo.lrc.settings.Spelling;

/** Datatypes as maps and lists. */
final class TypeOutline {
    private TypeOutline() {}

    /** Describes a datatype, and after it each one that it is made of. */
    static List<Map<String, Object>> withParts(ObjectModel model, String name) throws JobFailedException {
        if (model.dataType(name) == null) {
            throw new JobFailedException("The model has no datatype \"" + name + "\"."
                    + Spelling.hint(
                            name, model.dataTypes().stream().map(DataType::name).toList()));
        }
        List<Map<String, Object>> described = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        Deque<String> waiting = new ArrayDeque<>(List.of(name));
        while (!waiting.isEmpty()) {
            DataType type = model.dataType(waiting.remove());
            if (type != null && seen.add(type.name())) {
                described.add(describe(type));
                waiting.addAll(Parts.of(type));
            }
        }
        return described;
    }

    static Map<String, Object> describe(DataType type) {
        Map<String, Object> described = Json.object("name", type.name());
        described.putAll(details(type));
        return described;
    }

    private static Map<String, Object> details(DataType type) {
        if (type instanceof DataType.Basic basic) {
            return Json.object("kind", "basic", "bits", basic.sizeBits(), "endian", basic.endian());
        }
        if (type instanceof DataType.Simple simple) {
            return Json.object("kind", "simple", "representation", simple.representation(), "units", simple.units());
        }
        if (type instanceof DataType.Reference reference) {
            return Json.object(
                    "kind",
                    "reference",
                    "representation",
                    reference.representation(),
                    "class",
                    reference.referenceClass(),
                    "attribute",
                    reference.referencedAttribute());
        }
        if (type instanceof DataType.Enumerated enumerated) {
            return Json.object(
                    "kind",
                    "enumerated",
                    "representation",
                    enumerated.representation(),
                    "enumerators",
                    enumerated.enumerators().stream()
                            .map(each -> Json.object("name", each.name(), "values", each.values()))
                            .toList());
        }
        if (type instanceof DataType.Array array) {
            return Json.object(
                    "kind",
                    "array",
                    "datatype",
                    array.elementType(),
                    "cardinality",
                    array.cardinality(),
                    "encoding",
                    array.encoding());
        }
        if (type instanceof DataType.FixedRecord fixed) {
            return Json.object(
                    "kind",
                    "fixed_record",
                    "encoding",
                    fixed.encoding(),
                    "fields",
                    fixed.fields().stream()
                            .map(each -> Json.object("name", each.name(), "datatype", each.dataType()))
                            .toList());
        }
        DataType.VariantRecord variant = (DataType.VariantRecord) type;
        return Json.object(
                "kind",
                "variant_record",
                "discriminant",
                variant.discriminant(),
                "datatype",
                variant.discriminantType(),
                "encoding",
                variant.encoding(),
                "alternatives",
                variant.alternatives().stream()
                        .map(each -> Json.object(
                                "name", each.name(), "datatype", each.dataType(), "enumerators", each.enumerators()))
                        .toList());
    }
}
