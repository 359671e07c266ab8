package org.ordo.time.order;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;

/** Writes the headers and saves of the built-in orders, which {@link Unpacker} reads. */
final class Packer {
    private byte[] bytes = new byte[32];
    private int size;

    /** Writes seven bits to the byte, the lowest first. */
    Packer number(long value) {
        reserve(10);
        long rest = value;
        while ((rest & ~0x7fL) != 0) {
            bytes[size++] = (byte) (rest | 0x80);
            rest >>>= 7;
        }
        bytes[size++] = (byte) rest;
        return this;
    }

    Packer flag(boolean value) {
        return number(value ? 1 : 0);
    }

    Packer bytes(byte[] value) {
        return bytes(value, 0, value.length);
    }

    Packer bytes(byte[] value, int from, int to) {
        number(to - from);
        reserve(to - from);
        System.arraycopy(value, from, bytes, size, to - from);
        size += to - from;
        return this;
    }

    /** Writes a set of handles as ranges, each a gap and a length, and then a zero. */
    Packer federates(BitSet handles) {
        int end = 0;
        for (int first = handles.nextSetBit(1); first > 0; first = handles.nextSetBit(end)) {
            number(first - end);
            end = handles.nextClearBit(first);
            number(end - first);
        }
        return number(0);
    }

    Packer events(Collection<Event> events) {
        number(events.size());
        events.forEach(event -> bytes(event.freeze()));
        return this;
    }

    byte[] toBytes() {
        return Arrays.copyOf(bytes, size);
    }

    private void reserve(int count) {
        if (bytes.length - size < count) {
            bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, size + count + 32));
        }
    }
}
