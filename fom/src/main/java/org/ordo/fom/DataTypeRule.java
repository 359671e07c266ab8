package org.ordo.fom;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Joins two declarations of a datatype. Only what bears on the encoding has to agree. */
final class DataTypeRule implements Table.Rule<DataType> {
    private final boolean hla4;

    DataTypeRule(boolean hla4) {
        this.hla4 = hla4;
    }

    @Override
    public DataType join(Repeat repeat, DataType before, DataType now) throws FomException {
        String name = before.name();
        if (before instanceof DataType.Basic a && now instanceof DataType.Basic b) {
            if (a.sizeBits() != 0 && b.sizeBits() != 0) {
                repeat.agree("size", a.sizeBits(), b.sizeBits());
            }
            return new DataType.Basic(
                    name, Math.max(a.sizeBits(), b.sizeBits()), repeat.agreeText("endian", a.endian(), b.endian()));
        }
        if (before instanceof DataType.Simple a && now instanceof DataType.Simple b) {
            return new DataType.Simple(
                    name,
                    repeat.agreeText("representation", a.representation(), b.representation()),
                    a.units().isEmpty() ? b.units() : a.units());
        }
        if (before instanceof DataType.Reference a && now instanceof DataType.Reference b) {
            return new DataType.Reference(
                    name,
                    repeat.agreeText("representation", a.representation(), b.representation()),
                    repeat.agreeText("class", a.referenceClass(), b.referenceClass()),
                    repeat.agreeText("attribute", a.referencedAttribute(), b.referencedAttribute()));
        }
        if (before instanceof DataType.Array a && now instanceof DataType.Array b) {
            return new DataType.Array(
                    name,
                    repeat.agreeText("element type", a.elementType(), b.elementType()),
                    repeat.agreeText("cardinality", a.cardinality(), b.cardinality()),
                    repeat.agreeText("encoding", a.encoding(), b.encoding()));
        }
        if (before instanceof DataType.FixedRecord a && now instanceof DataType.FixedRecord b) {
            repeat.agreeText("fields", describe(a.fields()), describe(b.fields()));
            return new DataType.FixedRecord(
                    name,
                    repeat.agreeText("encoding", a.encoding(), b.encoding()),
                    a.fields().isEmpty() ? b.fields() : a.fields());
        }
        if (before instanceof DataType.Enumerated a && now instanceof DataType.Enumerated b) {
            return joinEnumerated(repeat, a, b);
        }
        if (before instanceof DataType.VariantRecord a && now instanceof DataType.VariantRecord b) {
            return joinVariantRecords(repeat, a, b);
        }
        throw repeat.conflict(
                "kind", before.getClass().getSimpleName(), now.getClass().getSimpleName());
    }

    private DataType joinEnumerated(Repeat repeat, DataType.Enumerated a, DataType.Enumerated b) throws FomException {
        return new DataType.Enumerated(
                a.name(),
                repeat.agreeText("representation", a.representation(), b.representation()),
                joinParts(
                        repeat,
                        "enumerator",
                        a.enumerators(),
                        b.enumerators(),
                        DataType.Enumerator::name,
                        enumerator -> String.join(",", enumerator.values())));
    }

    private DataType joinVariantRecords(Repeat repeat, DataType.VariantRecord a, DataType.VariantRecord b)
            throws FomException {
        return new DataType.VariantRecord(
                a.name(),
                repeat.agreeText("discriminant", a.discriminant(), b.discriminant()),
                repeat.agreeText("discriminant type", a.discriminantType(), b.discriminantType()),
                repeat.agreeText("encoding", a.encoding(), b.encoding()),
                joinParts(
                        repeat,
                        "alternative",
                        a.alternatives(),
                        b.alternatives(),
                        alternative -> String.join(",", alternative.enumerators()),
                        alternative -> alternative.name() + ": " + alternative.dataType()));
    }

    /** HLA 4 lets enumerations and variant records gain parts. */
    private <P> List<P> joinParts(
            Repeat repeat, String part, List<P> before, List<P> now, Function<P, String> key, Function<P, String> value)
            throws FomException {
        if (before.equals(now)) {
            return before;
        }
        Map<String, String> known = new LinkedHashMap<>();
        for (P each : before) {
            known.put(key.apply(each), value.apply(each));
        }
        Set<String> repeated = new LinkedHashSet<>();
        List<P> joined = new ArrayList<>(before);
        for (P each : now) {
            String name = key.apply(each);
            repeated.add(name);
            repeat.agree(part + " " + name + " as", known.get(name), value.apply(each));
            if (!known.containsKey(name)) {
                joined.add(each);
            }
        }
        if (!hla4) {
            repeat.requireSameParts(part, known.keySet(), repeated);
        }
        return joined;
    }

    private static String describe(List<DataType.Field> fields) {
        List<String> parts = new ArrayList<>();
        for (DataType.Field field : fields) {
            parts.add(field.name() + ": " + field.dataType());
        }
        return parts.isEmpty() ? "" : parts.toString();
    }
}
