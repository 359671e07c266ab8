package hla.rti1516_2025;

import hla.rti1516_2025.encoding.ByteWrapper;
import java.io.Serializable;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Encoded attribute values, by attribute. */
public interface AttributeHandleValueMap extends Map<AttributeHandle, byte[]>, Cloneable, Serializable {
    /** Returns an independent map of the same values. */
    AttributeHandleValueMap clone();

    /** Returns a new wrapper over the key's value, without copying it; gives null if there is no value. */
    @Nullable
    ByteWrapper getValueReference(AttributeHandle key);

    /** Points the wrapper at the key's value, without copying it; gives null if there is no value. */
    @Nullable
    ByteWrapper getValueReference(AttributeHandle key, ByteWrapper byteWrapper);
}
