package org.ordo.bench.federate;

import hla.rti1516e.FederateHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.exceptions.RTIexception;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** The first federate registers many objects, and the second joins late and discovers them. */
final class Population extends Member {
    private final AtomicInteger discovered = new AtomicInteger();

    Population(Part part) throws RTIexception {
        super(part);
    }

    void play(Cues cues) throws RTIexception {
        if (part.rank() == 0) {
            register(cues);
        } else {
            long startNs = System.nanoTime();
            join(part.rank());
            declareState();
            await(() -> discovered.get() == part.amount(), "the discoveries");
            cues.figure("discover_s", (double) (System.nanoTime() - startNs) / 1e9);
        }
        leave(List.of(this), cues);
    }

    @Override
    public void discoverObjectInstance(ObjectInstanceHandle object, ObjectClassHandle objectClass, String name) {
        if (discovered.incrementAndGet() == part.amount()) {
            wake();
        }
    }

    @Override
    public void discoverObjectInstance(
            ObjectInstanceHandle object, ObjectClassHandle objectClass, String name, FederateHandle producer) {
        discoverObjectInstance(object, objectClass, name);
    }

    private void register(Cues cues) throws RTIexception {
        join(0);
        declareState();
        ObjectClassHandle entity = entity();
        cues.pause();
        long startNs = System.nanoTime();
        for (int i = 0; i < part.amount(); i++) {
            rti.registerObjectInstance(entity);
        }
        cues.rate("registrations_per_s", part.amount(), startNs);
    }
}
