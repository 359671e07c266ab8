package hla.rti1516_2025.encoding;

import hla.rti1516_2025.ObjectClassHandle;
import org.jspecify.annotations.Nullable;

/** An object class handle, encoded after a 32-bit count of its bytes. */
public interface HLAobjectClassHandle extends DataElement {
    @Override
    HLAobjectClassHandle decode(byte[] bytes) throws DecoderException;

    @Override
    HLAobjectClassHandle decode(ByteWrapper byteWrapper) throws DecoderException;

    /** Returns the value, or null if it has none yet. */
    @Nullable
    ObjectClassHandle getValue();

    /** Replaces the value. Returns this element. */
    HLAobjectClassHandle setValue(ObjectClassHandle value);
}
