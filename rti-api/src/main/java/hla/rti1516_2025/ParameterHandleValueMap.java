package hla.rti1516_2025;

import hla.rti1516_2025.encoding.ByteWrapper;
import java.io.Serializable;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Encoded parameter values, by parameter. */
public interface ParameterHandleValueMap extends Map<ParameterHandle, byte[]>, Cloneable, Serializable {
    /** Returns an independent map of the same values. */
    ParameterHandleValueMap clone();

    /** Returns a new wrapper over the key's value, without copying it; gives null if there is no value. */
    @Nullable
    ByteWrapper getValueReference(ParameterHandle key);

    /** Points the wrapper at the key's value, without copying it; gives null if there is no value. */
    @Nullable
    ByteWrapper getValueReference(ParameterHandle key, ByteWrapper byteWrapper);
}
