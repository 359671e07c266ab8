package org.ordo.exec.declaration;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.ordo.exec.object.InteractionRouter;
import org.ordo.exec.object.Visibility;
import org.ordo.exec.state.Declarations;
import org.ordo.exec.state.FederationState;
import org.ordo.exec.state.Member;
import org.ordo.exec.state.ServiceGroup;
import org.ordo.exec.state.Subscription;
import org.ordo.exec.state.Terms;
import org.ordo.fom.InteractionClass;
import org.ordo.fom.ObjectClass;
import org.ordo.net.wire.AttributeRegions;
import org.ordo.net.wire.AttributeSubscription;
import org.ordo.net.wire.InteractionSubscription;
import org.ordo.net.wire.Reply;
import org.ordo.net.wire.Request;
import org.ordo.net.wire.UpdateRates;

/**
 * Subscribes and unsubscribes (5.6-5.9, 9.8-9.11). The services without regions act on the default region (9.1). Each
 * answers with what is subscribed afterwards, by which the LRC filters what is already on its way.
 */
public final class SubscriptionService implements ServiceGroup {
    private static final List<Long> DEFAULT = List.of(Subscription.DEFAULT_REGION);

    private final FederationState state;
    private final Visibility visibility;
    private final InteractionRouter interactions;
    private final RelevanceAdvisories advisories;

    public SubscriptionService(
            FederationState state,
            Visibility visibility,
            InteractionRouter interactions,
            RelevanceAdvisories advisories) {
        this.state = state;
        this.visibility = visibility;
        this.interactions = interactions;
        this.advisories = advisories;
    }

    @Override
    public @Nullable Reply serve(Member member, Request request) {
        return switch (request.getServiceCase()) {
            case SUBSCRIBE_ATTRIBUTES -> subscribe(member, request.getSubscribeAttributes());
            case UNSUBSCRIBE_ATTRIBUTES -> unsubscribe(member, request.getUnsubscribeAttributes());
            case SUBSCRIBE_INTERACTION -> subscribe(member, request.getSubscribeInteraction());
            case UNSUBSCRIBE_INTERACTION -> unsubscribe(member, request.getUnsubscribeInteraction());
            default -> null;
        };
    }

    public void resign(Member member) {
        Declarations declared = member.declarations();
        declared.subscribedAttributes
                .keySet()
                .forEach(handle -> state.objectSubscribers().removeMapping(handle, member));
        declared.subscribedInteractions
                .keySet()
                .forEach(handle -> state.interactionSubscribers().removeMapping(handle, member));
        declared.subscribedAttributes.clear();
        declared.subscribedInteractions.clear();
        declared.publishedAttributes.clear();
        declared.publishedInteractions.clear();
        interactions.subscriptionsChanged();
        advisories.refresh();
    }

    private Reply subscribe(Member member, AttributeSubscription request) {
        ObjectClass objectClass = state.objectClass(request.getObjectClass());
        state.usable(member, objectClass, request.getWithRegionsList());
        Terms terms = new Terms(!request.getPassive(), updateRate(request));
        return change(
                member,
                objectClass,
                request,
                (subscription, region) -> subscription.byRegion().put(region, terms));
    }

    private Reply unsubscribe(Member member, AttributeSubscription request) {
        ObjectClass objectClass = state.objectClass(request.getObjectClass());
        for (AttributeRegions pair : request.getWithRegionsList()) {
            FederationState.attributes(objectClass, pair.getAttributesList());
            pair.getRegionsList().forEach(region -> state.regions().createdBy(member.handle(), region));
        }
        return change(
                member,
                objectClass,
                request,
                (subscription, region) -> subscription.byRegion().remove(region));
    }

    private Reply change(
            Member member,
            ObjectClass objectClass,
            AttributeSubscription request,
            BiConsumer<Subscription, Long> change) {
        FederationState.attributes(objectClass, request.getAttributesList());
        Map<Integer, Subscription> subscribed = member.declarations()
                .subscribedAttributes
                .computeIfAbsent(objectClass.handle(), none -> new TreeMap<>());
        request.getAttributesList().forEach(attribute -> change(subscribed, attribute, DEFAULT, change));
        for (AttributeRegions pair : request.getWithRegionsList()) {
            pair.getAttributesList().forEach(attribute -> change(subscribed, attribute, pair.getRegionsList(), change));
        }
        if (subscribed.isEmpty()) {
            member.declarations().subscribedAttributes.remove(objectClass.handle());
            state.objectSubscribers().removeMapping(objectClass.handle(), member);
        } else {
            state.objectSubscribers().put(objectClass.handle(), member);
        }
        state.objects().ofClass(objectClass).forEach(object -> visibility.refresh(object, List.of(member)));
        advisories.refresh();
        return Reply.newBuilder().addAllAttributes(subscribed.keySet()).build();
    }

    private Reply subscribe(Member member, InteractionSubscription request) {
        InteractionClass subscribed = state.interactionClass(request.getInteractionClass());
        state.regions().usable(member.handle(), request.getRegionsList(), subscribed.dimensions(), subscribed.name());
        Terms terms = new Terms(!request.getPassive(), "");
        return change(
                member,
                request,
                (subscription, region) -> subscription.byRegion().put(region, terms));
    }

    private Reply unsubscribe(Member member, InteractionSubscription request) {
        state.interactionClass(request.getInteractionClass());
        request.getRegionsList().forEach(region -> state.regions().createdBy(member.handle(), region));
        return change(
                member,
                request,
                (subscription, region) -> subscription.byRegion().remove(region));
    }

    private Reply change(Member member, InteractionSubscription request, BiConsumer<Subscription, Long> change) {
        Map<Integer, Subscription> subscribed = member.declarations().subscribedInteractions;
        int handle = request.getInteractionClass();
        change(subscribed, handle, request.getWithRegions() ? request.getRegionsList() : DEFAULT, change);
        if (subscribed.containsKey(handle)) {
            state.interactionSubscribers().put(handle, member);
        } else {
            state.interactionSubscribers().removeMapping(handle, member);
        }
        interactions.subscriptionsChanged();
        advisories.refresh();
        return Reply.newBuilder().setSubscribed(subscribed.containsKey(handle)).build();
    }

    private static void change(
            Map<Integer, Subscription> subscribed,
            int handle,
            List<Long> regions,
            BiConsumer<Subscription, Long> change) {
        Subscription subscription = subscribed.computeIfAbsent(handle, none -> new Subscription());
        regions.forEach(region -> change.accept(subscription, region));
        if (subscription.byRegion().isEmpty()) {
            subscribed.remove(handle);
        }
    }

    private String updateRate(AttributeSubscription request) {
        String name = request.getUpdateRate();
        if (!request.hasUpdateRate() || UpdateRates.isDefault(name)) {
            return "";
        }
        if (state.model().updateRateHz(name) == null) {
            throw UpdateRates.unknown(name);
        }
        return name;
    }
}
