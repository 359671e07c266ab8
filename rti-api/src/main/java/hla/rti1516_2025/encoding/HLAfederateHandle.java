package hla.rti1516_2025.encoding;

import hla.rti1516_2025.FederateHandle;
import org.jspecify.annotations.Nullable;

/** A federate handle, encoded after a 32-bit count of its bytes. */
public interface HLAfederateHandle extends DataElement {
    @Override
    HLAfederateHandle decode(byte[] bytes) throws DecoderException;

    @Override
    HLAfederateHandle decode(ByteWrapper byteWrapper) throws DecoderException;

    /** Returns the value, or null if it has none yet. */
    @Nullable
    FederateHandle getValue();

    /** Replaces the value. Returns this element. */
    HLAfederateHandle setValue(FederateHandle value);
}
