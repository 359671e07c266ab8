package org.ordo.lrc.hla2010.encoding;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A count, then that many bytes. The array is shared with the federate, and decoding never writes to it. */
abstract class Octets extends Part implements Iterable<Byte> {
    private static final byte[] NONE = {};

    private byte[] octets = NONE;

    public final byte[] getValue() {
        return octets;
    }

    final void set(byte[] value) {
        octets = required(value, "The array of bytes");
    }

    public final int size() {
        return octets.length;
    }

    public final byte get(int index) {
        return octets[index];
    }

    @Override
    public final Iterator<Byte> iterator() {
        byte[] current = octets;
        return IntStream.range(0, current.length)
                .mapToObj(index -> current[index])
                .iterator();
    }

    @Override
    final int boundary() {
        return Cursor.COUNT_BYTES;
    }

    @Override
    final long length() {
        return Cursor.COUNT_BYTES + (long) octets.length;
    }

    @Override
    final void write(Cursor out) {
        out.writeCount(octets.length);
        System.arraycopy(octets, 0, out.array, out.take(octets.length), octets.length);
    }

    @Override
    final void read(Cursor in) {
        int count = in.readCount(1);
        int at = in.take(count);
        octets = Arrays.copyOfRange(in.array, at, at + count);
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Octets that && Arrays.equals(that.octets, octets);
    }

    @Override
    public final int hashCode() {
        return Arrays.hashCode(octets);
    }

    @Override
    public final String toString() {
        return HexFormat.of().formatHex(octets);
    }
}
