package org.ordo.bench.federate;

import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.RTIexception;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;

/** Round trips of a reliable interaction between two federates. An empty one ends them. */
final class Latency extends Member {
    private final Channel ping;
    private final AtomicInteger pings = new AtomicInteger();
    private volatile boolean stopped;

    Latency(Part part) throws RTIexception {
        super(part);
        join(part.rank());
        ping = declare("Ping");
    }

    void play(Cues cues) throws RTIexception {
        cues.pause();
        ParameterHandleValueMap values = values(ping, new byte[part.amount()]);
        if (part.rank() == 0) {
            trips(values, part.timing().warmUpNs());
            trips(values, part.timing().measureNs()).report("", cues::figure);
            rti.sendInteraction(ping.interaction(), values(ping, new byte[0]), NO_TAG);
        } else {
            answer(values);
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
        stopped = Objects.requireNonNull(values.get(ping.data())).length == 0;
        pings.incrementAndGet();
        wake();
    }

    private Samples trips(ParameterHandleValueMap values, long lengthNs) throws RTIexception {
        Samples samples = new Samples();
        long startNs = System.nanoTime();
        long sentNs = startNs;
        do {
            int before = pings.get();
            rti.sendInteraction(ping.interaction(), values, NO_TAG);
            await(() -> pings.get() > before, "an answer");
            long nowNs = System.nanoTime();
            samples.add(nowNs - sentNs);
            sentNs = nowNs;
        } while (sentNs - startNs < lengthNs);
        return samples;
    }

    private void answer(ParameterHandleValueMap values) throws RTIexception {
        for (int answered = 0; ; answered++) {
            int before = answered;
            await(() -> pings.get() > before, "a ping");
            if (stopped) {
                return;
            }
            rti.sendInteraction(ping.interaction(), values, NO_TAG);
        }
    }
}
