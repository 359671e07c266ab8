package org.ordo.lrc.core;

import java.util.function.UnaryOperator;
import org.ordo.fom.Attribute;
import org.ordo.fom.HandleSet;
import org.ordo.net.wire.AttributeTransportation;
import org.ordo.net.wire.Callback;
import org.ordo.net.wire.Fault;
import org.ordo.net.wire.InteractionTransportation;
import org.ordo.net.wire.Request;

/** Changes the order type (8.23, 8.24) and the transportation type (6.23, 6.27) of what the federate sends. */
public final class Handlings {
    private final Uplink uplink;
    private final Model model;
    private final KnownObjects objects;
    private final Declarations declarations;

    Handlings(Uplink uplink, Model model, KnownObjects objects, Declarations declarations) {
        this.uplink = uplink;
        this.model = model;
        this.objects = objects;
        this.declarations = declarations;
    }

    public void changeAttributeOrder(long handle, HandleSet attributes, boolean timestampOrder) {
        objects.ownedSubject(handle, attributes);
        change(objects.get(handle), attributes, handling -> handling.withOrder(timestampOrder));
    }

    public void changeInteractionOrder(int interactionClass, boolean timestampOrder) {
        declarations.handling(interactionClass);
        declarations.changeHandling(interactionClass, handling -> handling.withOrder(timestampOrder));
    }

    public void changeAttributeTransportation(long handle, HandleSet attributes, int transportation) {
        objects.ownedSubject(handle, attributes);
        KnownObject object = objects.get(handle);
        for (int each : attributes.toArray()) {
            Attribute attribute = model.attribute(object.knownClass(), each);
            if (object.handling(attribute).changing()) {
                throw Fault.ATTRIBUTE_ALREADY_BEING_CHANGED.because(
                        "An earlier change for " + attribute.name() + " is not confirmed yet.");
            }
        }
        objects.call(Request.newBuilder()
                .setChangeAttributeTransportation(AttributeTransportation.newBuilder()
                        .setObject(handle)
                        .addAllAttributes(attributes.toList())
                        .setTransportation(transportation)));
        change(object, attributes, Handling::beingChanged);
    }

    public void changeInteractionTransportation(int interactionClass, int transportation) {
        if (declarations.handling(interactionClass).changing()) {
            throw Fault.INTERACTION_CLASS_ALREADY_BEING_CHANGED.because("An earlier change for "
                    + model.interactionClass(interactionClass).name() + " is not confirmed yet.");
        }
        uplink.call(Request.newBuilder()
                .setChangeInteractionTransportation(InteractionTransportation.newBuilder()
                        .setInteractionClass(interactionClass)
                        .setTransportation(transportation)));
        declarations.changeHandling(interactionClass, Handling::beingChanged);
    }

    void accept(Callback callback) {
        if (callback.hasInteractionTransportationChanged()) {
            InteractionTransportation done = callback.getInteractionTransportationChanged();
            declarations.changeHandling(
                    done.getInteractionClass(), handling -> handling.changedTo(done.getTransportation()));
        } else if (callback.hasAttributeTransportationChanged()) {
            AttributeTransportation done = callback.getAttributeTransportationChanged();
            KnownObject object = objects.find(done.getObject());
            if (object != null) {
                change(
                        object,
                        object.owned.intersection(HandleSet.of(done.getAttributesList())),
                        handling -> handling.changedTo(done.getTransportation()));
            }
        }
    }

    private void change(KnownObject object, HandleSet attributes, UnaryOperator<Handling> change) {
        attributes.stream()
                .forEach(each -> object.setHandling(
                        each, change.apply(object.handling(model.attribute(object.knownClass(), each)))));
    }
}
