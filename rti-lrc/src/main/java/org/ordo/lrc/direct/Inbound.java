package org.ordo.lrc.direct;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.ordo.net.wire.Envelope;
import org.ordo.net.wire.Frames;
import org.ordo.net.wire.SavedChannels;

/**
 * Puts each sender's envelopes in order, whichever path they took, and hands each on once. It runs as frames arrive, so
 * it takes no lock but its own and the inbox's, and leaves sending to a task.
 */
final class Inbound {
    private static final long PROMPT_NS = 5_000_000;
    /** From here on traffic is not sparse, and its sender's flow control needs prompt answers. */
    private static final long SPARSE_BYTES = 32 << 10;

    private static final int MAX_EARLY_DATAGRAMS = 4096;

    private final Envelope.Origin self;
    private final Consumer<byte[]> inbox;
    private final BiConsumer<Long, Runnable> timer;
    private final long reportNs;
    private final Acknowledger acknowledger;
    private final Map<Integer, Source> sources = new TreeMap<>();
    private final Set<Integer> departed = new HashSet<>();
    private final Set<Source> owed = new LinkedHashSet<>();
    private boolean paused;
    private boolean promptlyDue;
    private long dropped;

    /** Sends an acknowledgement; it is called without the lock. */
    interface Acknowledger {
        void acknowledge(int federate, long receivedOffset, long consumedOffset, boolean directly);
    }

    private static final class Source {
        final int federate;
        final Map<Long, Envelope> early = new HashMap<>();
        final Deque<Envelope> earlyDatagrams = new ArrayDeque<>();
        long receivedOffset;
        long consumedOffset;
        /** The consumed offset of the last acknowledgement. */
        long toldOffset;

        int epoch;
        int fenceEpoch;
        boolean direct;
        boolean owed;

        Source(int federate) {
            this.federate = federate;
        }
    }

    Inbound(
            Envelope.Origin self,
            SavedChannels saved,
            Consumer<byte[]> inbox,
            BiConsumer<Long, Runnable> timer,
            long reportNs,
            Acknowledger acknowledger) {
        this.self = self;
        this.inbox = inbox;
        this.acknowledger = acknowledger;
        this.timer = timer;
        this.reportNs = reportNs;
        saved.getReceivedOffsetsMap().forEach((federate, offset) -> {
            source(federate).receivedOffset = offset;
            source(federate).consumedOffset = offset;
        });
    }

    synchronized void accept(Envelope envelope, boolean directly) {
        if (departed.contains(envelope.from())) {
            return;
        }
        Source source = source(envelope.from());
        if (envelope.type() == Envelope.Type.DATAGRAM) {
            acceptDatagram(source, envelope);
            return;
        }
        if (envelope.type() == Envelope.Type.MESSAGE || envelope.type() == Envelope.Type.PROBE) {
            // A copy that a fence has sent again says nothing against the direct path.
            source.direct = directly || (source.direct && envelope.offset() < source.receivedOffset);
            owe(source);
        }
        if (envelope.type() != Envelope.Type.PROBE && envelope.offset() >= source.receivedOffset) {
            if (!paused && envelope.offset() == source.receivedOffset) {
                handOn(source, envelope);
            } else {
                source.early.put(envelope.offset(), envelope);
            }
            handOn(source);
        }
    }

    synchronized void consumed(int federate, long costBytes) {
        Source source = sources.get(federate);
        if (source != null) {
            source.consumedOffset += costBytes;
            owe(source);
        }
    }

    synchronized void left(int federate) {
        departed.add(federate);
        owed.remove(sources.remove(federate));
        byte[] head = new Envelope.Origin(self.incarnation(), federate)
                .head(Envelope.Type.LEFT, self.federate(), 0, 0, new byte[0]);
        inbox.accept(Envelope.join(head, Envelope.payload(0, 0, new byte[0])));
    }

    synchronized void setPaused(boolean pause) {
        paused = pause;
        sources.values().forEach(this::handOn);
    }

    synchronized long dropped() {
        return dropped;
    }

    synchronized void save(SavedChannels.Builder saved) {
        sources.values().forEach(source -> saved.putReceivedOffsets(source.federate, source.receivedOffset));
    }

    private void acceptDatagram(Source source, Envelope datagram) {
        if (paused || datagram.epoch() < source.fenceEpoch || source.earlyDatagrams.size() >= MAX_EARLY_DATAGRAMS) {
            dropped++;
        } else if (datagram.epoch() > source.epoch) {
            source.earlyDatagrams.add(datagram);
        } else {
            inbox.accept(datagram.bytes());
        }
    }

    private void handOn(Source source) {
        while (!paused && !source.early.isEmpty() && source.early.containsKey(source.receivedOffset)) {
            handOn(source, Objects.requireNonNull(source.early.remove(source.receivedOffset)));
        }
    }

    private void handOn(Source source, Envelope next) {
        source.receivedOffset += Frames.costBytes(next.bytes());
        inbox.accept(next.bytes());
        if (next.type() == Envelope.Type.MESSAGE) {
            owe(source);
            return;
        }
        source.epoch = next.epoch();
        if (next.type() == Envelope.Type.FENCE) {
            source.fenceEpoch = next.epoch();
        }
        for (int waiting = source.earlyDatagrams.size(); waiting > 0; waiting--) {
            acceptDatagram(source, source.earlyDatagrams.poll());
        }
    }

    private void owe(Source source) {
        boolean prompt = reportNs <= PROMPT_NS || source.receivedOffset - source.toldOffset >= SPARSE_BYTES;
        if (owed.isEmpty() || (prompt && !promptlyDue)) {
            promptlyDue = prompt;
            timer.accept(prompt ? PROMPT_NS : reportNs, this::acknowledge);
        }
        if (!source.owed) {
            source.owed = true;
            owed.add(source);
        }
    }

    private void acknowledge() {
        List<Runnable> due = new ArrayList<>();
        synchronized (this) {
            for (Source source : owed) {
                long received = source.receivedOffset;
                long consumed = source.consumedOffset;
                boolean direct = source.direct;
                source.toldOffset = consumed;
                source.owed = false;
                due.add(() -> acknowledger.acknowledge(source.federate, received, consumed, direct));
            }
            owed.clear();
        }
        due.forEach(Runnable::run);
    }

    private Source source(int federate) {
        return sources.computeIfAbsent(federate, Source::new);
    }
}
