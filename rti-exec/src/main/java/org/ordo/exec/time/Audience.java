package org.ordo.exec.time;

import org.ordo.exec.state.Member;
import org.ordo.net.wire.DataFrame;

/** What the object services know about messages that wait in timestamp order. */
public interface Audience {
    /** Whether a message still concerns a federate, which may have unsubscribed or lost the object since. */
    boolean wants(Member receiver, DataFrame message);

    void delivered(Member receiver, DataFrame message);

    /** Hears that a timestamped deletion has been retracted. */
    void deletionRetracted(Member sender, long object);

    /** Hears that a timestamped deletion can no longer be retracted. */
    void deletionStands(long object);
}
