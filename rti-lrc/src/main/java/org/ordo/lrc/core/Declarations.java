package org.ordo.lrc.core;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.ordo.fom.HandleSet;
import org.ordo.fom.InteractionClass;
import org.ordo.net.wire.AttributeSubscription;
import org.ordo.net.wire.ClassAttributes;
import org.ordo.net.wire.Fault;
import org.ordo.net.wire.InteractionSubscription;
import org.ordo.net.wire.LrcState;
import org.ordo.net.wire.Reply;
import org.ordo.net.wire.Request;

/** The declaration services (clause 5). The executive decides; this keeps what sending and filtering need. */
public final class Declarations {
    private final Uplink uplink;
    private final Model model;
    private final KnownObjects objects;
    private final Map<Integer, HandleSet> subscribedAttributes = new LinkedHashMap<>();
    private final Set<Integer> subscribedInteractions = new LinkedHashSet<>();
    private final Map<Integer, Handling> publishedInteractions = new LinkedHashMap<>();

    /** The classes that are published as directed interactions. One that is published both ways has one handling. */
    private final Map<Integer, Handling> directedInteractions = new LinkedHashMap<>();

    Declarations(Uplink uplink, Model model, KnownObjects objects) {
        this.uplink = uplink;
        this.model = model;
        this.objects = objects;
    }

    public void publish(int objectClass, HandleSet attributes) {
        uplink.call(Request.newBuilder().setPublishAttributes(named(objectClass, attributes)));
    }

    public void unpublish(int objectClass, HandleSet attributes) {
        unpublish(
                objectClass,
                attributes::contains,
                Request.newBuilder().setUnpublishAttributes(named(objectClass, attributes)));
    }

    public void unpublishObjectClass(int objectClass) {
        unpublish(objectClass, attribute -> true, Request.newBuilder().setUnpublishObjectClass(objectClass));
    }

    public void publishInteraction(int handle) {
        Handling handling = directedInteractions.getOrDefault(handle, declared(handle));
        uplink.call(Request.newBuilder().setPublishInteraction(handle));
        publishedInteractions.putIfAbsent(handle, handling);
    }

    public void unpublishInteraction(int handle) {
        uplink.call(Request.newBuilder().setUnpublishInteraction(handle));
        publishedInteractions.remove(handle);
    }

    public void subscribe(AttributeSubscription.Builder subscription) {
        record(subscription, uplink.call(Request.newBuilder().setSubscribeAttributes(subscription)));
    }

    public void unsubscribe(AttributeSubscription.Builder subscription) {
        record(subscription, uplink.call(Request.newBuilder().setUnsubscribeAttributes(subscription)));
    }

    public void subscribe(InteractionSubscription.Builder subscription) {
        record(subscription, uplink.call(Request.newBuilder().setSubscribeInteraction(subscription)));
    }

    public void unsubscribe(InteractionSubscription.Builder subscription) {
        record(subscription, uplink.call(Request.newBuilder().setUnsubscribeInteraction(subscription)));
    }

    HandleSet subscribed(int objectClass) {
        return subscribedAttributes.getOrDefault(objectClass, HandleSet.EMPTY);
    }

    boolean subscribesTo(int interactionClass) {
        return subscribedInteractions.contains(interactionClass);
    }

    /** Gives the handling of an interaction class that the federate has to be publishing. */
    Handling published(int interactionClass) {
        Handling handling = publishedInteractions.get(interactionClass);
        if (handling == null) {
            throw Fault.INTERACTION_CLASS_NOT_PUBLISHED.because("This federate does not publish "
                    + model.interactionClass(interactionClass).name() + ".");
        }
        return handling;
    }

    /** Does so for a class that it may be publishing as a directed interaction instead. */
    Handling handling(int interactionClass) {
        Handling directed = directedInteractions.get(interactionClass);
        return directed == null ? published(interactionClass) : directed;
    }

    void startDirecting(int interactionClass) {
        directedInteractions.putIfAbsent(
                interactionClass, publishedInteractions.getOrDefault(interactionClass, declared(interactionClass)));
    }

    void stopDirecting(int interactionClass) {
        directedInteractions.remove(interactionClass);
    }

    void changeHandling(int interactionClass, UnaryOperator<Handling> change) {
        directedInteractions.computeIfPresent(interactionClass, (same, handling) -> change.apply(handling));
        publishedInteractions.computeIfPresent(interactionClass, (same, handling) -> change.apply(handling));
    }

    void save(LrcState.Builder saved) {
        subscribedAttributes.forEach(
                (objectClass, attributes) -> saved.addSubscribedAttributes(named(objectClass, attributes)));
        saved.addAllSubscribedInteractions(subscribedInteractions);
        directedInteractions.forEach((handle, handling) -> saved.addDirectedHandlings(handling.toSaved(handle)));
        publishedInteractions.forEach((handle, handling) -> saved.addPublishedInteractions(handling.toSaved(handle)));
    }

    void restore(LrcState saved) {
        saved.getSubscribedAttributesList()
                .forEach(each ->
                        subscribedAttributes.put(each.getObjectClass(), HandleSet.of(each.getAttributesList())));
        subscribedInteractions.addAll(saved.getSubscribedInteractionsList());
        saved.getDirectedHandlingsList().forEach(each -> directedInteractions.put(each.getHandle(), Handling.of(each)));
        saved.getPublishedInteractionsList()
                .forEach(each -> publishedInteractions.put(each.getHandle(), Handling.of(each)));
    }

    private Handling declared(int interactionClass) {
        InteractionClass inFom = model.interactionClass(interactionClass);
        return new Handling(inFom.transportation(), inFom.timestampOrder(), false);
    }

    private void unpublish(int objectClass, IntPredicate attributes, Request.Builder request) {
        List<KnownObject> instances = objects.knownAs(objectClass);
        instances.forEach(object -> object.requireNotAcquiring(attributes));
        HandleSet gone = HandleSet.of(uplink.call(request).getAttributesList());
        instances.forEach(object -> object.release(gone));
    }

    private void record(AttributeSubscription.Builder subscription, Reply reply) {
        subscribedAttributes.put(subscription.getObjectClass(), HandleSet.of(reply.getAttributesList()));
    }

    private void record(InteractionSubscription.Builder subscription, Reply reply) {
        if (reply.getSubscribed()) {
            subscribedInteractions.add(subscription.getInteractionClass());
        } else {
            subscribedInteractions.remove(subscription.getInteractionClass());
        }
    }

    private static ClassAttributes named(int objectClass, HandleSet attributes) {
        return ClassAttributes.newBuilder()
                .setObjectClass(objectClass)
                .addAllAttributes(attributes.toList())
                .build();
    }
}
