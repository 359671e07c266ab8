package org.ordo.lrc.hla2010.encoding;

import hla.rti1516e.encoding.ByteWrapper;
import hla.rti1516e.encoding.DataElement;
import hla.rti1516e.encoding.DecoderException;
import org.ordo.lrc.encoding.Cursor;
import org.ordo.lrc.encoding.Foreign;
import org.ordo.lrc.encoding.Part;

/** A federate's own data element of this API, as a part. */
final class ForeignPart extends Foreign {
    private final DataElement element;

    private ForeignPart(DataElement element) {
        super(element);
        this.element = element;
    }

    /** Returns the element itself if it is Ordo's, and an adapter if not. */
    static Part of(DataElement element) {
        return element instanceof Part own ? own : new ForeignPart(element);
    }

    @Override
    public int boundary() {
        return Math.max(1, element.getOctetBoundary());
    }

    @Override
    protected int statedLength() {
        return element.getEncodedLength();
    }

    @Override
    protected int transfer(Cursor cursor, boolean encoding) throws DecoderException {
        ByteWrapper wrapper = new ByteWrapper(cursor.array, cursor.start, cursor.length);
        wrapper.advance(cursor.offset());
        if (encoding) {
            element.encode(wrapper);
        } else {
            element.decode(wrapper);
        }
        return wrapper.getPos();
    }
}
