package org.ordo.time.order;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** An ERO event as a federate needs it to carry it along: who was sent which payload. */
record Parcel(int sender, long number, List<Cut> cuts) {
    /** A larger payload goes by its sender's own copy alone, so that a small event never becomes a huge one. */
    static final int MAX_PAYLOAD_BYTES = 1 << 20;

    /** One payload, and the federates that it is for. */
    static final class Cut {
        final BitSet destinations;
        final byte[] payload;

        Cut(BitSet destinations, byte[] payload) {
            this.destinations = destinations;
            this.payload = payload;
        }

        boolean isOnlyFor(int federate) {
            return destinations.nextSetBit(0) == federate && destinations.length() == federate + 1;
        }
    }

    static Parcel of(int sender, long number, SortedMap<Integer, byte[]> payloads) {
        IdentityHashMap<byte[], Cut> byPayload = new IdentityHashMap<>(2);
        List<Cut> cuts = new ArrayList<>(1);
        payloads.forEach((destination, payload) -> {
            Cut cut = byPayload.get(payload);
            if (cut == null) {
                cut = new Cut(new BitSet(), payload);
                byPayload.put(payload, cut);
                cuts.add(cut);
            }
            cut.destinations.set(destination);
        });
        return new Parcel(sender, number, cuts);
    }

    /** Gives the same event with nothing to deliver. */
    Parcel nameOnly() {
        return new Parcel(sender, number, List.of());
    }

    /** Leaves out what is of use only to the carrier, which has had it. */
    Parcel carriedBy(int carrier) {
        List<Cut> useful = new ArrayList<>(cuts);
        useful.removeIf(cut -> cut.isOnlyFor(carrier) || cut.payload.length > MAX_PAYLOAD_BYTES);
        return new Parcel(sender, number, useful);
    }

    byte @Nullable [] payloadFor(int federate) {
        for (Cut cut : cuts) {
            if (cut.destinations.get(federate)) {
                return cut.payload;
            }
        }
        return null;
    }

    void write(Packer out) {
        out.number(sender).number(number).number(cuts.size());
        byte[] before = new byte[0];
        for (Cut cut : cuts) {
            writeCut(out, cut, before);
            before = cut.payload;
        }
    }

    static Parcel read(Unpacker in) {
        Parcel parcel = new Parcel(in.handle(), in.number(), new ArrayList<>(1));
        byte[] before = new byte[0];
        for (int left = in.count(); left > 0; left--) {
            Cut cut = readCut(in, before);
            parcel.cuts.add(cut);
            before = cut.payload;
        }
        return parcel;
    }

    /** Writes the parcel for the receivers of one of its cuts, who know its sender, its number and that payload. */
    void writeBeside(Packer out, Cut own) {
        out.federates(own.destinations);
        List<Cut> others = new ArrayList<>(cuts);
        others.removeIf(cut -> cut == own || cut.payload.length > MAX_PAYLOAD_BYTES);
        out.number(others.size());
        others.forEach(cut -> writeCut(out, cut, own.payload));
    }

    static Parcel readBeside(Unpacker in, Event event) {
        Cut own = new Cut(in.federates(), event.payload());
        List<Cut> cuts = new ArrayList<>(1);
        cuts.add(own);
        for (int left = in.count(); left > 0; left--) {
            cuts.add(readCut(in, own.payload));
        }
        return new Parcel(event.sender(), event.number(), cuts);
    }

    /** Cuts of one event start and end alike, so only the middle is written. */
    private static void writeCut(Packer out, Cut cut, byte[] like) {
        byte[] payload = cut.payload;
        int mismatch = Arrays.mismatch(payload, like);
        int start = mismatch < 0 ? payload.length : mismatch;
        int end = 0;
        while (start + end < Math.min(payload.length, like.length)
                && payload[payload.length - 1 - end] == like[like.length - 1 - end]) {
            end++;
        }
        out.federates(cut.destinations).number(start).number(end).bytes(payload, start, payload.length - end);
    }

    private static Cut readCut(Unpacker in, byte[] like) {
        BitSet destinations = in.federates();
        int start = in.upTo(like.length);
        int end = in.upTo(like.length - start);
        byte[] middle = in.bytes();
        if (start + end == 0) {
            return new Cut(destinations, middle);
        }
        ByteBuffer payload = ByteBuffer.allocate(start + middle.length + end);
        payload.put(like, 0, start).put(middle).put(like, like.length - end, end);
        return new Cut(destinations, payload.array());
    }
}
