package org.ordo.fom;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An object class, with all that it inherits. */
public final class ObjectClass extends ModelClass<ObjectClass> {
    private final Declared declared;
    private final Index<Attribute> attributes;
    private final HandleSet attributeHandles;
    private final HandleSet dimensions;
    private final HandleSet directedInteractions;

    /** What the class adds to its superclass. The attributes have only their own dimensions. */
    record Declared(List<Attribute> attributes, HandleSet dimensions, HandleSet directedInteractions) {}

    ObjectClass(int handle, String simpleName, @Nullable ObjectClass parent, Declared declared) {
        super(handle, simpleName, parent);
        this.declared = declared;
        dimensions = parent == null ? declared.dimensions() : parent.dimensions.union(declared.dimensions());
        directedInteractions = parent == null
                ? declared.directedInteractions()
                : parent.directedInteractions.union(declared.directedInteractions());
        if (parent != null
                && declared.attributes().isEmpty()
                && declared.dimensions().isEmpty()) {
            attributes = parent.attributes;
            attributeHandles = parent.attributeHandles;
        } else {
            List<Attribute> all = new ArrayList<>(parent == null ? List.of() : parent.attributes.all());
            all.addAll(declared.attributes());
            for (int i = 0; i < all.size() && !dimensions.isEmpty(); i++) {
                all.set(i, all.get(i).alsoIn(dimensions));
            }
            attributes = new Index<>(all);
            attributeHandles = attributes.handles();
        }
    }

    /** Includes the inherited ones. */
    public HandleSet attributes() {
        return attributeHandles;
    }

    /** In their order of declaration, the inherited ones first. */
    public List<Attribute> attributeList() {
        return attributes.all();
    }

    public @Nullable Attribute attribute(int handle) {
        return attributes.get(handle);
    }

    /** Also takes the older spellings of the privilege to delete. */
    public @Nullable Attribute attribute(String name) {
        Attribute found = attributes.get(name);
        return found == null && Keywords.isPrivilegeToDelete(name)
                ? attributes.get(Keywords.PRIVILEGE_TO_DELETE)
                : found;
    }

    /** Returns the dimensions that HLA 4 modules declare on this class and its superclasses. */
    public HandleSet dimensions() {
        return dimensions;
    }

    /** Returns those too that modules of the older formats give its attributes one by one. */
    public HandleSet availableDimensions() {
        return attributes.all().stream().map(Attribute::dimensions).reduce(dimensions, HandleSet::union);
    }

    /** Returns the interaction classes that may be directed at instances of this class (HLA 4). */
    public HandleSet directedInteractions() {
        return directedInteractions;
    }

    Declared declared() {
        return declared;
    }
}
