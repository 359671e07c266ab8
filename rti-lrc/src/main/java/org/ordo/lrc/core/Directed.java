package org.ordo.lrc.core;

import org.jspecify.annotations.Nullable;
import org.ordo.fom.DirectedTable;
import org.ordo.fom.HandleSet;
import org.ordo.fom.InteractionClass;
import org.ordo.fom.ObjectClass;
import org.ordo.net.wire.DirectedClasses;
import org.ordo.net.wire.Fault;
import org.ordo.net.wire.LrcState;
import org.ordo.net.wire.Request;

/** Declares directed interactions. The executive decides; this keeps what sending and filtering need. */
public final class Directed {
    private final Uplink uplink;
    private final Model model;
    private final Declarations declarations;
    private final DirectedTable published = new DirectedTable();

    /** Of either kind. The executive has looked at ownership by the time that an interaction gets here. */
    private final DirectedTable subscribed = new DirectedTable();

    Directed(Uplink uplink, Model model, Declarations declarations) {
        this.uplink = uplink;
        this.model = model;
        this.declarations = declarations;
    }

    public void publish(int objectClass, HandleSet classes) {
        uplink.call(Request.newBuilder().setPublishDirected(named(objectClass, classes)));
        published.add(objectClass, classes);
        classes.stream().forEach(declarations::startDirecting);
    }

    /** Null stands for all that are published for the object class. */
    public void unpublish(int objectClass, @Nullable HandleSet classes) {
        HandleSet gone = classes == null ? published.at(objectClass) : classes;
        uplink.call(Request.newBuilder().setUnpublishDirected(named(objectClass, gone)));
        published.remove(objectClass, gone);
        gone.stream().filter(each -> !published.has(each)).forEach(declarations::stopDirecting);
    }

    public void subscribe(int objectClass, HandleSet classes, boolean universally) {
        DirectedClasses named = named(objectClass, classes);
        Request.Builder request = Request.newBuilder();
        uplink.call(universally ? request.setSubscribeDirectedUniversally(named) : request.setSubscribeDirected(named));
        subscribed.add(objectClass, classes);
    }

    /** Null stands for all that are subscribed for the object class. */
    public void unsubscribe(int objectClass, @Nullable HandleSet classes) {
        HandleSet gone = classes == null ? subscribed.at(objectClass) : classes;
        uplink.call(Request.newBuilder().setUnsubscribeDirected(named(objectClass, gone)));
        subscribed.remove(objectClass, gone);
    }

    /** Gives the handling of a class that the federate has to be publishing for the instance. */
    Handling published(int interactionClass, KnownObject object) {
        InteractionClass sent = model.interactionClass(interactionClass);
        ObjectClass knownClass = model.objectClass(object.knownClass());
        if (!published.forInstanceOf(knownClass).contains(interactionClass)) {
            throw Fault.INTERACTION_CLASS_NOT_PUBLISHED.because("This federate does not publish " + sent.name()
                    + " as a directed interaction of " + knownClass.name() + ".");
        }
        return declarations.handling(interactionClass);
    }

    /** Gives the class as which the federate gets an interaction, or null. */
    @Nullable
    InteractionClass subscribed(int interactionClass, @Nullable KnownObject object) {
        return object == null
                ? null
                : model.interactionClass(interactionClass)
                        .closestIn(subscribed.forInstanceOf(model.objectClass(object.knownClass())));
    }

    void save(LrcState.Builder saved) {

        published.byClass().forEach((objectClass, classes) -> saved.addPublishedDirected(named(objectClass, classes)));
        subscribed
                .byClass()
                .forEach((objectClass, classes) -> saved.addSubscribedDirected(named(objectClass, classes)));
    }

    void restore(LrcState saved) {
        saved.getPublishedDirectedList().forEach(each -> add(published, each));
        saved.getSubscribedDirectedList().forEach(each -> add(subscribed, each));
    }

    private static void add(DirectedTable table, DirectedClasses saved) {
        table.add(saved.getObjectClass(), HandleSet.of(saved.getInteractionClassesList()));
    }

    private static DirectedClasses named(int objectClass, HandleSet classes) {
        return DirectedClasses.newBuilder()
                .setObjectClass(objectClass)
                .addAllInteractionClasses(classes.toList())
                .build();
    }
}
