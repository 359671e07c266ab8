package hla.rti1516e;

import hla.rti1516e.encoding.ByteWrapper;
import java.io.Serializable;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Encoded attribute values, by attribute. */
public interface AttributeHandleValueMap extends Map<AttributeHandle, byte[]>, Cloneable, Serializable {
    /** Returns a new wrapper over the key's value, without copying it; gives null if there is no value. */
    @Nullable
    ByteWrapper getValueReference(AttributeHandle key);

    /** Points the wrapper at the key's value, without copying it; gives null if there is no value. */
    @Nullable
    ByteWrapper getValueReference(AttributeHandle key, ByteWrapper byteWrapper);
}
