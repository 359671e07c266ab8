package hla.rti1516_2025.encoding;

import org.jspecify.annotations.Nullable;

/** A discriminant, followed by the alternative that its value selects. */
public interface HLAvariantRecord<T extends DataElement> extends DataElement {
    @Override
    HLAvariantRecord<T> decode(byte[] bytes) throws DecoderException;

    @Override
    HLAvariantRecord<T> decode(ByteWrapper byteWrapper) throws DecoderException;

    /** Returns the discriminant. */
    T getDiscriminant();

    /** Returns the alternative that the discriminant selects, or null if it selects none. */
    @Nullable
    DataElement getValue() throws EncoderException;

    /** Sets the discriminant, and so selects an alternative. Returns this element. */
    HLAvariantRecord<T> setDiscriminant(T discriminant);

    /** Sets the alternative that a value of the discriminant selects; null stands for none. Returns this element. */
    HLAvariantRecord<T> setVariant(T discriminant, @Nullable DataElement dataElement);
}
