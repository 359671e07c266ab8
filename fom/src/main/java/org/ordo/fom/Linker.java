package org.ordo.fom;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ordo.fom.ClassTree.Node;
import org.ordo.fom.Declarations.Delivery;
import org.ordo.fom.Declarations.Extent;
import org.ordo.fom.Declarations.Member;
import org.ordo.fom.Declarations.Row;

/** Gives out handles and resolves references, once all modules are merged, so that their order does not matter. */
final class Linker {
    private static final String DIMENSION = "dimension";
    private static final String TRANSPORTATION = "transportation";

    private final Merger merged;
    private final Map<String, Integer> handles;
    /** Of what the modules declare; handles may have been given to more. */
    private final Set<String> keys = new HashSet<>();

    private final Map<String, Transportation> transportations = new LinkedHashMap<>();
    private final Set<String> undefinedDataTypes = new HashSet<>();

    Linker(Merger merged, Map<String, Integer> givenHandles) {
        this.merged = merged;

        for (ClassTree tree : List.of(merged.objects, merged.interactions)) {
            for (Node node : tree.nodes()) {
                keys.add(Handles.key(tree.kind.noun, node.name));
                for (Member member : node.members.values()) {
                    keys.add(memberKey(tree.kind, node, member));
                }
            }
        }
        for (Row<Extent> dimension : merged.dimensions.rows()) {
            keys.add(Handles.key(DIMENSION, dimension.name()));
        }
        for (Row<Boolean> transportation : merged.transportations.rows()) {
            keys.add(Handles.key(TRANSPORTATION, transportation.name()));
        }
        handles = Handles.assign(keys, givenHandles);
    }

    ObjectModel link(List<Merger.Input> inputs) throws FomException {
        for (Transportation builtIn : Transportation.BUILT_IN) {
            transportations.put(builtIn.name(), builtIn);
        }
        for (Row<Boolean> row : merged.transportations.rows()) {
            int handle = handle(Handles.key(TRANSPORTATION, row.name()));
            transportations.putIfAbsent(row.name(), new Transportation(handle, row.name(), row.value()));
        }
        Map<String, Double> updateRatesHz = new LinkedHashMap<>();
        for (Row<Double> rate : merged.updateRatesHz.rows()) {
            updateRatesHz.put(rate.name(), rate.value());
        }
        ObjectModel.Tables tables = new ObjectModel.Tables(
                objectClasses(),
                interactionClasses(),
                dimensions(),
                List.copyOf(transportations.values()),
                updateRatesHz,
                merged.switches());
        Map<String, DataType> dataTypes = new LinkedHashMap<>();
        for (Row<DataType> row : merged.dataTypes.rows()) {
            dataTypes.put(row.name(), row.value());
            for (String used : typesUsedBy(row.value())) {
                dataType(used, row.origin());
            }
        }
        return new ObjectModel(
                tables, new ObjectModel.Provenance(inputs, handles, dataTypes, List.copyOf(merged.warnings)));
    }

    private List<Dimension> dimensions() throws FomException {
        List<Dimension> dimensions = new ArrayList<>();
        for (Row<Extent> row : merged.dimensions.rows()) {
            long upperBound = Objects.requireNonNullElse(row.value().upperBound(), Dimension.UNBOUNDED);
            Range range = row.value().defaultRange();
            if (range != null && range.upper() > upperBound) {
                throw row.origin()
                        .inconsistent("the default range " + range + " of dimension " + row.name()
                                + " goes beyond its upper bound " + upperBound);
            }
            dimensions.add(new Dimension(
                    handle(Handles.key(DIMENSION, row.name())),
                    row.name(),
                    dataType(row.value().dataType(), row.origin()),
                    upperBound,
                    range == null || range.upper() == 0 ? null : range));
        }
        return dimensions;
    }

    private List<ObjectClass> objectClasses() throws FomException {
        Map<Node, ObjectClass> classes = new LinkedHashMap<>();
        for (Node node : merged.objects.nodes()) {
            List<Attribute> attributes = new ArrayList<>();
            for (Member member : node.members.values()) {
                attributes.add(new Attribute(
                        memberHandle(ClassKind.OBJECT, node, member),
                        member.name(),
                        dataType(member.dataType(), member.origin()),
                        transportation(member.delivery(), member.origin()),
                        Keywords.TIMESTAMP.equals(member.delivery().order()),
                        available(member.delivery(), member.origin())));
            }
            List<Integer> directed = new ArrayList<>();
            for (Map.Entry<String, Origin> interaction : node.directedInteractions.entrySet()) {
                directed.add(reference(ClassKind.INTERACTION.noun, interaction.getKey(), interaction.getValue()));
            }
            ObjectClass.Declared declared =
                    new ObjectClass.Declared(attributes, available(node.delivery, node.origin), toSet(directed));
            int handle = handle(Handles.key(ClassKind.OBJECT.noun, node.name));
            classes.put(node, new ObjectClass(handle, node.simpleName, classes.get(node.parent), declared));
        }
        return List.copyOf(classes.values());
    }

    private List<InteractionClass> interactionClasses() throws FomException {
        Map<Node, InteractionClass> classes = new LinkedHashMap<>();
        for (Node node : merged.interactions.nodes()) {
            List<Parameter> parameters = new ArrayList<>();
            for (Member member : node.members.values()) {
                int handle = memberHandle(ClassKind.INTERACTION, node, member);
                parameters.add(new Parameter(handle, member.name(), dataType(member.dataType(), member.origin())));
            }
            HandleSet dimensions = available(node.delivery, node.origin);
            for (Node above = node.parent; above != null; above = above.parent) {
                dimensions = dimensions.union(dimensionHandles(above.bequeathedDimensions, above.origin));
            }
            InteractionClass.Declared declared = new InteractionClass.Declared(
                    parameters,
                    transportation(node.delivery, node.origin),
                    Keywords.TIMESTAMP.equals(node.delivery.order()),
                    dimensions);
            int handle = handle(Handles.key(ClassKind.INTERACTION.noun, node.name));
            classes.put(node, new InteractionClass(handle, node.simpleName, classes.get(node.parent), declared));
        }
        return List.copyOf(classes.values());
    }

    private int memberHandle(ClassKind kind, Node node, Member member) throws FomException {
        Member inherited = node.inherited(member.name());
        if (inherited != null) {
            throw member.origin()
                    .inconsistent(kind.noun + " " + node.name + " declares " + kind.memberNoun + " " + member.name()
                            + ", which it already inherits from the declaration in " + inherited.origin());
        }
        return handle(memberKey(kind, node, member));
    }

    private static String memberKey(ClassKind kind, Node node, Member member) {
        // A member's name may hold a dot, but no class name holds two in a row.
        return Handles.key(kind.memberNoun, node.name + ".." + member.name());
    }

    private int handle(String key) {
        return Objects.requireNonNull(handles.get(key), key);
    }

    private int reference(String kind, String name, Origin origin) throws FomException {
        String key = Handles.key(kind, name);
        if (!keys.contains(key)) {
            throw undefined(kind, name, origin);
        }
        return handle(key);
    }

    private int transportation(Delivery delivery, Origin origin) throws FomException {
        String name = Objects.requireNonNullElse(delivery.transportation(), Keywords.RELIABLE);
        Transportation transportation = transportations.get(name);
        if (transportation == null) {
            throw origin.inconsistent("no module defines transportation " + name + "; there are "
                    + String.join(", ", transportations.keySet()));
        }
        return transportation.handle();
    }

    private HandleSet available(Delivery delivery, Origin origin) throws FomException {
        HandleSet dimensions = dimensionHandles(delivery.dimensions(), origin);
        String spaceName = delivery.routingSpace();
        if (spaceName == null) {
            return dimensions;
        }
        Row<List<String>> space = merged.routingSpaces.get(spaceName);
        if (space == null) {
            throw undefined("routing space", spaceName, origin);
        }
        return dimensions.union(dimensionHandles(space.value(), origin));
    }

    private HandleSet dimensionHandles(Collection<String> names, Origin origin) throws FomException {
        List<Integer> dimensions = new ArrayList<>();
        for (String name : names) {
            dimensions.add(reference(DIMENSION, name, origin));
        }
        return toSet(dimensions);
    }

    private static HandleSet toSet(List<Integer> handles) {
        return handles.isEmpty() ? HandleSet.EMPTY : HandleSet.of(handles);
    }

    private static FomException undefined(String kind, String name, Origin origin) {
        return origin.inconsistent("no module defines " + kind + " " + name);
    }

    /** An RTI passes values on without decoding them, so an undefined datatype stops nothing. */
    private String dataType(@Nullable String name, Origin origin) {
        if (name == null || name.isEmpty() || name.equals(Keywords.NOT_APPLICABLE)) {
            return Keywords.NOT_APPLICABLE;
        }
        if (merged.dataTypes.get(name) == null && undefinedDataTypes.add(name)) {
            merged.warnings.add(origin.say("no module defines datatype " + name));
        }
        return name;
    }

    private static List<String> typesUsedBy(DataType type) {
        List<String> used = new ArrayList<>();
        if (type instanceof DataType.Simple simple) {
            used.add(simple.representation());
        } else if (type instanceof DataType.Reference reference) {
            used.add(reference.representation());
        } else if (type instanceof DataType.Enumerated enumerated) {
            used.add(enumerated.representation());
        } else if (type instanceof DataType.Array array) {
            used.add(array.elementType());
        } else if (type instanceof DataType.FixedRecord fixed) {
            for (DataType.Field field : fixed.fields()) {
                used.add(field.dataType());
            }
        } else if (type instanceof DataType.VariantRecord variant) {
            used.add(variant.discriminantType());
            for (DataType.Alternative alternative : variant.alternatives()) {
                used.add(alternative.dataType());
            }
        }
        return used;
    }
}
