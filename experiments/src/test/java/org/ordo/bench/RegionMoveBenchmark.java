package org.ordo.bench;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * What it costs the executive to move one region of a {@link RegionField}.
 *
 * <pre>mvn -q -Dquick -pl experiments -am test-compile -Djmh=RegionMove</pre>
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 600, timeUnit = TimeUnit.MILLISECONDS)
@Fork(
        value = 1,
        jvmArgsAppend = {"-Xms1g", "-Xmx1g", "-XX:+UseParallelGC"})
@State(Scope.Thread)
public class RegionMoveBenchmark {
    public enum Overlap {
        /** The map grows with the regions, and each overlaps 4 of the other kind. */
        CONSTANT,
        /** The map keeps its size, and each region overlaps 0.4, 4, 40 or 400. */
        GROWING
    }

    @Param
    public Overlap overlap;

    @Param({"100", "1000", "10000", "100000"})
    public int regions;

    private RegionField field;

    @Setup
    public void fillTheField() {
        field = new RegionField(regions, overlap == Overlap.CONSTANT ? 4 : regions / 250.0);
    }

    @Benchmark
    public long move() {
        return field.moveOne();
    }
}
