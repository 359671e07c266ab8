package org.ordo.lrc.hla2010.encoding;

import hla.rti1516e.encoding.ByteWrapper;
import hla.rti1516e.encoding.DataElement;
import hla.rti1516e.encoding.DecoderException;
import hla.rti1516e.encoding.EncoderException;
import java.util.Arrays;
import org.ordo.lrc.encoding.CodingFault;
import org.ordo.lrc.encoding.Cursor;
import org.ordo.lrc.encoding.Part;

/** Makes a {@link Part} a data element of the 2010 API. */
interface Element extends DataElement {
    Part asPart();

    @Override
    default int getOctetBoundary() {
        return asPart().boundary();
    }

    @Override
    default int getEncodedLength() {
        try {
            return asPart().intLength();
        } catch (CodingFault fault) {
            throw cannotEncode(fault);
        }
    }

    @Override
    default byte[] toByteArray() {
        try {
            return asPart().bytes();
        } catch (CodingFault fault) {
            throw cannotEncode(fault);
        }
    }

    @Override
    default void encode(ByteWrapper byteWrapper) {
        try {
            int unaligned = Part.given(byteWrapper, "wrapper").getPos();
            Cursor out = atBoundary(byteWrapper);
            Arrays.fill(out.array, unaligned, out.start, (byte) 0);
            asPart().write(out);
            byteWrapper.advance(out.offset());
        } catch (CodingFault fault) {
            throw cannotEncode(fault);
        }
    }

    @Override
    default void decode(ByteWrapper byteWrapper) throws DecoderException {
        try {
            Cursor in = atBoundary(Part.given(byteWrapper, "wrapper"));
            asPart().read(in);
            byteWrapper.advance(in.offset());
        } catch (CodingFault fault) {
            throw cannotDecode(fault);
        }
    }

    @Override
    default void decode(byte[] bytes) throws DecoderException {
        try {
            asPart().read(new Cursor(Part.given(bytes, "array"), 0, bytes.length));
        } catch (CodingFault fault) {
            throw cannotDecode(fault);
        }
    }

    private Cursor atBoundary(ByteWrapper byteWrapper) {
        int boundary = getOctetBoundary();
        try {
            byteWrapper.align(boundary);
        } catch (IndexOutOfBoundsException e) {
            throw new CodingFault("the buffer ends before the next multiple of " + boundary + " bytes", e);
        }
        return new Cursor(byteWrapper.array(), byteWrapper.getPos(), byteWrapper.remaining());
    }

    private EncoderException cannotEncode(CodingFault fault) {
        return new EncoderException(asPart().cannot("encode", fault), fault);
    }

    private DecoderException cannotDecode(CodingFault fault) {
        // A federate may expect to catch what its own element threw.
        return fault.getCause() instanceof DecoderException own
                ? own
                : new DecoderException(asPart().cannot("decode", fault), fault);
    }
}
