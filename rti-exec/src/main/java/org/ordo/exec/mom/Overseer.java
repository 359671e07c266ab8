package org.ordo.exec.mom;

import java.util.List;
import org.ordo.exec.state.FederationState;
import org.ordo.exec.state.Member;
import org.ordo.fom.Attribute;
import org.ordo.fom.ObjectClass;
import org.ordo.fom.Switch;
import org.ordo.net.wire.Notice;
import org.ordo.net.wire.Oversight;

/** Keeps each LRC told of the switches that managers set for it, and of whether anybody watches its queue. */
final class Overseer {
    private static final List<Switch> MANAGED = List.of(
            Switch.CONVEY_REGION_DESIGNATOR_SETS,
            Switch.CONVEY_PRODUCING_FEDERATE,
            Switch.SERVICE_REPORTING,
            Switch.EXCEPTION_REPORTING);

    private final FederationState state;
    private boolean queuesWatched;

    Overseer(FederationState state) {
        this.state = state;
        queuesWatched = hasQueueWatcher(state);
    }

    /** Sets a switch, and tells whether that has changed it. */
    boolean setSwitch(Member member, Switch which, boolean enabled) {
        if (member.isEnabled(which) == enabled) {
            return false;
        }
        member.setSwitch(which, enabled);
        tell(member);
        return true;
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
