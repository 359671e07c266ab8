package org.ordo.bench;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.ordo.time.Bound;
import org.ordo.time.FederateClock;
import org.ordo.time.Participant;
import org.ordo.time.Recipient;
import org.ordo.time.Time;
import org.ordo.time.TimeCoordinator;
import org.ordo.time.TimeDomain;

/** A time coordinator with federates that regulate and are constrained, and counts of what they are handed. */
final class TimeRig implements Recipient<String> {
    final TimeCoordinator<String> coordinator = new TimeCoordinator<>();
    final List<Participant<String>> federates = new ArrayList<>();
    long grants;
    long deliveries;

    private final TimeDomain domain =
            TimeDomain.find("HLAinteger64Time", TimeRig.class.getClassLoader()).orElseThrow();

    TimeRig(int size) {
        for (int id = 1; id <= size; id++) {
            Participant<String> federate =
                    coordinator.join(id, new FederateClock(domain.initial()), Bound.at(domain.initial()), this);
            coordinator.enableRegulation(federate, domain.decodeInterval(time(1).encode()));
            federates.add(federate);
        }
        federates.forEach(coordinator::enableConstraint);
    }

    Time time(long value) {
        return domain.decodeTime(ByteBuffer.allocate(Long.BYTES).putLong(value).array());
    }

    @Override
    public boolean wants(String message) {
        return true;
    }

    @Override
    public void deliver(String message, boolean inTimestampOrder) {
        deliveries++;
    }

    @Override
    public void discard(String message) {
        throw new IllegalStateException("every message is wanted");
    }

    @Override
    public void granted(Time time) {
        grants++;
    }

    @Override
    public void regulationEnabled(Time time, Bound floor) {}

    @Override
    public void constraintEnabled(Time time) {}
}
