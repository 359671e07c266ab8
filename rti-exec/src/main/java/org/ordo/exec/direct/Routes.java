package org.ordo.exec.direct;

import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.ordo.exec.object.DirectedRouter;
import org.ordo.exec.state.FederationState;
import org.ordo.exec.state.Member;
import org.ordo.exec.state.ObjectInstance;
import org.ordo.exec.state.Subscription;
import org.ordo.exec.state.View;
import org.ordo.fom.HandleSet;
import org.ordo.fom.InteractionClass;
import org.ordo.fom.ObjectClass;
import org.ordo.fom.Switch;
import org.ordo.net.wire.AttributeRate;
import org.ordo.net.wire.AttributeRealization;
import org.ordo.net.wire.InteractionDestination;
import org.ordo.net.wire.InteractionLevel;
import org.ordo.net.wire.InteractionRoute;
import org.ordo.net.wire.ObjectDestination;
import org.ordo.net.wire.ObjectRoute;

/** Describes to a sender what the executive's own routers would do with its messages. */
final class Routes {
    private Routes() {}

    static ObjectRoute of(ObjectInstance object, int owner, FederationState state) {
        ObjectRoute.Builder route = ObjectRoute.newBuilder().setObject(object.handle());
        HandleSet owned = object.ownedBy(owner);
        boolean conveyed = false;
        for (View view : object.views()) {
            HandleSet wanted = view.scope.intersection(owned);
            if (view.forgotten && view.member.handle() != owner) {
                route.setRediscover(object.isAlive());
            } else if (!wanted.isEmpty()) {
                ObjectDestination destination = destination(view, wanted, state);
                route.addDestinations(destination);
                conveyed |= destination.getConveyRegions();
            }
        }
        ObjectClass objectClass = state.objectClass(object.registeredClass());
        for (int attribute : conveyed ? owned.toArray() : new int[0]) {
            HandleSet dimensions =
                    FederationState.attribute(objectClass, attribute).dimensions();
            AttributeRealization.Builder realization =
                    route.addRealizationsBuilder().setAttribute(attribute);
            object.updateRegions(attribute)
                    .forEach(region -> realization.addRegions(region.realization(dimensions, state.model())));
        }
        View own = object.view(owner);
        return (own != null && own.directs ? route.setDirected(directed(object, own, state)) : route).build();
    }

    static InteractionRoute of(InteractionClass sent, Member publisher, FederationState state) {
        Map<Integer, InteractionDestination.Builder> destinations = new TreeMap<>();
        for (InteractionClass each = sent; each != null; each = each.parent()) {
            for (Member subscriber : state.interactionSubscribers().get(each.handle())) {
                if (subscriber != publisher) {
                    destinations
                            .computeIfAbsent(
                                    subscriber.handle(),
                                    handle -> InteractionDestination.newBuilder()
                                            .setFederate(handle)
                                            .setConveyRegions(
                                                    subscriber.isEnabled(Switch.CONVEY_REGION_DESIGNATOR_SETS)))
                            .addLevels(level(subscriber, each, state));
                }
            }
        }
        InteractionRoute.Builder route = InteractionRoute.newBuilder().setInteractionClass(sent.handle());
        destinations.values().forEach(route::addDestinations);
        return route.build();
    }

    private static InteractionRoute directed(ObjectInstance object, View sender, FederationState state) {
        InteractionRoute.Builder route = InteractionRoute.newBuilder();
        for (View view : object.views()) {
            HandleSet classes = view == sender ? HandleSet.EMPTY : DirectedRouter.subscribed(object, view, state);
            if (!classes.isEmpty()) {
                InteractionDestination.Builder destination =
                        route.addDestinationsBuilder().setFederate(view.member.handle());
                // A subclass has the longer name.
                classes.stream()
                        .mapToObj(state::interactionClass)
                        .sorted(Comparator.comparing(each -> -each.name().length()))
                        .forEach(each -> destination
                                .addLevelsBuilder()
                                .setInteractionClass(each.handle())
                                .setChoice(view.member.declarations().choices.of(each)));
            }
        }
        return route.build();
    }

    private static ObjectDestination destination(View view, HandleSet wanted, FederationState state) {
        ObjectDestination.Builder destination = ObjectDestination.newBuilder()
                .setFederate(view.member.handle())
                .addAllAttributes(wanted.toList())
                .setChoice(view.member.declarations().choices.of(state.objectClass(view.knownClass)))
                .setConveyRegions(view.member.isEnabled(Switch.CONVEY_REGION_DESIGNATOR_SETS));
        view.terms.forEach((attribute, terms) -> {
            if (terms.rateHz(state.model()) > 0) {
                destination.addRates(
                        AttributeRate.newBuilder().setAttribute(attribute).setRateHz(terms.rateHz(state.model())));
            }
        });
        return destination.build();
    }

    private static InteractionLevel level(Member subscriber, InteractionClass subscribed, FederationState state) {
        InteractionLevel.Builder level = InteractionLevel.newBuilder()
                .setInteractionClass(subscribed.handle())
                .setChoice(subscriber.declarations().choices.of(subscribed));
        Subscription subscription =
                subscriber.declarations().subscribedInteractions.get(subscribed.handle());
        for (long region : Objects.requireNonNull(subscription).byRegion().keySet()) {
            if (region == Subscription.DEFAULT_REGION) {
                level.setDefaultRegion(true);
            } else {
                level.addRegions(state.regions().get(region).toWire());
            }
        }
        return level.build();
    }
}
