package hla.rti1516_2025.encoding;

import hla.rti1516_2025.ObjectInstanceHandle;
import org.jspecify.annotations.Nullable;

/** An object instance handle, encoded after a 32-bit count of its bytes. */
public interface HLAobjectInstanceHandle extends DataElement {
    @Override
    HLAobjectInstanceHandle decode(byte[] bytes) throws DecoderException;

    @Override
    HLAobjectInstanceHandle decode(ByteWrapper byteWrapper) throws DecoderException;

    /** Returns the value, or null if it has none yet. */
    @Nullable
    ObjectInstanceHandle getValue();

    /** Replaces the value. Returns this element. */
    HLAobjectInstanceHandle setValue(ObjectInstanceHandle value);
}
