package org.ordo.exec.state;

import org.jspecify.annotations.Nullable;
import org.ordo.net.wire.Refusal;
import org.ordo.net.wire.Reply;
import org.ordo.net.wire.Request;

/** Some of the services that a joined federate can request. A refused service throws {@link Refusal}. */
public interface ServiceGroup {
    Reply DONE = Reply.getDefaultInstance();

    /** Performs a service; null when it is another group's. */
    @Nullable
    Reply serve(Member member, Request request);
}
