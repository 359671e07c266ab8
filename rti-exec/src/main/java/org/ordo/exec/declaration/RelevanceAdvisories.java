package org.ordo.exec.declaration;

import java.util.Set;
import org.ordo.exec.state.Declarations;
import org.ordo.exec.state.FederationState;
import org.ordo.exec.state.Member;
import org.ordo.exec.state.Subscription;
import org.ordo.fom.HandleSet;
import org.ordo.fom.InteractionClass;
import org.ordo.fom.ObjectClass;
import org.ordo.fom.Switch;
import org.ordo.net.wire.Callback;

/** Tells publishers whether another federate actively subscribes to their classes (5.10-5.13). */
public final class RelevanceAdvisories {
    private final FederationState state;

    public RelevanceAdvisories(FederationState state) {
        this.state = state;
    }

    /** Looks again at every publisher, after a subscription has changed. */
    void refresh() {
        state.members().forEach(this::refresh);
    }

    public void refresh(Member publisher) {
        Declarations declared = publisher.declarations();
        declared.advisedObjectClasses.retainAll(declared.publishedAttributes.keySet());
        declared.advisedInteractions.retainAll(declared.publishedInteractions.keySet());
        if (publisher.isEnabled(Switch.OBJECT_CLASS_RELEVANCE_ADVISORY)) {
            declared.publishedAttributes.forEach((objectClass, attributes) -> {
                boolean wanted = isWanted(publisher, objectClass, attributes);
                if (changes(declared.advisedObjectClasses, objectClass, wanted)) {
                    Callback.Builder advice = Callback.newBuilder();
                    publisher.post(
                            wanted
                                    ? advice.setStartRegistration(objectClass)
                                    : advice.setStopRegistration(objectClass));
                }
            });
        }
        if (publisher.isEnabled(Switch.INTERACTION_RELEVANCE_ADVISORY)) {
            for (int interactionClass : declared.publishedInteractions.keySet()) {
                boolean wanted = isWanted(publisher, interactionClass);
                if (changes(declared.advisedInteractions, interactionClass, wanted)) {
                    Callback.Builder advice = Callback.newBuilder();
                    publisher.post(
                            wanted
                                    ? advice.setInteractionsOn(interactionClass)
                                    : advice.setInteractionsOff(interactionClass));
                }
            }
        }
    }

    private static boolean changes(Set<Integer> advised, int handle, boolean wanted) {
        return wanted ? advised.add(handle) : advised.remove(handle);
    }

    private boolean isWanted(Member publisher, int objectClass, HandleSet published) {
        for (ObjectClass each = state.objectClass(objectClass); each != null; each = each.parent()) {
            for (Member subscriber : state.objectSubscribers().get(each.handle())) {
                if (subscriber != publisher
                        && subscriber.declarations().subscribed(each.handle()).entrySet().stream()
                                .anyMatch(entry -> published.contains(entry.getKey())
                                        && entry.getValue().isActive())) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean isWanted(Member publisher, int interactionClass) {
        for (InteractionClass each = state.interactionClass(interactionClass); each != null; each = each.parent()) {
            for (Member subscriber : state.interactionSubscribers().get(each.handle())) {
                Subscription subscription =
                        subscriber.declarations().subscribedInteractions.get(each.handle());
                if (subscriber != publisher && subscription != null && subscription.isActive()) {
                    return true;
                }
            }
        }
        return false;
    }
}
