package hla.rti1516_2025.encoding;

import hla.rti1516_2025.InteractionClassHandle;

/** An interaction class handle, encoded after a 32-bit count of its bytes. */
public interface HLAinteractionClassHandle extends DataElement {
    @Override
    HLAinteractionClassHandle decode(byte[] bytes) throws DecoderException;

    @Override
    HLAinteractionClassHandle decode(ByteWrapper byteWrapper) throws DecoderException;

    /** Returns the value. */
    InteractionClassHandle getValue();

    /** Replaces the value. Returns this element. */
    HLAinteractionClassHandle setValue(InteractionClassHandle value);
}
