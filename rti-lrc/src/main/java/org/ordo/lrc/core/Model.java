package org.ordo.lrc.core;

import com.google.protobuf.ByteString;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ordo.fom.Attribute;
import org.ordo.fom.Dimension;
import org.ordo.fom.InteractionClass;
import org.ordo.fom.ObjectClass;
import org.ordo.fom.ObjectModel;
import org.ordo.fom.Parameter;
import org.ordo.fom.Transportation;
import org.ordo.net.wire.Fault;
import org.ordo.net.wire.UpdateRates;

/**
 * Looks things up in the federation's object model (clause 10). Before it calls anything unknown it asks the executive,
 * since another federate may just have joined with more modules.
 */
public final class Model {
    private final Uplink uplink;
    private ObjectModel model;

    Model(Uplink uplink, ByteString encoded) {
        this.uplink = uplink;
        model = ObjectModel.decode(encoded.toByteArray());
    }

    public ObjectClass objectClass(int handle) {
        ObjectClass known = model.objectClass(handle);
        return known != null
                ? known
                : find(() -> model.objectClass(handle), Fault.INVALID_OBJECT_CLASS_HANDLE, "object class " + handle);
    }

    public ObjectClass objectClass(String name) {
        return find(() -> model.objectClass(name), Fault.NAME_NOT_FOUND, "object class \"" + name + "\"");
    }

    public Attribute attribute(int objectClass, int handle) {
        Attribute known = objectClass(objectClass).attribute(handle);
        if (known != null) {
            return known;
        }
        Fault fault = model.definesAttribute(handle) ? Fault.ATTRIBUTE_NOT_DEFINED : Fault.INVALID_ATTRIBUTE_HANDLE;
        return find(
                () -> objectClass(objectClass).attribute(handle),
                fault,
                "attribute " + handle + " in " + objectClass(objectClass).name());
    }

    public Attribute attribute(int objectClass, String name) {
        return find(
                () -> objectClass(objectClass).attribute(name),
                Fault.NAME_NOT_FOUND,
                "attribute \"" + name + "\" in " + objectClass(objectClass).name());
    }

    public InteractionClass interactionClass(int handle) {
        InteractionClass known = model.interactionClass(handle);
        return known != null
                ? known
                : find(
                        () -> model.interactionClass(handle),
                        Fault.INVALID_INTERACTION_CLASS_HANDLE,
                        "interaction class " + handle);
    }

    public InteractionClass interactionClass(String name) {
        return find(() -> model.interactionClass(name), Fault.NAME_NOT_FOUND, "interaction class \"" + name + "\"");
    }

    public Parameter parameter(int interactionClass, int handle) {
        Parameter known = interactionClass(interactionClass).parameter(handle);
        if (known != null) {
            return known;
        }
        Fault fault = model.definesParameter(handle)
                ? Fault.INTERACTION_PARAMETER_NOT_DEFINED
                : Fault.INVALID_PARAMETER_HANDLE;
        return find(
                () -> interactionClass(interactionClass).parameter(handle),
                fault,
                "parameter " + handle + " in "
                        + interactionClass(interactionClass).name());
    }

    public Parameter parameter(int interactionClass, String name) {
        return find(
                () -> interactionClass(interactionClass).parameter(name),
                Fault.NAME_NOT_FOUND,
                "parameter \"" + name + "\" in "
                        + interactionClass(interactionClass).name());
    }

    public Dimension dimension(int handle) {
        return find(() -> model.dimension(handle), Fault.INVALID_DIMENSION_HANDLE, "dimension " + handle);
    }

    public Dimension dimension(String name) {
        return find(() -> model.dimension(name), Fault.NAME_NOT_FOUND, "dimension \"" + name + "\"");
    }

    public Transportation transportation(int handle) {
        Transportation known = model.transportation(handle);
        return known != null
                ? known
                : find(
                        () -> model.transportation(handle),
                        Fault.INVALID_TRANSPORTATION_TYPE,
                        "transportation type " + handle);
    }

    public Transportation transportation(String name) {
        return find(
                () -> model.transportation(name),
                Fault.INVALID_TRANSPORTATION_NAME,
                "transportation type \"" + name + "\"");
    }

    /** Gives an update rate; 0 for the default, which is no limit. */
    public double updateRateHz(String name) {
        return UpdateRates.isDefault(name)
                ? 0
                : find(
                        () -> model.updateRateHz(name),
                        Fault.INVALID_UPDATE_RATE_DESIGNATOR,
                        "update rate \"" + name + "\"");
    }

    ObjectModel current() {
        return model;
    }

    int privilegeToDelete() {
        return model.privilegeToDelete();
    }

    void replace(ByteString encoded) {
        model = ObjectModel.decode(encoded.toByteArray());
    }

    private <T> T find(Supplier<@Nullable T> lookup, Fault fault, String subject) {
        T found = lookup.get();
        if (found == null) {
            uplink.catchUp();
            found = lookup.get();
        }
        if (found == null) {
            throw fault.because("The FOM has no " + subject + ".");
        }
        return found;
    }
}
