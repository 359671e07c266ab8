package hla.rti1516_2025.encoding;

import hla.rti1516_2025.RegionHandle;
import org.jspecify.annotations.Nullable;

/** A region handle, encoded after a 32-bit count of its bytes. */
public interface HLAregionHandle extends DataElement {
    @Override
    HLAregionHandle decode(byte[] bytes) throws DecoderException;

    @Override
    HLAregionHandle decode(ByteWrapper byteWrapper) throws DecoderException;

    /** Returns the value, or null if it has none yet. */
    @Nullable
    RegionHandle getValue();

    /** Replaces the value. Returns this element. */
    HLAregionHandle setValue(RegionHandle value);
}
