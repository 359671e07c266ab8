package org.ordo.lrc.core;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.ordo.fom.Attribute;
import org.ordo.fom.HandleSet;
import org.ordo.net.wire.LrcState;
import org.ordo.net.wire.Request;
import org.ordo.net.wire.SavedDefaults;
import org.ordo.net.wire.StartingTransportations;

/**
 * HLA 4's default order and transportation types. An instance attribute starts with those of its known class when the
 * federate registers or acquires it; what the federate owns already stays as it is.
 */
public final class Defaults {
    private final Uplink uplink;
    private final Model model;

    /** By object class and attribute; only those that have been changed. */
    private final Map<Integer, Map<Integer, Handling>> byClass = new TreeMap<>();

    Defaults(Uplink uplink, Model model) {
        this.uplink = uplink;
        this.model = model;
    }

    public void changeOrder(int objectClass, HandleSet attributes, boolean timestampOrder) {
        change(objectClass, attributes, handling -> handling.withOrder(timestampOrder));
    }

    public void changeTransportation(int objectClass, HandleSet attributes, int transportation) {
        model.transportation(transportation);
        change(objectClass, attributes, handling -> new Handling(transportation, handling.timestampOrder(), false));
    }

    /** Gives those of a class's transportation types that are not the FOM's, by attribute. */
    Map<Integer, Integer> transportations(int objectClass) {
        if (!byClass.containsKey(objectClass)) {
            return Map.of();
        }
        Map<Integer, Integer> changed = new TreeMap<>();
        of(objectClass).forEach((attribute, handling) -> {
            if (handling.transportation()
                    != model.attribute(objectClass, attribute).transportation()) {
                changed.put(attribute, handling.transportation());
            }
        });
        return changed;
    }

    /** Gives an instance's attributes their start. */
    void apply(KnownObject object, HandleSet attributes) {
        of(object.knownClass()).forEach((attribute, handling) -> {
            if (attributes.contains(attribute)) {
                object.setHandling(attribute, handling);
            }
        });
    }

    /** Does so for acquired ones, and tells the executive, which answers the queries. */
    void acquired(KnownObject object, HandleSet attributes) {
        apply(object, attributes);
        Map<Integer, Integer> changed = new TreeMap<>(transportations(object.knownClass()));
        changed.keySet().retainAll(attributes.toList());
        if (!changed.isEmpty()) {
            uplink.remark(Request.newBuilder()
                    .setStartTransportations(StartingTransportations.newBuilder()
                            .setObject(object.handle())
                            .putAllByAttribute(changed)));
        }
    }

    void save(LrcState.Builder saved) {
        byClass.forEach((objectClass, attributes) -> {
            SavedDefaults.Builder each = saved.addDefaultsBuilder().setObjectClass(objectClass);
            attributes.forEach((attribute, handling) -> each.addAttributes(handling.toSaved(attribute)));
        });
    }

    void restore(LrcState saved) {
        for (SavedDefaults each : saved.getDefaultsList()) {
            Map<Integer, Handling> attributes = new TreeMap<>();
            each.getAttributesList().forEach(one -> attributes.put(one.getHandle(), Handling.of(one)));
            byClass.put(each.getObjectClass(), attributes);
        }
    }

    private Map<Integer, Handling> of(int objectClass) {
        return byClass.getOrDefault(objectClass, Map.of());
    }

    /** Works on a copy, so that an undefined attribute leaves all as it was. */
    private void change(int objectClass, HandleSet attributes, UnaryOperator<Handling> change) {
        model.objectClass(objectClass);
        Map<Integer, Handling> changed = new TreeMap<>(of(objectClass));
        for (int handle : attributes.toArray()) {
            Attribute attribute = model.attribute(objectClass, handle);
            Handling inFom = new Handling(attribute.transportation(), attribute.timestampOrder(), false);
            changed.put(handle, change.apply(changed.getOrDefault(handle, inFom)));
        }
        byClass.put(objectClass, changed);
    }
}
