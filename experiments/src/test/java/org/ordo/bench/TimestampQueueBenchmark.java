package org.ordo.bench;

import java.nio.ByteBuffer;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.ordo.time.Advance;
import org.ordo.time.AdvanceMode;
import org.ordo.time.Stamp;

/** The hold model: a message joins a queue at a random place, and the earliest is delivered with its grant. */
public class TimestampQueueBenchmark extends Micro {
    private static final long SPREAD = 1L << 32;

    @Param({"10", "1000", "100000"})
    public int queued;

    private final SplittableRandom random = new SplittableRandom(1);
    private TimeRig rig;
    private Advance next;
    private long sent;

    @Setup
    public void fill() {
        rig = new TimeRig(1);
        next = new Advance(AdvanceMode.NEXT_MESSAGE, rig.time(Long.MAX_VALUE));
        while (sent < queued) {
            enqueue();
        }
    }

    @Benchmark
    public void hold() {
        enqueue();
        rig.coordinator.request(rig.federates.get(0), next);
    }

    @TearDown
    public void checkTheLength() {
        // Tied messages leave together.
        if (sent - rig.deliveries > queued || sent - rig.deliveries < queued / 2) {
            throw new IllegalStateException(sent + " messages were sent, and " + rig.deliveries + " delivered");
        }
    }

    private void enqueue() {
        long now = ByteBuffer.wrap(rig.federates.get(0).clock().time().encode()).getLong();
        Stamp stamp = new Stamp(rig.time(now + 1 + random.nextLong(SPREAD)), "sender", ++sent);
        rig.coordinator.enqueue(rig.federates.get(0), stamp, "message");
    }
}
