package hla.rti1516_2025.encoding;

/**
 * A cursor over a slice of a byte array. An operation that would pass the end of the slice throws {@link
 * ArrayIndexOutOfBoundsException} and changes nothing.
 */
public class ByteWrapper {
    private static final byte[] EMPTY = {};

    private byte[] buffer;
    private int start;
    private int end;
    private int position;

    /** Wraps no bytes, until {@link #reassign} is called. */
    public ByteWrapper() {
        this(EMPTY);
    }

    /** Wraps a new array of the given length. */
    public ByteWrapper(int length) {
        this(new byte[length]);
    }

    /** Wraps a whole array. */
    public ByteWrapper(byte[] buffer) {
        this(buffer, 0, buffer.length);
    }

    /** Wraps an array from the offset to its end. */
    public ByteWrapper(byte[] buffer, int offset) {
        this(buffer, offset, buffer.length - offset);
    }

    /** Wraps {@code length} bytes of an array, from the offset. */
    public ByteWrapper(byte[] buffer, int offset, int length) {
        checkSlice(buffer, offset, length);
        this.buffer = buffer;
        start = offset;
        end = offset + length;
        position = offset;
    }

    /** Wraps another slice, and moves to its start. */
    public void reassign(byte[] buffer, int offset, int length) {
        checkSlice(buffer, offset, length);
        this.buffer = buffer;
        start = offset;
        end = offset + length;
        position = offset;
    }

    /** Moves back to the start of the slice. */
    public void reset() {
        position = start;
    }

    /** Throws unless {@code length} more bytes can be read or written. */
    public void verify(int length) {
        if (length < 0 || length > end - position) {
            throw new ArrayIndexOutOfBoundsException(
                    "Cannot take " + length + " bytes at position " + position + ": " + (end - position) + " remain");
        }
    }

    /** Reads one byte, as a number from 0 to 255. */
    public final int get() {
        return buffer[take(1)] & 0xFF;
    }

    /** Reads enough bytes to fill the array. */
    public final void get(byte[] dest) {
        System.arraycopy(buffer, take(dest.length), dest, 0, dest.length);
    }

    /** Reads a 32-bit big-endian integer. */
    public final int getInt() {
        int at = take(Integer.BYTES);
        return (buffer[at] << 24)
                | ((buffer[at + 1] & 0xFF) << 16)
                | ((buffer[at + 2] & 0xFF) << 8)
                | (buffer[at + 3] & 0xFF);
    }

    /** Writes the low eight bits of the value. */
    public void put(int value) {
        buffer[take(1)] = (byte) value;
    }

    /** Writes a whole array. */
    public void put(byte[] src) {
        put(src, 0, src.length);
    }

    /** Writes {@code count} bytes of an array, from the offset. */
    public void put(byte[] src, int offset, int count) {
        checkSlice(src, offset, count);
        System.arraycopy(src, offset, buffer, take(count), count);
    }

    /** Writes a 32-bit big-endian integer. */
    public void putInt(int value) {
        int at = take(Integer.BYTES);
        buffer[at] = (byte) (value >>> 24);
        buffer[at + 1] = (byte) (value >>> 16);
        buffer[at + 2] = (byte) (value >>> 8);
        buffer[at + 3] = (byte) value;
    }

    /** Returns the wrapped array itself. */
    public final byte[] array() {
        return buffer;
    }

    /** Returns the position, as an index into {@link #array}. */
    public final int getPos() {
        return position;
    }

    /** Returns the number of bytes between the position and the end of the slice. */
    public int remaining() {
        return end - position;
    }

    /** Skips {@code n} bytes. */
    public final void advance(int n) {
        verify(n);
        position += n;
    }

    /** Skips bytes until the distance from the start of the slice is a multiple of the alignment. */
    public void align(int alignment) {
        if (alignment < 1) {
            throw new IllegalArgumentException("An alignment is at least 1, not " + alignment);
        }
        advance(Math.floorMod(start - position, alignment));
    }

    /** Returns a wrapper over the remaining bytes, which shares the array and has a position of its own. */
    public ByteWrapper slice() {
        return slice(end - position);
    }

    /** Returns a wrapper over the next {@code length} bytes, which shares the array and has a position of its own. */
    public ByteWrapper slice(int length) {
        verify(length);
        return new ByteWrapper(buffer, position, length);
    }

    @Override
    public String toString() {
        return "ByteWrapper[start=" + start + ", position=" + position + ", end=" + end + "]";
    }

    private int take(int length) {
        advance(length);
        return position - length;
    }

    private static void checkSlice(byte[] array, int offset, int length) {
        if (offset < 0 || length < 0 || length > array.length - offset) {
            throw new ArrayIndexOutOfBoundsException(
                    "An array of " + array.length + " bytes has no slice of " + length + " at offset " + offset);
        }
    }
}
