package org.ordo.lrc.core;

import org.jspecify.annotations.Nullable;
import org.ordo.fom.HandleSet;
import org.ordo.fom.InteractionClass;
import org.ordo.fom.Switch;
import org.ordo.net.wire.DataFrame;
import org.ordo.net.wire.FrameKind;
import org.ordo.net.wire.RegionList;

/** Fits a message to what the federate knows and subscribes to now, which may have changed since it was sent. */
final class MessageFilter {
    private final Federate federate;

    MessageFilter(Federate federate) {
        this.federate = federate;
    }

    @Nullable
    Received accept(DataFrame frame) {
        if (frame.kind() == FrameKind.INTERACTION) {
            InteractionClass subscribed = federate.model().interactionClass((int) frame.target());
            while (subscribed != null && !federate.declarations().subscribesTo(subscribed.handle())) {
                subscribed = subscribed.parent();
            }
            return subscribed == null ? null : received(frame, subscribed.handle(), subscribed.parameters());
        }
        KnownObject object = federate.objects().find(frame.target());
        if (object == null) {
            return null;
        }
        if (frame.kind() == FrameKind.DELETE) {
            federate.objects().remove(object);
            return received(frame, object.handle(), HandleSet.EMPTY);
        }
        HandleSet wanted = federate.declarations().subscribed(object.knownClass());
        return frame.count(wanted::contains) == 0 ? null : received(frame, object.handle(), wanted);
    }

    private Received received(DataFrame frame, long target, HandleSet wanted) {
        RegionList regions = frame.regions();
        return new Received(
                frame,
                target,
                wanted,
                federate.isEnabled(Switch.CONVEY_PRODUCING_FEDERATE),
                regions == null ? null : federate.regions().keepConveyed(regions));
    }
}
