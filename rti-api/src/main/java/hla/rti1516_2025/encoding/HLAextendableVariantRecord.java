package hla.rti1516_2025.encoding;

import org.jspecify.annotations.Nullable;

/**
 * A discriminant, then the length and the bytes of the alternative that it selects, so that a reader can skip an
 * alternative that it does not know.
 */
public interface HLAextendableVariantRecord<T extends DataElement> extends DataElement {
    @Override
    HLAextendableVariantRecord<T> decode(byte[] bytes) throws DecoderException;

    @Override
    HLAextendableVariantRecord<T> decode(ByteWrapper byteWrapper) throws DecoderException;

    /** Returns the discriminant. */
    T getDiscriminant();

    /** Returns the alternative that the discriminant selects, or null if it selects none. */
    @Nullable
    DataElement getValue() throws EncoderException;

    /** Sets the discriminant, and so selects an alternative. Returns this element. */
    HLAextendableVariantRecord<T> setDiscriminant(T discriminant);

    /** Sets the alternative that a value of the discriminant selects; null stands for none. Returns this element. */
    HLAextendableVariantRecord<T> setVariant(T discriminant, @Nullable DataElement dataElement);
}
