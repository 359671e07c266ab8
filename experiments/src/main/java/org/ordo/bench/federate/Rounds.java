package org.ordo.bench.federate;

import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAfloat64Time;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Rounds in logical time. In lockstep each federate sends to all the others and requests the next step. In creep they
 * take turns to send an event, 1,000 lookaheads after the last, and all request the next message.
 */
final class Rounds extends TimedMember {
    private static final double GAP = 1000;
    private static final double NEVER = 1e15;
    private static final int EVENT_BYTES = 64;

    private final Channel event;
    private final AtomicInteger events = new AtomicInteger();
    private volatile double lastEventTime;

    /** 0 until the first federate has chosen it. It travels in the events, so that no grant can overtake it. */
    private volatile int lastRound;

    Rounds(Part part) throws RTIexception {
        super(part, part.rank());
        event = declare("Event");
    }

    void play(Cues cues) throws RTIexception {
        cues.pause();
        int round = 1;
        if (part.rank() == 0) {
            round = playFor(round, part.timing().warmUpNs(), new Samples());
            Samples samples = new Samples();
            int first = round;
            long startNs = System.nanoTime();
            round = playFor(round, part.timing().measureNs(), samples);
            cues.rate(part.workload() == Workload.LOCKSTEP ? "steps_per_s" : "events_per_s", round - first, startNs);
            samples.report("", cues::figure);
            lastRound = round + part.processes() + 2;
        }
        while (lastRound == 0 || round <= lastRound) {
            playRound(round++);
        }
        leave(List.of(this), cues);
    }

    @Override
    @SuppressWarnings("rawtypes") // The standard's signature is raw.
    public void receiveInteraction(
            InteractionClassHandle interaction,
            ParameterHandleValueMap values,
            byte[] tag,
            OrderType sent,
            TransportationTypeHandle transportation,
            LogicalTime time,
            OrderType received,
            FederateAmbassador.SupplementalReceiveInfo info) {
        double at = ((HLAfloat64Time) time).getValue();
        if (at < lastEventTime || at <= granted) {
            fail("an event at " + at + " came after one at " + lastEventTime + " and the grant of " + granted);
        }
        lastEventTime = at;
        int announced = ByteBuffer.wrap(values.get(event.data())).getInt();
        if (announced != 0) {
            lastRound = announced;
        }
        events.incrementAndGet();
    }

    @Override
    @SuppressWarnings("rawtypes") // The standard's signature is raw.
    public void receiveInteraction(
            InteractionClassHandle interaction,
            ParameterHandleValueMap values,
            byte[] tag,
            OrderType sent,
            TransportationTypeHandle transportation,
            LogicalTime time,
            OrderType received,
            MessageRetractionHandle retraction,
            FederateAmbassador.SupplementalReceiveInfo info) {
        receiveInteraction(interaction, values, tag, sent, transportation, time, received, info);
    }

    private int playFor(int first, long lengthNs, Samples samples) throws RTIexception {
        int round = first;
        long startNs = System.nanoTime();
        long roundNs = startNs;
        do {
            playRound(round++);
            long nowNs = System.nanoTime();
            samples.add(nowNs - roundNs);
            roundNs = nowNs;
        } while (roundNs - startNs < lengthNs);
        return round;
    }

    private void playRound(int round) throws RTIexception {
        int expected;
        if (part.workload() == Workload.LOCKSTEP) {
            expected = (round - 1) * (part.processes() - 1);
            send(round + 0.5);
            requestAdvance(round);
            awaitGrant(round);
        } else {
            boolean mine = round % part.processes() == part.rank();
            expected = events.get() + (mine ? 0 : 1);
            if (mine) {
                send(round * GAP);
            }
            requestNextMessage(mine ? round * GAP : NEVER);
            awaitGrant(round * GAP);
        }
        if (events.get() != expected) {
            throw new IllegalStateException(events + " events had come by round " + round + ", not " + expected);
        }
    }

    private void send(double time) throws RTIexception {
        byte[] data = ByteBuffer.allocate(EVENT_BYTES).putInt(lastRound).array();
        rti.sendInteraction(event.interaction(), values(event, data), NO_TAG, clock.makeTime(time));
    }
}
