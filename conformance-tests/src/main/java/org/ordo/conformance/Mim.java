package org.ordo.conformance;

import static org.ordo.conformance.Checks.present;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The names and types of the standard MIMs, against which the MOM's classes and values are checked. */
public final class Mim {
    private static final Map<Api, Map<String, Entry>> ENTRIES =
            Map.of(Api.HLA_2010, load("mim.txt"), Api.HLA_2025, load("mim-2025.txt"));

    private Mim() {}

    /**
     * A class or a datatype.
     *
     * @param details an interaction's dimensions, a simple type's representation or an array's element type
     * @param members the datatypes of attributes, parameters or fields, or the values of enumerators, by name
     */
    public record Entry(String kind, String name, List<String> details, Map<String, String> members) {}

    /** The entries of the 2010 MIM. */
    public static List<Entry> all(String kind) {
        return all(Api.HLA_2010, kind);
    }

    public static List<Entry> all(Api api, String kind) {
        return entries(api).values().stream()
                .filter(entry -> entry.kind().equals(kind))
                .toList();
    }

    /** The datatypes of an {@code object} or {@code interaction} class's members, inherited ones too. */
    public static Map<String, String> members(Api api, String kind, String path) {
        Map<String, String> members = new LinkedHashMap<>();
        for (Entry entry : all(api, kind)) {
            if ((path + ".").startsWith(entry.name() + ".")) {
                members.putAll(entry.members());
            }
        }
        return members;
    }

    public static Entry datatype(Api api, String name) {
        return present(entries(api).get(name), "the MIM's datatype " + name);
    }

    private static Map<String, Entry> entries(Api api) {
        return present(ENTRIES.get(api), "the MIM");
    }

    /** A MIM as a user would supply it: the standard's content, and further object classes. */
    public static String module(String... objectClasses) {
        String privilege = Fom.typedAttribute(Fom.PRIVILEGE, "HLAtoken", Fom.delivery("HLAreliable", "TimeStamp"));
        return Fom.module(
                "KitMIM",
                Fom.element(
                        "objects",
                        Fom.objectClass(
                                "HLAobjectRoot", privilege, classes("object", ""), String.join("", objectClasses))),
                Fom.element(
                        "interactions",
                        Fom.interactionClass(
                                "HLAinteractionRoot",
                                Fom.delivery("HLAreliable", "TimeStamp"),
                                classes("interaction", ""))),
                Fom.element(
                        "dimensions",
                        Fom.dimension("HLAfederate", Integer.MAX_VALUE, "Excluded"),
                        Fom.dimension("HLAserviceGroup", 7, "Excluded")),
                Fom.element(
                        "transportations",
                        Fom.named("transportation", "HLAreliable", Fom.element("reliable", "Yes")),
                        Fom.named("transportation", "HLAbestEffort", Fom.element("reliable", "No"))),
                datatypes());
    }

    private static String classes(String kind, String prefix) {
        StringBuilder xml = new StringBuilder();
        for (Entry entry : all(kind)) {
            if (entry.name().startsWith(prefix) && entry.name().indexOf('.', prefix.length()) < 0) {
                String name = entry.name().substring(prefix.length());
                String delivery =
                        Fom.delivery("HLAreliable", "Receive", entry.details().toArray(String[]::new));
                String subclasses = classes(kind, entry.name() + ".");
                xml.append(
                        kind.equals("object")
                                ? Fom.objectClass(
                                        name,
                                        join(
                                                entry,
                                                member -> Fom.typedAttribute(
                                                        member.getKey(), member.getValue(), delivery)),
                                        subclasses)
                                : Fom.interactionClass(
                                        name, delivery, members(entry, "parameter", "dataType"), subclasses));
            }
        }
        return xml.toString();
    }

    private static String datatypes() {
        String basics = Stream.of("HLAoctet", "HLAoctetPairBE", "HLAinteger32BE", "HLAinteger64BE", "HLAfloat64BE")
                .map(name -> Fom.named("basicData", name))
                .collect(Collectors.joining());
        String token = Fom.named("arrayData", "HLAtoken", array("HLAbyte", "0", "HLAfixedArray"));
        return Fom.element(
                "dataTypes",
                Fom.element("basicDataRepresentations", basics),
                Fom.element(
                        "simpleDataTypes",
                        table(
                                "simple",
                                "simpleData",
                                type -> Fom.element(
                                        "representation", type.details().get(0)))),
                Fom.element(
                        "enumeratedDataTypes",
                        table(
                                "enum",
                                "enumeratedData",
                                type -> Fom.element("representation", "HLAinteger32BE")
                                        + members(type, "enumerator", "value"))),
                Fom.element(
                        "arrayDataTypes",
                        token,
                        table(
                                "array",
                                "arrayData",
                                type -> array(type.details().get(0), "Dynamic", "HLAvariableArray"))),
                Fom.element(
                        "fixedRecordDataTypes",
                        table(
                                "record",
                                "fixedRecordData",
                                type -> Fom.element("encoding", "HLAfixedRecord")
                                        + members(type, "field", "dataType"))));
    }

    private static String array(String element, String cardinality, String encoding) {
        return Fom.element("dataType", element)
                + Fom.element("cardinality", cardinality)
                + Fom.element("encoding", encoding);
    }

    private static String table(String kind, String tag, Function<Entry, String> content) {
        return all(kind).stream()
                .map(type -> Fom.named(tag, type.name(), content.apply(type)))
                .collect(Collectors.joining());
    }

    private static String members(Entry entry, String tag, String valueTag) {
        return join(entry, member -> Fom.named(tag, member.getKey(), Fom.element(valueTag, member.getValue())));
    }

    private static String join(Entry entry, Function<Map.Entry<String, String>, String> xml) {
        return entry.members().entrySet().stream().map(xml).collect(Collectors.joining());
    }

    private static Map<String, Entry> load(String resource) {
        Map<String, Entry> entries = new LinkedHashMap<>();
        Map<String, String> members = new LinkedHashMap<>();
        for (String line : Resources.lines(resource)) {
            List<String> words = List.of(line.strip().split(" ", -1));
            if (line.startsWith(" ")) {
                members.put(words.get(0), words.get(1));
            } else {
                members = new LinkedHashMap<>();
                String key = words.get(1).startsWith("HLAmanager") ? words.get(0) + " " + words.get(1) : words.get(1);
                entries.put(key, new Entry(words.get(0), words.get(1), words.subList(2, words.size()), members));
            }
        }
        return entries;
    }
}
