package org.ordo.bench;

import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.encoding.DecoderException;
import hla.rti1516e.encoding.EncoderFactory;
import hla.rti1516e.encoding.HLAfixedRecord;
import hla.rti1516e.exceptions.RTIinternalError;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** The standard's encoders on a record like an entity's state: a name, an octet and nine coordinates. */
public class EncoderBenchmark extends Micro {
    private HLAfixedRecord record;
    private byte[] encoded;

    @Setup
    public void compose() throws RTIinternalError {
        EncoderFactory encoders = RtiFactoryFactory.getRtiFactory().getEncoderFactory();
        record = encoders.createHLAfixedRecord();
        record.add(encoders.createHLAunicodeString("Barge Alexandra"));
        record.add(encoders.createHLAoctet((byte) 1));
        record.add(encoders.createHLAfixedArray(index -> encoders.createHLAfloat64BE(index), 9));
        encoded = record.toByteArray();
    }

    @Benchmark
    public byte[] encode() {
        return record.toByteArray();
    }

    @Benchmark
    public HLAfixedRecord decode() throws DecoderException {
        record.decode(encoded);
        return record;
    }
}
