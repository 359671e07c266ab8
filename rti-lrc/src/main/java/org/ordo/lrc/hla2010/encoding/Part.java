package org.ordo.lrc.hla2010.encoding;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A value with an encoding. Whoever holds a part moves to its octet boundary before writing or reading it. */
abstract class Part {
    abstract int boundary();

    /** Returns the size of the encoding in bytes, which has no padding at its end. */
    abstract long length();

    abstract void write(Cursor out);

    abstract void read(Cursor in);

    /** Lets a binding's interface, which cannot extend this class, reach it. */
    public final Part asPart() {
        return this;
    }

    final int intLength() {
        long length = length();
        if (length > Integer.MAX_VALUE) {
            throw new CodingFault("its " + length + " bytes are more than an array holds");
        }
        return (int) length;
    }

    final byte[] bytes() {
        byte[] bytes = new byte[intLength()];
        Cursor out = new Cursor(bytes, 0, bytes.length);
        write(out);
        // A federate's own element may have overstated its length.
        return out.offset() == bytes.length ? bytes : Arrays.copyOf(bytes, out.offset());
    }

    static <T> T required(@Nullable T argument, String what) {
        if (argument == null) {
            throw new IllegalArgumentException(what + " is null");
        }
        return argument;
    }
}
