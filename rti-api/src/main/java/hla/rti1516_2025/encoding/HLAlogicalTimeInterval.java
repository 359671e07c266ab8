package hla.rti1516_2025.encoding;

import hla.rti1516_2025.time.LogicalTime;
import hla.rti1516_2025.time.LogicalTimeInterval;
import org.jspecify.annotations.Nullable;

/** A logical time interval of the joined federation's type, encoded after a 32-bit count of its bytes. */
public interface HLAlogicalTimeInterval<T extends LogicalTime<T, U>, U extends LogicalTimeInterval<U>>
        extends DataElement {
    @Override
    HLAlogicalTimeInterval<T, U> decode(byte[] bytes) throws DecoderException;

    @Override
    HLAlogicalTimeInterval<T, U> decode(ByteWrapper byteWrapper) throws DecoderException;

    /** Returns the value, or null if it has none yet. */
    @Nullable
    U getValue();

    /** Replaces the value. Returns this element. */
    HLAlogicalTimeInterval<T, U> setValue(U value);
}
