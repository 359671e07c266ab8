package hla.rti1516_2025.encoding;

import hla.rti1516_2025.ObjectInstanceHandle;

/** An object instance handle, encoded after a 32-bit count of its bytes. */
public interface HLAobjectInstanceHandle extends DataElement {
    @Override
    HLAobjectInstanceHandle decode(byte[] bytes) throws DecoderException;

    @Override
    HLAobjectInstanceHandle decode(ByteWrapper byteWrapper) throws DecoderException;

    /** Returns the value. */
    ObjectInstanceHandle getValue();

    /** Replaces the value. Returns this element. */
    HLAobjectInstanceHandle setValue(ObjectInstanceHandle value);
}
