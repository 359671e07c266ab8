package hla.rti1516_2025.encoding;

import hla.rti1516_2025.AttributeHandle;

/** An attribute handle, encoded after a 32-bit count of its bytes. */
public interface HLAattributeHandle extends DataElement {
    @Override
    HLAattributeHandle decode(byte[] bytes) throws DecoderException;

    @Override
    HLAattributeHandle decode(ByteWrapper byteWrapper) throws DecoderException;

    /** Returns the value. */
    AttributeHandle getValue();

    /** Replaces the value. Returns this element. */
    HLAattributeHandle setValue(AttributeHandle value);
}
