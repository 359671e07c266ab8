package org.ordo.exec.declaration;

import org.jspecify.annotations.Nullable;
import org.ordo.exec.state.Declarations;
import org.ordo.exec.state.FederationState;
import org.ordo.exec.state.Member;
import org.ordo.exec.state.ServiceGroup;
import org.ordo.fom.DirectedTable;
import org.ordo.fom.HandleSet;
import org.ordo.fom.InteractionClass;
import org.ordo.fom.ObjectClass;
import org.ordo.net.wire.DirectedClasses;
import org.ordo.net.wire.Fault;
import org.ordo.net.wire.Reply;
import org.ordo.net.wire.Request;

/** Publishes and subscribes to HLA 4's directed interactions. */
public final class DirectedService implements ServiceGroup {
    private final FederationState state;

    public DirectedService(FederationState state) {
        this.state = state;
    }

    @Override
    public @Nullable Reply serve(Member member, Request request) {
        Declarations declared = member.declarations();
        switch (request.getServiceCase()) {
            case PUBLISH_DIRECTED -> publish(member, request.getPublishDirected());
            case UNPUBLISH_DIRECTED -> {
                DirectedClasses named = request.getUnpublishDirected();
                declared.publishedDirected.remove(named.getObjectClass(), available(member, named));
                declared.directedTransportations.keySet().removeIf(each -> !declared.publishedDirected.has(each));
            }
            case SUBSCRIBE_DIRECTED -> subscribe(member, request.getSubscribeDirected(), declared.directedByOwnership);
            case SUBSCRIBE_DIRECTED_UNIVERSALLY ->
                subscribe(member, request.getSubscribeDirectedUniversally(), declared.directedUniversally);
            case UNSUBSCRIBE_DIRECTED -> subscribe(member, request.getUnsubscribeDirected(), null);
            default -> {
                return null;
            }
        }
        return DONE;
    }

    private void publish(Member member, DirectedClasses named) {
        Declarations declared = member.declarations();
        HandleSet classes = available(member, named);
        declared.publishedDirected.add(named.getObjectClass(), classes);
        classes.stream()
                .forEach(each -> declared.directedTransportations.put(
                        each, declared.transportation(state.interactionClass(each))));
    }

    /** A subscription of either kind replaces one of the other; null is neither. */
    private void subscribe(Member member, DirectedClasses named, @Nullable DirectedTable kind) {
        HandleSet classes = available(member, named);
        member.declarations().directedByOwnership.remove(named.getObjectClass(), classes);
        member.declarations().directedUniversally.remove(named.getObjectClass(), classes);
        if (kind != null) {
            kind.add(named.getObjectClass(), classes);
        }
        if (state.routeChanges().isTracked()) {
            state.objects().ofClass(state.objectClass(named.getObjectClass())).forEach(state.routeChanges()::directed);
        }
    }

    /** Checks that the FOM lets each class, or a superclass of it, be directed at the object class. */
    private HandleSet available(Member member, DirectedClasses named) {
        ObjectClass objectClass = state.objectClass(named.getObjectClass());
        for (int handle : named.getInteractionClassesList()) {
            InteractionClass directed = state.interactionClass(handle);
            if (!member.isHla4()) {
                throw Fault.INTERACTION_CLASS_NOT_DEFINED.because(
                        "A federate of IEEE 1516-2010 has no directed interactions.");
            }
            if (directed.closestIn(objectClass.directedInteractions()) == null) {
                throw Fault.INTERACTION_CLASS_NOT_DEFINED.because("The FOM does not declare " + directed.name()
                        + " as a directed interaction of " + objectClass.name() + ".");
            }
        }
        return HandleSet.of(named.getInteractionClassesList());
    }
}
