package org.ordo.exec.mom;

import java.util.List;
import java.util.stream.Stream;
import org.ordo.exec.state.Change;
import org.ordo.exec.state.FederationState;
import org.ordo.exec.state.Member;
import org.ordo.fom.Attribute;
import org.ordo.fom.ObjectClass;
import org.ordo.fom.Switch;
import org.ordo.net.wire.Notice;
import org.ordo.net.wire.Oversight;

/** Keeps each LRC told of its switches, and of whether anybody watches its queue. */
final class Overseer {
    private static final List<Switch> MANAGED =
            Stream.of(Switch.values()).filter(which -> Change.of(which) != null).toList();

    private final FederationState state;
    private boolean queuesWatched;

    Overseer(FederationState state) {
        this.state = state;
        queuesWatched = hasQueueWatcher(state);
    }

    void joined(Member member) {
        if (queuesWatched) {
            tell(member);
        }
    }

    void subscriptionsChanged() {
        if (queuesWatched != hasQueueWatcher(state)) {
            queuesWatched = !queuesWatched;
            state.members().forEach(this::tell);
        }
    }

    void tell(Member member) {
        Oversight.Builder oversight = Oversight.newBuilder().setQueueWatched(queuesWatched);
        MANAGED.forEach(which -> oversight.putSwitches(which.name(), member.isEnabled(which)));
        member.outbox().tell(Notice.newBuilder().setOversight(oversight));
    }

    private static boolean hasQueueWatcher(FederationState state) {
        ObjectClass federate = state.model().objectClass(Names.FEDERATE_CLASS);
        if (federate == null) {
            return false;
        }
        Attribute length = federate.attribute(Names.RECEIVE_ORDER_LENGTH);
        return length != null
                && state.objectSubscribers().get(federate.handle()).stream()
                        .anyMatch(member -> member.declarations()
                                .subscribed(federate.handle())
                                .containsKey(length.handle()));
    }
}
