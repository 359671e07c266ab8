package hla.rti1516_2025.encoding;

import hla.rti1516_2025.TransportationTypeHandle;
import org.jspecify.annotations.Nullable;

/** A transportation type handle, encoded after a 32-bit count of its bytes. */
public interface HLAtransportationTypeHandle extends DataElement {
    @Override
    HLAtransportationTypeHandle decode(byte[] bytes) throws DecoderException;

    @Override
    HLAtransportationTypeHandle decode(ByteWrapper byteWrapper) throws DecoderException;

    /** Returns the value, or null if it has none yet. */
    @Nullable
    TransportationTypeHandle getValue();

    /** Replaces the value. Returns this element. */
    HLAtransportationTypeHandle setValue(TransportationTypeHandle value);
}
