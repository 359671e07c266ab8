package hla.rti1516_2025.encoding;

import hla.rti1516_2025.ParameterHandle;
import org.jspecify.annotations.Nullable;

/** A parameter handle, encoded after a 32-bit count of its bytes. */
public interface HLAparameterHandle extends DataElement {
    @Override
    HLAparameterHandle decode(byte[] bytes) throws DecoderException;

    @Override
    HLAparameterHandle decode(ByteWrapper byteWrapper) throws DecoderException;

    /** Returns the value, or null if it has none yet. */
    @Nullable
    ParameterHandle getValue();

    /** Replaces the value. Returns this element. */
    HLAparameterHandle setValue(ParameterHandle value);
}
