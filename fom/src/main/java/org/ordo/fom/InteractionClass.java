package org.ordo.fom;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An interaction class, with all that it inherits. */
public final class InteractionClass extends ModelClass<InteractionClass> {
    private final Declared declared;
    private final Index<Parameter> parameters;
    private final HandleSet parameterHandles;

    /** The parameters are those that the class adds; the dimensions are all that are available to it. */
    record Declared(List<Parameter> parameters, int transportation, boolean timestampOrder, HandleSet dimensions) {}

    InteractionClass(int handle, String simpleName, @Nullable InteractionClass parent, Declared declared) {
        super(handle, simpleName, parent);
        this.declared = declared;
        if (parent != null && declared.parameters().isEmpty()) {
            parameters = parent.parameters;
            parameterHandles = parent.parameterHandles;
        } else {
            List<Parameter> all = new ArrayList<>(parent == null ? List.of() : parent.parameters.all());
            all.addAll(declared.parameters());
            parameters = new Index<>(all);
            parameterHandles = parameters.handles();
        }
    }

    /** Includes the inherited ones. */
    public HandleSet parameters() {
        return parameterHandles;
    }

    /** In their order of declaration, the inherited ones first. */
    public List<Parameter> parameterList() {
        return parameters.all();
    }

    public @Nullable Parameter parameter(int handle) {
        return parameters.get(handle);
    }

    public @Nullable Parameter parameter(String name) {
        return parameters.get(name);
    }

    /** Returns this class or its closest superclass among those given, or null. */
    public @Nullable InteractionClass closestIn(HandleSet classes) {
        InteractionClass each = this;
        while (each != null && !classes.contains(each.handle())) {
            each = each.parent();
        }
        return each;
    }

    public int transportation() {
        return declared.transportation();
    }

    public boolean timestampOrder() {
        return declared.timestampOrder();
    }

    /** Returns the available dimensions: its own, and those that HLA 4 modules declare on its superclasses. */
    public HandleSet dimensions() {
        return declared.dimensions();
    }

    Declared declared() {
        return declared;
    }
}
