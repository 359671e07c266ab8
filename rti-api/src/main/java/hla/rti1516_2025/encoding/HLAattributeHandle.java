package hla.rti1516_2025.encoding;

import hla.rti1516_2025.AttributeHandle;
import org.jspecify.annotations.Nullable;

/** An attribute handle, encoded after a 32-bit count of its bytes. */
public interface HLAattributeHandle extends DataElement {
    @Override
    HLAattributeHandle decode(byte[] bytes) throws DecoderException;

    @Override
    HLAattributeHandle decode(ByteWrapper byteWrapper) throws DecoderException;

    /** Returns the value, or null if it has none yet. */
    @Nullable
    AttributeHandle getValue();

    /** Replaces the value. Returns this element. */
    HLAattributeHandle setValue(AttributeHandle value);
}
