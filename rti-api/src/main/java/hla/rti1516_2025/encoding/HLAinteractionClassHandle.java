package hla.rti1516_2025.encoding;

import hla.rti1516_2025.InteractionClassHandle;
import org.jspecify.annotations.Nullable;

/** An interaction class handle, encoded after a 32-bit count of its bytes. */
public interface HLAinteractionClassHandle extends DataElement {
    @Override
    HLAinteractionClassHandle decode(byte[] bytes) throws DecoderException;

    @Override
    HLAinteractionClassHandle decode(ByteWrapper byteWrapper) throws DecoderException;

    /** Returns the value, or null if it has none yet. */
    @Nullable
    InteractionClassHandle getValue();

    /** Replaces the value. Returns this element. */
    HLAinteractionClassHandle setValue(InteractionClassHandle value);
}
