package org.ordo.bench.federate;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAfloat64Time;
import hla.rti1516e.time.HLAfloat64TimeFactory;
import java.util.concurrent.atomic.AtomicInteger;

/** A federate that regulates with a lookahead of 1, and is constrained. */
@SuppressWarnings("rawtypes") // The standard's signatures are raw.
class TimedMember extends Member {
    final HLAfloat64TimeFactory clock;

    volatile double granted;

    private final AtomicInteger roles = new AtomicInteger();
    private volatile boolean advancing;

    TimedMember(Part part, int number) throws RTIexception {
        super(part);
        join(number);
        clock = (HLAfloat64TimeFactory) rti.getTimeFactory();
        rti.enableTimeRegulation(clock.makeInterval(1));
        await(() -> roles.get() == 1, "time regulation");
        rti.enableTimeConstrained();
        await(() -> roles.get() == 2, "the time constraint");
    }

    final void requestAdvance(double time) throws RTIexception {
        advancing = true;
        rti.timeAdvanceRequest(clock.makeTime(time));
    }

    final void requestNextMessage(double time) throws RTIexception {
        advancing = true;
        rti.nextMessageRequest(clock.makeTime(time));
    }

    final void awaitGrant(double expected) throws RTIexception {
        await(() -> !advancing, "a grant");
        if (granted != expected) {
            throw new IllegalStateException("the grant was " + granted + ", not " + expected);
        }
    }

    @Override
    public void timeRegulationEnabled(LogicalTime time) {
        roles.incrementAndGet();
        wake();
    }

    @Override
    public void timeConstrainedEnabled(LogicalTime time) {
        roles.incrementAndGet();
        wake();
    }

    @Override
    public void timeAdvanceGrant(LogicalTime time) {
        granted = ((HLAfloat64Time) time).getValue();
        advancing = false;
        wake();
    }
}
