package org.ordo.exec.mom;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ordo.fom.DataType;
import org.ordo.fom.Edition;
import org.ordo.fom.ObjectModel;
import org.ordo.net.wire.Invocation;
import org.ordo.net.wire.ServiceTitles;
import org.ordo.net.wire.Standard;

/** The parameters of HLAreportServiceInvocation, in each standard's form. */
final class ServiceReports {
    /** The Java types that HLAargumentType names otherwise. */
    private static final Map<String, String> ARGUMENT_TYPES = Map.ofEntries(
            Map.entry("", "Null"),
            Map.entry("boolean", "Boolean"),
            Map.entry("int", "Number"),
            Map.entry("long", "Number"),
            Map.entry("double", "Number"),
            Map.entry("byte[]", "UserSuppliedTag"),
            Map.entry("Set", "StringSet"),
            Map.entry("URL", "FomDesignator"),
            Map.entry("URL[]", "FomDesignatorSet"),
            Map.entry("String[]", "FomDesignatorSet"),
            Map.entry("FederateHandleSaveStatusPair[]", "FederateHandleSaveStatusPairSet"),
            Map.entry("FederateRestoreStatus[]", "FederateRestoreStatusSet"),
            Map.entry("FederationExecutionMemberInformationSet", "FederationExecutionMemberSet"));

    private ServiceReports() {}

    /** Read on first use, so that a federation without HLA 4 never loads its MIM. */
    private static final class Numbers {
        static final Map<String, Integer> BY_NAME = ((DataType.Enumerated) Objects.requireNonNull(
                        ObjectModel.standardMim(Edition.HLA_2025).dataType("HLAargumentType")))
                .enumerators().stream()
                        .collect(Collectors.toUnmodifiableMap(
                                DataType.Enumerator::name,
                                each -> Integer.valueOf(each.values().get(0))));
    }

    static byte[] service(Invocation invocation, Standard reader) {
        return Encoded.text(
                reader == Standard.HLA_2025 ? ServiceTitles.of(invocation.getService()) : invocation.getService());
    }

    static Map<String, byte[]> parameters(Invocation invocation, long serial, Standard reader) {
        Map<String, byte[]> parameters = new HashMap<>(Map.of(
                "HLAservice", service(invocation, reader),
                "HLAsuccessIndicator", Encoded.truth(!invocation.hasException()),
                "HLAexception", Encoded.text(invocation.getException()),
                "HLAserialNumber", Encoded.integer(serial & Integer.MAX_VALUE)));
        if (reader != Standard.HLA_2025) {
            parameters.put("HLAsuppliedArguments", Encoded.texts(invocation.getSuppliedArgumentsList()));
            parameters.put("HLAreturnedArguments", Encoded.texts(invocation.getReturnedArgumentsList()));
            return parameters;
        }
        parameters.put(
                "HLAserviceType",
                ByteBuffer.allocate(Short.BYTES)
                        .putShort((short) invocation.getGroup())
                        .array());
        parameters.put(
                "HLAsuppliedArguments",
                Encoded.list(IntStream.range(0, invocation.getSuppliedArgumentsCount())
                        .mapToObj(i -> argument(
                                at(invocation.getArgumentTypesList(), i, "String"),
                                at(invocation.getArgumentNamesList(), i, ""),
                                invocation.getSuppliedArguments(i)))));
        parameters.put(
                "HLAreturnedArgument",
                argument(invocation.getReturnedType(), "", at(invocation.getReturnedArgumentsList(), 0, "null")));
        return parameters;
    }

    /** A type that the MIM has no name for counts as the text that it is shown as. */
    private static byte[] argument(String javaType, String name, String value) {
        String type = javaType.endsWith("Factory") ? "FactoryClass" : ARGUMENT_TYPES.getOrDefault(javaType, javaType);
        int number = Objects.requireNonNull(Numbers.BY_NAME.get(Numbers.BY_NAME.containsKey(type) ? type : "String"));
        return Encoded.record(List.of(Encoded.integer(number), Encoded.text(name), Encoded.text(value)));
    }

    private static String at(List<String> texts, int index, String absent) {
        return index < texts.size() ? texts.get(index) : absent;
    }
}
