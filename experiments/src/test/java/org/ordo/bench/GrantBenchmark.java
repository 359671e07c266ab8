package org.ordo.bench;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.ordo.time.Advance;
import org.ordo.time.AdvanceMode;

/** One request for the next step, and so on average one grant, among federates in lockstep. */
public class GrantBenchmark extends Micro {
    @Param({"10", "100", "1000", "10000"})
    public int federates;

    private TimeRig rig;
    private long requests;

    @Setup
    public void join() {
        rig = new TimeRig(federates);
    }

    @Benchmark
    public void request() {
        Advance advance = new Advance(AdvanceMode.TIME_ADVANCE, rig.time(1 + requests / federates));
        rig.coordinator.request(rig.federates.get((int) (requests++ % federates)), advance);
    }

    @TearDown
    public void checkTheGrants() {
        if (rig.grants < requests - federates) {
            throw new IllegalStateException(requests + " requests have had " + rig.grants + " grants");
        }
    }
}
