package org.ordo.bench.federate;

import hla.rti1516e.exceptions.RTIexception;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** A federate that waits for callbacks, of which none comes, a second at a time. */
final class Idler extends TimedMember {
    Idler(Part part) throws RTIexception {
        super(part, part.rank());
    }

    void play(Cues cues) throws RTIexception {
        cues.pause();
        idle(part.timing().warmUpNs());
        cues.pause();
        idle(part.timing().measureNs());
        leave(List.of(this), cues);
    }

    private void idle(long lengthNs) throws RTIexception {
        long endNs = System.nanoTime() + lengthNs;
        for (long leftNs = lengthNs; leftNs > 0; leftNs = endNs - System.nanoTime()) {
            if (part.timing().immediate()) {
                LockSupport.parkNanos(leftNs);
            } else {
                rti.evokeCallback(Math.min(1, (double) leftNs / 1e9));
            }
        }
    }
}
