package org.ordo.exec.time;

import org.jspecify.annotations.Nullable;
import org.ordo.exec.state.Member;
import org.ordo.net.wire.DataFrame;
import org.ordo.time.Stamp;

/** One timestamp-ordered frame on its way to its receivers. */
public final class TimestampedSend {
    private final TimeService service;
    private final Stamp stamp;
    private final @Nullable Retractable retractable;

    /** Whether a constrained federate has passed its time, so that it goes in receive order. */
    private final boolean late;

    TimestampedSend(TimeService service, Stamp stamp, @Nullable Retractable retractable, boolean late) {
        this.late = late;
        this.service = service;
        this.stamp = stamp;
        this.retractable = retractable;
    }

    public boolean isRetractable() {
        return retractable != null;
    }

    /** Queues a receiver's copy; false when that receiver is to get it at once, being unconstrained or unwilling. */
    public boolean queueFor(Member receiver, DataFrame copy, boolean wanted) {
        if (retractable != null) {
            retractable.copies().add(new Retractable.Copy(receiver.handle(), stamp.sequence()));
        }
        if (late || !wanted || !service.timeline(receiver).clock().isConstrained()) {
            return false;
        }
        service.enqueue(receiver, stamp, copy);
        return true;
    }
}
