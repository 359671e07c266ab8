package hla.rti1516_2025.encoding;

import hla.rti1516_2025.MessageRetractionHandle;
import org.jspecify.annotations.Nullable;

/** A message retraction handle, encoded after a 32-bit count of its bytes. */
public interface HLAmessageRetractionHandle extends DataElement {
    @Override
    HLAmessageRetractionHandle decode(byte[] bytes) throws DecoderException;

    @Override
    HLAmessageRetractionHandle decode(ByteWrapper byteWrapper) throws DecoderException;

    /** Returns the value, or null if it has none yet. */
    @Nullable
    MessageRetractionHandle getValue();

    /** Replaces the value. Returns this element. */
    HLAmessageRetractionHandle setValue(MessageRetractionHandle value);
}
