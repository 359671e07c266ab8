package org.ordo.lrc.hla2010.encoding;

import hla.rti1516e.encoding.ByteWrapper;
import hla.rti1516e.encoding.DataElement;
import hla.rti1516e.encoding.DecoderException;

/** A federate's own data element, as a part of one of Ordo's. */
final class ForeignPart extends Part {
    private final DataElement element;

    private ForeignPart(DataElement element) {
        this.element = element;
    }

    /** Returns the element itself if it is Ordo's, and an adapter if not. */
    static Part of(DataElement element) {
        return element instanceof Part own ? own : new ForeignPart(element);
    }

    @Override
    int boundary() {
        return Math.max(1, element.getOctetBoundary());
    }

    @Override
    long length() {
        int length = element.getEncodedLength();
        if (length < 0) {
            throw new CodingFault(element.getClass().getName() + " gives its length as " + length);
        }
        return length;
    }

    @Override
    void write(Cursor out) {
        ByteWrapper wrapper = wrapperAt(out);
        try {
            element.encode(wrapper);
        } catch (IndexOutOfBoundsException e) {
            throw failed(out, e);
        }
        catchUp(out, wrapper);
    }

    @Override
    void read(Cursor in) {
        ByteWrapper wrapper = wrapperAt(in);
        try {
            element.decode(wrapper);
        } catch (DecoderException | RuntimeException e) {
            // Few elements check their input, so bad bytes surface as any unchecked exception.
            throw failed(in, e);
        }
        catchUp(in, wrapper);
    }

    /** Wraps the encoding from its start, so that the element's own calls to align agree with the cursor. */
    private static ByteWrapper wrapperAt(Cursor cursor) {
        ByteWrapper wrapper = new ByteWrapper(cursor.array, cursor.start, cursor.length);
        wrapper.advance(cursor.offset());
        return wrapper;
    }

    private static void catchUp(Cursor cursor, ByteWrapper wrapper) {
        cursor.take(wrapper.getPos() - cursor.start - cursor.offset());
    }

    private CodingFault failed(Cursor cursor, Exception cause) {
        return new CodingFault(
                element.getClass().getName() + " at offset " + cursor.offset() + " threw " + cause, cause);
    }
}
