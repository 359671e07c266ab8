package org.ordo.lrc.encoding;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A value with an encoding. Whoever holds a part moves to its octet boundary before writing or reading it. */
public abstract class Part {
    public abstract int boundary();

    /** Returns the size of the encoding in bytes, which has no padding at its end. */
    public abstract long length();

    public abstract void write(Cursor out);

    public abstract void read(Cursor in);

    /** Lets a binding's interface, which cannot extend this class, reach it. */
    public final Part asPart() {
        return this;
    }

    public final int intLength() {
        long length = length();
        if (length > Integer.MAX_VALUE) {
            throw new CodingFault("its " + length + " bytes are more than an array holds");
        }
        return (int) length;
    }

    public final byte[] bytes() {
        byte[] bytes = new byte[intLength()];
        Cursor out = new Cursor(bytes, 0, bytes.length);
        write(out);
        // A federate's own element may have overstated its length.
        return out.offset() == bytes.length ? bytes : Arrays.copyOf(bytes, out.offset());
    }

    /** Refuses to encode into, or decode from, nothing. */
    public static <T> T given(@Nullable T buffer, String what) {
        if (buffer == null) {
            throw new CodingFault("the " + what + " is null");
        }
        return buffer;
    }

    /** Explains a failure to encode or decode, naming the datatype: the first interface that the class lists. */
    public final String cannot(String verb, CodingFault fault) {
        return "Cannot " + verb + " " + getClass().getInterfaces()[0].getSimpleName() + ": " + fault.getMessage();
    }

    public static <T> T required(@Nullable T argument, String what) {
        if (argument == null) {
            throw new IllegalArgumentException(what + " is null");
        }
        return argument;
    }
}
