package org.ordo.bench.federate;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.RTIexception;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * One federate updates 100 objects for all the others. The clock stops when every receiver has everything, and the
 * sender stays within a window of the slowest, so an RTI without flow control is measured fairly.
 */
final class Throughput extends Member {
    private static final int OBJECTS = 100;
    private static final int MOST_UPDATES_IN_A_BATCH = 10_000;
    private static final int BATCH_BYTES = 4 << 20;
    private static final int BATCHES_IN_THE_WINDOW = 5;
    private static final int PHASES = 2;

    private final Channel control;
    private final AttributeHandle state;
    private final int batch;

    /** By rank: what each receiver has acknowledged, and at 0 the total that the sender has announced. */
    private final AtomicIntegerArray said;

    private final AtomicInteger updates = new AtomicInteger();

    Throughput(Part part) throws RTIexception {
        super(part);
        batch = Math.max(1, Math.min(MOST_UPDATES_IN_A_BATCH, BATCH_BYTES / part.amount()));
        said = new AtomicIntegerArray(part.processes());
        join(part.rank());
        control = declare("Control");
        state = declareState();
    }

    void play(Cues cues) throws RTIexception {
        cues.pause();
        if (part.rank() == 0) {
            send(cues);
        } else {
            receive();
        }
        leave(List.of(this), cues);
    }

    @Override
    public void receiveInteraction(
            InteractionClassHandle interaction,
            ParameterHandleValueMap values,
            byte[] tag,
            OrderType sent,
            TransportationTypeHandle transportation,
            FederateAmbassador.SupplementalReceiveInfo info) {
        ByteBuffer data = ByteBuffer.wrap(values.get(control.data()));
        said.set(data.getInt(), data.getInt());
        wake();
    }

    @Override
    public void reflectAttributeValues(
            ObjectInstanceHandle object,
            AttributeHandleValueMap values,
            byte[] tag,
            OrderType sent,
            TransportationTypeHandle transportation,
            FederateAmbassador.SupplementalReflectInfo info) {
        int sequence = ByteBuffer.wrap(values.get(state)).getInt();
        if (sequence != updates.get()) {
            fail("update " + sequence + " came in place of " + updates);
        }
        updates.lazySet(sequence + 1);
        if ((sequence + 1) % batch == 0 || sequence + 1 == said.get(0)) {
            wake();
        }
    }

    private void send(Cues cues) throws RTIexception {
        ObjectInstanceHandle[] objects = new ObjectInstanceHandle[OBJECTS];
        for (int i = 0; i < objects.length; i++) {
            objects[i] = rti.registerObjectInstance(entity());
        }
        int warm = stream(objects, 0, part.timing().warmUpNs());
        long startNs = System.nanoTime();
        long measured = (long) stream(objects, warm, part.timing().measureNs()) - warm;
        cues.rate("updates_per_s", measured, startNs);
        cues.figure("mb_per_s", (double) (measured * part.amount()) * 1e3 / (double) (System.nanoTime() - startNs));
    }

    private int stream(ObjectInstanceHandle[] objects, int first, long lengthNs) throws RTIexception {
        AttributeHandleValueMap values = rti.getAttributeHandleValueMapFactory().create(1);
        int sequence = first;
        long startNs = System.nanoTime();
        do {
            int sent = sequence;
            await(() -> sent - slowest() < BATCHES_IN_THE_WINDOW * batch, "the receivers to catch up");
            for (int i = 0; i < Math.min(batch, OBJECTS); i++) {
                values.put(
                        state,
                        ByteBuffer.allocate(part.amount()).putInt(sequence).array());
                rti.updateAttributeValues(objects[sequence++ % OBJECTS], values, NO_TAG);
            }
        } while (System.nanoTime() - startNs < lengthNs);
        int total = sequence;
        say(total);
        await(() -> slowest() == total, "the receivers to drain");
        return total;
    }

    private void receive() throws RTIexception {
        int acknowledged = 0;
        int drained = 0;
        for (int phase = 0; phase < PHASES; ) {
            int before = acknowledged;
            int earlierTotal = drained;
            await(
                    () -> updates.get() / batch > before / batch
                            || (said.get(0) > earlierTotal && updates.get() >= said.get(0)),
                    "updates");
            int total = said.get(0);
            acknowledged = updates.get();
            say(acknowledged);
            if (total > drained && acknowledged >= total) {
                drained = total;
                phase++;
            }
        }
    }

    private int slowest() {
        int least = Integer.MAX_VALUE;
        for (int receiver = 1; receiver < said.length(); receiver++) {
            least = Math.min(least, said.get(receiver));
        }
        return least;
    }

    private void say(int value) throws RTIexception {
        byte[] data = ByteBuffer.allocate(2 * Integer.BYTES)
                .putInt(part.rank())
                .putInt(value)
                .array();
        rti.sendInteraction(control.interaction(), values(control, data), NO_TAG);
    }
}
