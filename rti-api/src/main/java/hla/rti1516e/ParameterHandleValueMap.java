package hla.rti1516e;

import hla.rti1516e.encoding.ByteWrapper;
import java.io.Serializable;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Encoded parameter values, by parameter. */
public interface ParameterHandleValueMap extends Map<ParameterHandle, byte[]>, Cloneable, Serializable {
    /** Returns a new wrapper over the key's value, without copying it; gives null if there is no value. */
    @Nullable
    ByteWrapper getValueReference(ParameterHandle key);

    /** Points the wrapper at the key's value, without copying it; gives null if there is no value. */
    @Nullable
    ByteWrapper getValueReference(ParameterHandle key, ByteWrapper byteWrapper);
}
