package org.ordo.bench;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;
import org.ordo.fom.Transportation;
import org.ordo.net.wire.DataFrame;
import org.ordo.net.wire.DataFrameBuilder;
import org.ordo.net.wire.FrameKind;

/** Writing and reading the frame of one update. */
public class CodecBenchmark extends Micro {
    @Param({"1", "10"})
    public int attributes;

    private final byte[] value = new byte[100];
    private final byte[] tag = {};
    private byte[] frame;

    @Setup
    public void writeOne() {
        frame = encode();
    }

    @Benchmark
    public byte[] encode() {
        DataFrameBuilder builder = new DataFrameBuilder(FrameKind.UPDATE, 1, 2, Transportation.RELIABLE, tag);
        for (int attribute = 1; attribute <= attributes; attribute++) {
            builder.add(attribute, value);
        }
        return builder.encode();
    }

    @Benchmark
    public void decode(Blackhole values) {
        DataFrame message = DataFrame.parse(frame);
        for (int i = 0; i < message.count(); i++) {
            values.consume(message.value(i));
        }
    }
}
