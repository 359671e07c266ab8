package org.ordo.fom;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What object classes and interaction classes share: a place in a tree. */
public abstract sealed class ModelClass<C extends ModelClass<C>> implements Named
        permits ObjectClass, InteractionClass {
    private final int handle;
    private final String simpleName;
    private final String name;
    private final @Nullable C parent;
    private final List<C> children = new ArrayList<>();
    private final List<C> childrenView = Collections.unmodifiableList(children);

    /** The handles from the root down to this class. */
    private final int[] lineage;

    ModelClass(int handle, String simpleName, @Nullable C parent) {
        this.handle = handle;
        this.simpleName = simpleName;
        this.parent = parent;
        ModelClass<C> above = parent;
        name = above == null ? simpleName : above.name + "." + simpleName;
        lineage = above == null ? new int[1] : Arrays.copyOf(above.lineage, above.lineage.length + 1);
        lineage[lineage.length - 1] = handle;
        if (lineage.length > Declarations.MAX_CLASS_DEPTH) {
            throw new IllegalArgumentException(simpleName + " is nested too deep");
        }
    }

    @Override
    public final int handle() {
        return handle;
    }

    /** Returns the fully qualified name. */
    @Override
    public final String name() {
        return name;
    }

    /** Returns the last part of the name. */
    public final String simpleName() {
        return simpleName;
    }

    public final @Nullable C parent() {
        return parent;
    }

    public final List<C> children() {
        return childrenView;
    }

    /** Whether this is the given class or a descendant of it. */
    public final boolean isA(int classHandle) {
        for (int ancestor : lineage) {
            if (ancestor == classHandle) {
                return true;
            }
        }
        return false;
    }

    /** Only the constructor of the model calls this, whose final fields then publish the finished tree. */
    final void adopt(C child) {
        children.add(child);
    }

    @Override
    public final String toString() {
        return name;
    }
}
