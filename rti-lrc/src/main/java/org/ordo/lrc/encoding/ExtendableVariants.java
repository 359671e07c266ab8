package org.ordo.lrc.encoding;

/**
 * An extendable variant record: the discriminant, the 32-bit length of the selected alternative, padding to 8 octets,
 * and that alternative. Neither the boundary nor the padding depends on which alternatives there are, so a reader
 * skips one that it does not know.
 */
public abstract class ExtendableVariants<E, D extends E> extends Variants<E, D> {
    private static final int BOUNDARY = 8;

    protected ExtendableVariants(D discriminant) {
        super(discriminant);
    }

    @Override
    public final int boundary() {
        return BOUNDARY;
    }

    @Override
    public final long length() {
        long end = partOf(getDiscriminant()).length();
        end += Cursor.padding(end, Cursor.COUNT_BYTES) + Cursor.COUNT_BYTES;
        E selected = getValue();
        return end
                + Cursor.padding(end, BOUNDARY)
                + (selected == null ? 0 : partOf(selected).length());
    }

    @Override
    public final void write(Cursor out) {
        partOf(getDiscriminant()).write(out);
        E selected = getValue();
        // A federate's own element may misstate its length, which here would mislead every reader.
        byte[] alternative = selected == null ? new byte[0] : partOf(selected).bytes();
        out.writePadding(Cursor.COUNT_BYTES);
        out.writeCount(alternative.length);
        out.writePadding(BOUNDARY);
        System.arraycopy(alternative, 0, out.array, out.take(alternative.length), alternative.length);
    }

    @Override
    public final void read(Cursor in) {
        partOf(getDiscriminant()).read(in);
        in.skipPadding(Cursor.COUNT_BYTES);
        int length = in.readCount(1);
        in.skipPadding(BOUNDARY);
        Cursor alternative = new Cursor(in.array, in.take(length), length);
        E selected = getValue();
        if (selected != null) {
            partOf(selected).read(alternative);
        }
    }
}
