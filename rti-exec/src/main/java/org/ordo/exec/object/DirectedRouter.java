package org.ordo.exec.object;

import org.jspecify.annotations.Nullable;
import org.ordo.exec.state.Declarations;
import org.ordo.exec.state.FederationState;
import org.ordo.exec.state.Member;
import org.ordo.exec.state.ObjectInstance;
import org.ordo.exec.state.View;
import org.ordo.exec.time.TimestampedSend;
import org.ordo.fom.HandleSet;
import org.ordo.fom.InteractionClass;
import org.ordo.fom.ObjectClass;
import org.ordo.net.wire.DataFrame;

/**
 * Sends a directed interaction to those who know its instance and subscribe to it. Ownership counts as it is at the
 * send, so that an interaction which crosses a transfer reaches exactly one of the two owners.
 */
public final class DirectedRouter {
    private final FederationState state;
    private final Courier courier;

    public DirectedRouter(FederationState state, Courier courier) {
        this.state = state;
        this.courier = courier;
    }

    /** Gives the classes that reach a federate when they are directed at an instance now. */
    public static HandleSet subscribed(ObjectInstance object, View view, FederationState state) {
        if (view.forgotten || !view.member.isHla4()) {
            return HandleSet.EMPTY;
        }
        Declarations declared = view.member.declarations();
        ObjectClass knownClass = state.objectClass(view.knownClass);
        HandleSet universally = declared.directedUniversally.forInstanceOf(knownClass);
        HandleSet byOwnership = declared.directedByOwnership.forInstanceOf(knownClass);
        return byOwnership.isEmpty() || object.ownedBy(view.member.handle()).isEmpty()
                ? universally
                : universally.union(byOwnership);
    }

    /** Whether an interaction that has waited for its time still concerns a federate. */
    static boolean reaches(Member receiver, DataFrame interaction, FederationState state) {
        ObjectInstance object = state.objects().find(interaction.directedAt());
        if (object == null || object.knownTo(receiver.handle()) == null) {
            return false;
        }
        Declarations declared = receiver.declarations();
        ObjectClass knownClass = state.knownClass(object, receiver);
        HandleSet either = declared.directedUniversally
                .forInstanceOf(knownClass)
                .union(declared.directedByOwnership.forInstanceOf(knownClass));
        return state.interactionClass((int) interaction.target()).closestIn(either) != null;
    }

    public void route(int sender, DataFrame interaction, @Nullable TimestampedSend ordered) {
        ObjectInstance object = state.objects().find(interaction.directedAt());
        // The sender may not have heard yet that the instance is gone.
        if (object == null) {
            return;
        }
        InteractionClass sent = state.interactionClass((int) interaction.target());
        for (View view : object.views()) {
            InteractionClass received =
                    view.member.handle() == sender ? null : sent.closestIn(subscribed(object, view, state));
            if (received != null) {
                courier.pass(view.member, received == sent ? interaction : promoted(interaction, received), ordered);
            }
        }
    }

    private static DataFrame promoted(DataFrame interaction, InteractionClass superclass) {
        return interaction
                .cutTo(superclass.parameters()::contains)
                .target(superclass.handle())
                .build()
                .promotedFrom(interaction.sentClass());
    }
}
