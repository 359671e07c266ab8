package org.ordo.cli.fom;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordo.fom.Attribute;
import org.ordo.fom.DataType;
import org.ordo.fom.Dimension;
import org.ordo.fom.HandleSet;
import org.ordo.fom.InteractionClass;
import org.ordo.fom.ModelClass;
import org.ordo.fom.ObjectClass;
import org.ordo.fom.ObjectModel;
import org.ordo.fom.Parameter;
import org.ordo.fom.Switch;
import org.ordo.lab.report.Json;

/** A model as maps and lists, which are printed as JSON or as text. */
final class Outline {
    private final ObjectModel model;
    private final @Nullable ObjectModel hidden;

    /** @param hidden the MIM, if what it defines is to be left out */
    Outline(ObjectModel model, @Nullable ObjectModel hidden) {
        this.model = model;
        this.hidden = hidden;
    }

    Map<String, Object> counts() {
        return Json.object(
                "object_classes", objectClasses().count(),
                "attributes",
                        objectClasses()
                                .mapToLong(each -> attributes(each, false).size())
                                .sum(),
                "interaction_classes", interactionClasses().count(),
                "parameters",
                        interactionClasses()
                                .mapToLong(each -> parameters(each, false).size())
                                .sum(),
                "dimensions", dimensions().count(),
                "datatypes", dataTypes().count());
    }

    /** Each class has only the members that it adds. */
    Map<String, Object> whole(boolean withDataTypes) {
        return Json.object(
                "object_classes",
                        objectClasses().map(each -> describe(each, false)).toList(),
                "interaction_classes",
                        interactionClasses().map(each -> describe(each, false)).toList(),
                "dimensions", dimensions().map(Outline::describe).toList(),
                "update_rates",
                        model.updateRatesHz().entrySet().stream()
                                .map(rate -> Json.object("name", rate.getKey(), "hz", rate.getValue()))
                                .toList(),
                "enabled_switches",
                        Stream.of(Switch.values())
                                .filter(model.switches()::isEnabled)
                                .map(each -> each.name().toLowerCase(Locale.ROOT))
                                .toList(),
                "datatypes",
                        withDataTypes ? dataTypes().map(TypeOutline::describe).toList() : List.of());
    }

    /** These classes have their inherited members too. */
    Map<String, Object> ofClasses(List<ModelClass<?>> classes) {
        return Json.object(
                "object_classes",
                        model.objectClasses().stream()
                                .filter(classes::contains)
                                .map(each -> describe(each, true))
                                .toList(),
                "interaction_classes",
                        model.interactionClasses().stream()
                                .filter(classes::contains)
                                .map(each -> describe(each, true))
                                .toList());
    }

    private Stream<ObjectClass> objectClasses() {
        return model.objectClasses().stream()
                .filter(each -> hidden == null
                        || hidden.objectClass(each.name()) == null
                        || !attributes(each, false).isEmpty());
    }

    private Stream<InteractionClass> interactionClasses() {
        return model.interactionClasses().stream()
                .filter(each -> hidden == null
                        || hidden.interactionClass(each.name()) == null
                        || !parameters(each, false).isEmpty());
    }

    private Stream<Dimension> dimensions() {
        return model.dimensions().stream().filter(each -> hidden == null || hidden.dimension(each.name()) == null);
    }

    private Stream<DataType> dataTypes() {
        return model.dataTypes().stream().filter(each -> hidden == null || hidden.dataType(each.name()) == null);
    }

    private List<Attribute> attributes(ObjectClass objectClass, boolean inherited) {
        ObjectClass parent = objectClass.parent();
        return objectClass.attributeList().stream()
                .filter(each -> inherited
                        || ((parent == null || parent.attribute(each.handle()) == null)
                                && (hidden == null || !hidden.definesAttribute(each.handle()))))
                .toList();
    }

    private List<Parameter> parameters(InteractionClass interaction, boolean inherited) {
        InteractionClass parent = interaction.parent();
        return interaction.parameterList().stream()
                .filter(each -> inherited
                        || ((parent == null || parent.parameter(each.handle()) == null)
                                && (hidden == null || !hidden.definesParameter(each.handle()))))
                .toList();
    }

    private Map<String, Object> describe(ObjectClass objectClass, boolean inherited) {
        return Json.object(
                "name", objectClass.name(),
                "attributes",
                        attributes(objectClass, inherited).stream()
                                .map(this::describe)
                                .toList(),
                "directed_interactions",
                        objectClass.directedInteractions().stream()
                                .mapToObj(handle -> Objects.requireNonNull(model.interactionClass(handle))
                                        .name())
                                .sorted()
                                .toList());
    }

    private Map<String, Object> describe(Attribute attribute) {
        return Json.object(
                "name", attribute.name(),
                "datatype", attribute.dataType(),
                "transportation", transportation(attribute.transportation()),
                "order", order(attribute.timestampOrder()),
                "dimensions", names(attribute.dimensions()));
    }

    private Map<String, Object> describe(InteractionClass interaction, boolean inherited) {
        return Json.object(
                "name", interaction.name(),
                "transportation", transportation(interaction.transportation()),
                "order", order(interaction.timestampOrder()),
                "dimensions", names(interaction.dimensions()),
                "parameters",
                        parameters(interaction, inherited).stream()
                                .map(each -> Json.object("name", each.name(), "datatype", each.dataType()))
                                .toList());
    }

    private static Map<String, Object> describe(Dimension dimension) {
        return Json.object(
                "name", dimension.name(),
                "datatype", dimension.dataType(),
                "upper_bound", dimension.upperBound(),
                "default_range", Objects.toString(dimension.defaultRange(), "Excluded"));
    }

    private String transportation(int handle) {
        return Objects.requireNonNull(model.transportation(handle)).name();
    }

    private static String order(boolean timestampOrder) {
        return timestampOrder ? "TimeStamp" : "Receive";
    }

    private List<String> names(HandleSet dimensions) {
        return dimensions.stream()
                .mapToObj(handle ->
                        Objects.requireNonNull(model.dimension(handle)).name())
                .sorted()
                .toList();
    }
}
