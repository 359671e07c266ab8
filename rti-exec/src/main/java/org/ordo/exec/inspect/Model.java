package org.ordo.exec.inspect;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The merged object model and its use. A class comes before its subclasses. */
public record Model(List<String> modules, List<Entry> objectClasses, List<Entry> interactionClasses) {
    /**
     * A class, with the federates that have declared exactly it.
     *
     * @param instances null for an interaction class
     * @param sent the updates or interactions of the federates that are joined now
     */
    public record Entry(
            String name, @Nullable Integer instances, long sent, List<String> publishers, List<String> subscribers) {}

    /** One class with its attributes or parameters, inherited ones too. Only an interaction class has a category. */
    public record Detail(
            String name, @Nullable String category, List<Attribute> attributes, List<Parameter> parameters) {}

    /** An attribute, with the category that the FOM gives it. */
    public record Attribute(
            String name, String dataType, String category, List<String> publishers, List<String> subscribers) {}

    /** A parameter. */
    public record Parameter(String name, String dataType) {}
}
