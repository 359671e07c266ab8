package org.ordo.exec.object;

import com.google.protobuf.ByteString;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.ordo.exec.state.FederationState;
import org.ordo.exec.state.Ledger;
import org.ordo.exec.state.Member;
import org.ordo.exec.state.ObjectInstance;
import org.ordo.exec.state.Subscription;
import org.ordo.exec.state.Terms;
import org.ordo.exec.state.View;
import org.ordo.fom.HandleSet;
import org.ordo.fom.ObjectClass;
import org.ordo.fom.Switch;
import org.ordo.net.wire.Callback;
import org.ordo.net.wire.Discovery;
import org.ordo.ownership.AttributeOwnership;

/**
 * Keeps each federate's view of each object instance true: discovery, scope (6.1) and the advisories that follow from
 * them. Whoever changes a subscription, an owner or a region calls it, so that an update only has to read the views.
 */
public final class Visibility {
    private final FederationState state;
    private final Providers providers;
    private final UpdateAdvisories advisories;
    private BiConsumer<ObjectInstance, Member> discoveryListener = (object, member) -> {};

    public Visibility(FederationState state, Providers providers) {
        this.state = state;
        this.providers = providers;
        advisories = new UpdateAdvisories(state);
    }

    public void onDiscovery(BiConsumer<ObjectInstance, Member> listener) {
        discoveryListener = listener;
    }

    /** Looks again at what every federate sees of an instance. */
    public void refresh(ObjectInstance object) {
        Set<Member> concerned = new LinkedHashSet<>();
        object.views().forEach(view -> concerned.add(view.member));
        for (ObjectClass each = state.objectClass(object.registeredClass()); each != null; each = each.parent()) {
            concerned.addAll(state.objectSubscribers().get(each.handle()));
        }
        state.routeChanges().object(object);
        refresh(object, concerned);
    }

    public void refresh(ObjectInstance object, Collection<Member> members) {
        for (Member member : members) {
            View view = object.knownTo(member.handle());
            if (view != null) {
                HandleSet scope = view.scope;
                Map<Integer, Terms> terms = view.terms;
                rescope(object, view);
                adviseScope(object, view);
                if (!scope.equals(view.scope)
                        || !terms.equals(view.terms)
                        || member.isEnabled(Switch.CONVEY_REGION_DESIGNATOR_SETS)) {
                    state.routeChanges().object(object);
                }
            } else if (object.isAlive()) {
                discover(object, member);
            }
        }
        advisories.refresh(object);
    }

    /** Lets the federates that have deleted an instance locally discover it again, ahead of an update. */
    public void rediscover(ObjectInstance object) {
        List<View> views = object.views();
        for (int i = views.size() - 1; i >= 0; i--) {
            if (views.get(i).forgotten) {
                refresh(object, List.of(views.get(i).member));
            }
        }
    }

    /** Takes away the view of a federate that leaves. */
    public void leave(ObjectInstance object, Member member) {
        object.removeView(member.handle());
        advisories.refresh(object);
        state.routeChanges().object(object);
        state.objects().purgeIfDone(object);
    }

    private void discover(ObjectInstance object, Member member) {
        View former = object.view(member.handle());
        object.removeView(member.handle());
        if (former != null) {
            state.routeChanges().object(object);
        }
        ObjectClass candidate = state.objectClass(object.registeredClass());
        while (candidate != null
                && member.declarations().subscribed(candidate.handle()).isEmpty()) {
            candidate = candidate.parent();
        }
        if (candidate == null) {
            return;
        }
        View view = new View(member, candidate.handle());
        rescope(object, view);
        if (view.scope.isEmpty()) {
            return;
        }
        view.updated = former != null && former.updated;
        view.reflected = former != null && former.reflected;
        object.putView(view);
        state.routeChanges().object(object);
        member.ledger().add(Ledger.Count.DISCOVERED, 1);
        member.post(Callback.newBuilder()
                .setDiscover(Discovery.newBuilder()
                        .setObject(object.handle())
                        .setObjectClass(view.knownClass)
                        .setName(object.name())
                        .setProducer(object.registrar())));
        adviseScope(object, view);
        if (state.isAutoProvide()) {
            providers.ask(member, object, view.scope, ByteString.EMPTY);
        }
        discoveryListener.accept(object, member);
    }

    private void rescope(ObjectInstance object, View view) {
        Map<Integer, Subscription> subscribed = view.member.declarations().subscribed(view.knownClass);
        ObjectClass knownClass = state.objectClass(view.knownClass);
        Map<Integer, Terms> special = new TreeMap<>();
        view.scope = object.everOwned().filter(attribute -> {
            Subscription subscription = subscribed.get(attribute);
            int owner = object.ownerOf(attribute);
            // An entrusted attribute stays in scope, or a late joiner could not discover the instance to bid for it.
            boolean abandoned = owner == AttributeOwnership.NOBODY && !object.isEntrusted(attribute);
            if (subscription == null || abandoned || owner == view.member.handle()) {
                return false;
            }
            HandleSet dimensions =
                    FederationState.attribute(knownClass, attribute).dimensions();
            Terms terms = subscription.match(object.updateRegions(attribute), dimensions, state);
            if (terms != null && !terms.equals(Terms.PLAIN)) {
                special.put(attribute, terms);
            }
            return terms != null;
        });
        view.terms = special.isEmpty() ? Map.of() : special;
    }

    private static void adviseScope(ObjectInstance object, View view) {
        if (!view.member.isEnabled(Switch.ATTRIBUTE_SCOPE_ADVISORY)) {
            return;
        }
        HandleSet left = view.advisedScope.minus(view.scope);
        HandleSet entered = view.scope.minus(view.advisedScope);
        view.advisedScope = view.scope;
        if (!left.isEmpty()) {
            view.member.post(Callback.newBuilder().setOutOfScope(object.describe(left)));
        }
        if (!entered.isEmpty()) {
            view.member.post(Callback.newBuilder().setInScope(object.describe(entered)));
        }
    }
}
