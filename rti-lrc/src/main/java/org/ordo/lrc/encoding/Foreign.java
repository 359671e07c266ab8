package org.ordo.lrc.encoding;

/** A federate's own data element, as a part of one of Ordo's. */
public abstract class Foreign extends Part {
    private final Object element;

    protected Foreign(Object element) {
        this.element = element;
    }

    protected abstract int statedLength();

    /**
     * Has the element encode or decode itself at the cursor, and returns the index in the array at which it ended. Its
     * wrapper starts where the cursor did, so that the element's own calls to align agree with the cursor.
     */
    protected abstract int transfer(Cursor cursor, boolean encoding) throws Exception;

    @Override
    public final long length() {
        int length = statedLength();
        if (length < 0) {
            throw new CodingFault(element.getClass().getName() + " gives its length as " + length);
        }
        return length;
    }

    @Override
    public final void write(Cursor out) {
        move(out, true);
    }

    @Override
    public final void read(Cursor in) {
        move(in, false);
    }

    private void move(Cursor cursor, boolean encoding) {
        int end;
        try {
            end = transfer(cursor, encoding);
        } catch (Exception e) {
            // Few elements check their input, so in decoding bad bytes surface as any unchecked exception.
            if (encoding && e instanceof RuntimeException own && !(e instanceof IndexOutOfBoundsException)) {
                throw own;
            }
            throw new CodingFault(element.getClass().getName() + " at offset " + cursor.offset() + " threw " + e, e);
        }
        cursor.take(end - cursor.start - cursor.offset());
    }
}
