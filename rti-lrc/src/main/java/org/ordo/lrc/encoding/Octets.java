package org.ordo.lrc.encoding;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A count, then that many bytes. The array is shared with the federate, and decoding never writes to it. */
public abstract class Octets extends Part implements Iterable<Byte> {
    private static final byte[] NONE = {};

    private byte[] octets = NONE;

    public final byte[] getValue() {
        return octets;
    }

    protected final void set(byte[] value) {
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
    public final int boundary() {
        return Cursor.COUNT_BYTES;
    }

    @Override
    public final long length() {
        return Cursor.COUNT_BYTES + (long) octets.length;
    }

    @Override
    public final void write(Cursor out) {
        out.writeOctets(octets);
    }

    @Override
    public final void read(Cursor in) {
        octets = in.readOctets();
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
