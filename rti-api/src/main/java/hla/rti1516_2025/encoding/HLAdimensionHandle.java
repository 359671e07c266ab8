package hla.rti1516_2025.encoding;

import hla.rti1516_2025.DimensionHandle;
import org.jspecify.annotations.Nullable;

/** A dimension handle, encoded after a 32-bit count of its bytes. */
public interface HLAdimensionHandle extends DataElement {
    @Override
    HLAdimensionHandle decode(byte[] bytes) throws DecoderException;

    @Override
    HLAdimensionHandle decode(ByteWrapper byteWrapper) throws DecoderException;

    /** Returns the value, or null if it has none yet. */
    @Nullable
    DimensionHandle getValue();

    /** Replaces the value. Returns this element. */
    HLAdimensionHandle setValue(DimensionHandle value);
}
