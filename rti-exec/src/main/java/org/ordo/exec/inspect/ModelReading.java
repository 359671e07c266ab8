package org.ordo.exec.inspect;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListValuedMap;
import org.apache.commons.collections4.multimap.ArrayListValuedHashMap;
import org.ordo.exec.state.Declarations;
import org.ordo.exec.state.FederationState;
import org.ordo.exec.state.Ledger;
import org.ordo.exec.state.Member;
import org.ordo.fom.Attribute;
import org.ordo.fom.DirectedTable;
import org.ordo.fom.InteractionClass;
import org.ordo.fom.ModelClass;
import org.ordo.fom.ObjectClass;
import org.ordo.fom.ObjectModel;
import org.ordo.fom.Parameter;
import org.ordo.net.wire.Fault;
import org.ordo.net.wire.ModuleFile;

/** Reads the object model together with the members' declarations. */
final class ModelReading {
    private static final String MOM_OBJECTS = "HLAobjectRoot.HLAmanager";

    private final FederationState state;
    private final ObjectModel model;

    ModelReading(FederationState state) {
        this.state = state;
        model = state.model();
    }

    static boolean isOfMom(ObjectClass objectClass) {
        return objectClass.name().startsWith(MOM_OBJECTS + ".");
    }

    /** Counts the instances that federates have registered. */
    long objects() {
        return model.objectClasses().stream()
                .filter(objectClass -> !isOfMom(objectClass))
                .mapToLong(objectClass -> state.objects().countOf(objectClass.handle()))
                .sum();
    }

    Model model() {
        return new Model(
                state.models().modules().stream().map(ModuleFile::getDesignator).toList(),
                entries(
                        model.objectClasses(),
                        List.of(Ledger.Count.UPDATES_SENT),
                        declarations -> declarations.publishedAttributes.keySet(),
                        declarations -> declarations.subscribedAttributes.keySet()),
                entries(
                        model.interactionClasses(),
                        List.of(Ledger.Count.INTERACTIONS_SENT, Ledger.Count.DIRECTED_SENT),
                        declarations -> withDirected(
                                declarations.publishedInteractions.keySet(), declarations.publishedDirected),
                        declarations -> withDirected(
                                declarations.subscribedInteractions.keySet(),
                                declarations.directedByOwnership,
                                declarations.directedUniversally)));
    }

    Model.Detail detail(String name) {
        ObjectClass objectClass = model.objectClass(name);
        if (objectClass != null) {
            List<Model.Attribute> attributes = objectClass.attributes().stream()
                    .mapToObj(handle -> attribute(objectClass, FederationState.attribute(objectClass, handle)))
                    .toList();
            return new Model.Detail(objectClass.name(), null, attributes, List.of());
        }
        InteractionClass interaction = model.interactionClass(name);
        if (interaction == null) {
            throw Fault.NAME_NOT_FOUND.because("The FOM has no class \"" + name + "\".");
        }
        List<Model.Parameter> parameters = new ArrayList<>();
        for (int handle : interaction.parameters().toArray()) {
            Parameter parameter = Objects.requireNonNull(interaction.parameter(handle));
            parameters.add(new Model.Parameter(parameter.name(), parameter.dataType()));
        }
        String category = TrafficReading.category(interaction.transportation(), interaction.timestampOrder(), model);
        return new Model.Detail(interaction.name(), category, List.of(), parameters);
    }

    private Model.Attribute attribute(ObjectClass objectClass, Attribute attribute) {
        return new Model.Attribute(
                attribute.name(),
                attribute.dataType(),
                TrafficReading.category(attribute.transportation(), attribute.timestampOrder(), model),
                who(declarations -> declarations.published(objectClass.handle()).contains(attribute.handle())),
                who(declarations ->
                        declarations.subscribed(objectClass.handle()).containsKey(attribute.handle())));
    }

    private static Set<Integer> withDirected(Set<Integer> plain, DirectedTable... tables) {
        Set<Integer> all = new HashSet<>(plain);
        for (DirectedTable table : tables) {
            table.byClass().values().forEach(classes -> all.addAll(classes.toList()));
        }
        return all;
    }

    private List<String> who(Predicate<Declarations> has) {
        return state.members().stream()
                .filter(member -> has.test(member.declarations()))
                .map(Member::name)
                .toList();
    }

    private <C extends ModelClass<C>> List<Model.Entry> entries(
            List<C> classes,
            List<Ledger.Count> messages,
            Function<Declarations, Set<Integer>> published,
            Function<Declarations, Set<Integer>> subscribed) {
        ListValuedMap<Integer, String> publishers = new ArrayListValuedHashMap<>();
        ListValuedMap<Integer, String> subscribers = new ArrayListValuedHashMap<>();
        Map<Integer, Long> sent = new HashMap<>();
        for (Member member : state.members()) {
            published.apply(member.declarations()).forEach(handle -> publishers.put(handle, member.name()));
            subscribed.apply(member.declarations()).forEach(handle -> subscribers.put(handle, member.name()));
            for (Ledger.Count kind : messages) {
                member.ledger()
                        .tally(kind)
                        .forEach((transportation, handle, count) -> sent.merge(handle, count, Long::sum));
            }
        }
        return classes.stream()
                .filter(each -> each.parent() == null)
                .flatMap(ModelReading::tree)
                .map(each -> new Model.Entry(
                        each.name(),
                        each instanceof ObjectClass ? state.objects().countOf(each.handle()) : null,
                        sent.getOrDefault(each.handle(), 0L),
                        List.copyOf(publishers.get(each.handle())),
                        List.copyOf(subscribers.get(each.handle()))))
                .toList();
    }

    private static <C extends ModelClass<C>> Stream<C> tree(C root) {
        return Stream.concat(Stream.of(root), root.children().stream().flatMap(ModelReading::tree));
    }
}
