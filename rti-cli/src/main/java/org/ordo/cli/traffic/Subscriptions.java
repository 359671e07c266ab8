package org.ordo.cli.traffic;

import hla.rti1516_2025.AttributeHandleSet;
import hla.rti1516_2025.InteractionClassHandleSet;
import hla.rti1516_2025.ObjectClassHandle;
import hla.rti1516_2025.RTIambassador;
import hla.rti1516_2025.exceptions.RTIexception;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.ordo.fom.Attribute;
import org.ordo.fom.InteractionClass;
import org.ordo.fom.ObjectClass;
import org.ordo.fom.ObjectModel;

/** Subscribes to the chosen classes of a model, passively, so that no publisher is told to start. */
final class Subscriptions {
    private Subscriptions() {}

    static void subscribe(RTIambassador rti, ObjectModel model, ClassFilter filter) throws RTIexception {
        // Subclasses go first, since an instance is discovered at the closest class that is subscribed by then.
        for (ObjectClass objectClass : reversedWithoutRoot(model.objectClasses())) {
            if (filter.accepts(objectClass.name())) {
                ObjectClassHandle handle = rti.getObjectClassHandle(objectClass.name());
                rti.subscribeObjectClassAttributesPassively(handle, attributes(rti, objectClass));
                InteractionClassHandleSet directed = directed(rti, model, objectClass);
                if (!directed.isEmpty()) {
                    rti.subscribeObjectClassDirectedInteractionsUniversally(handle, directed);
                }
            }
        }
        for (InteractionClass interaction : reversedWithoutRoot(model.interactionClasses())) {
            if (filter.accepts(interaction.name())) {
                rti.subscribeInteractionClassPassively(rti.getInteractionClassHandle(interaction.name()));
            }
        }
    }

    static AttributeHandleSet attributes(RTIambassador rti, ObjectClass objectClass) throws RTIexception {
        ObjectClassHandle handle = rti.getObjectClassHandle(objectClass.name());
        AttributeHandleSet attributes = rti.getAttributeHandleSetFactory().create();
        for (Attribute attribute : objectClass.attributeList()) {
            attributes.add(rti.getAttributeHandle(handle, attribute.name()));
        }
        return attributes;
    }

    static InteractionClassHandleSet directed(RTIambassador rti, ObjectModel model, ObjectClass objectClass)
            throws RTIexception {
        InteractionClassHandleSet directed =
                rti.getInteractionClassHandleSetFactory().create();
        for (int handle : objectClass.directedInteractions().toArray()) {
            directed.add(rti.getInteractionClassHandle(
                    Objects.requireNonNull(model.interactionClass(handle)).name()));
        }
        return directed;
    }

    /** A root would bring in everything that was not chosen, stripped of its members. */
    private static <C> List<C> reversedWithoutRoot(List<C> classes) {
        List<C> reversed = new ArrayList<>(classes.subList(1, classes.size()));
        Collections.reverse(reversed);
        return reversed;
    }
}
