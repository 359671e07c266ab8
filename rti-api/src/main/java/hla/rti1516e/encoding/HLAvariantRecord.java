package hla.rti1516e.encoding;

import org.jspecify.annotations.Nullable;

/** A discriminant, followed by the alternative that its value selects. */
public interface HLAvariantRecord<T extends DataElement> extends DataElement {
    /** Returns the discriminant. */
    T getDiscriminant();

    /** Returns the alternative that the discriminant selects, or null if it selects none. */
    @Nullable
    DataElement getValue();

    /** Sets the discriminant, and so selects an alternative. */
    void setDiscriminant(T discriminant);

    /** Sets the alternative that a value of the discriminant selects; null stands for none. */
    void setVariant(T discriminant, @Nullable DataElement dataElement);
}
