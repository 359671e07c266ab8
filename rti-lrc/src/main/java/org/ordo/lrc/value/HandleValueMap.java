package org.ordo.lrc.value;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Encoded values by handle, in the order of insertion. */
public abstract class HandleValueMap<H> extends LinkedHashMap<H, byte[]> {
    private static final long serialVersionUID = 1L;

    protected HandleValueMap() {}

    protected HandleValueMap(int capacity) {
        // A hash map grows once it is three quarters full.
        super((int) Math.ceil(Math.max(capacity, 0) / 0.75));
    }

    /** Compares the bytes of two such maps, since a received array is never the one that was sent. */
    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof HandleValueMap<?> that)) {
            return super.equals(other);
        }
        return keySet().equals(that.keySet())
                && entrySet().stream().allMatch(entry -> Arrays.equals(entry.getValue(), that.get(entry.getKey())));
    }

    @Override
    public int hashCode() {
        int hash = 0;
        for (Map.Entry<H, byte[]> entry : entrySet()) {
            hash += Objects.hashCode(entry.getKey()) ^ Arrays.hashCode(entry.getValue());
        }
        return hash;
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder("{");
        forEach((handle, value) -> text.append(text.length() > 1 ? ", " : "")
                .append(handle)
                .append('=')
                .append(value == null ? "null" : HexFormat.of().formatHex(value)));
        return text.append('}').toString();
    }
}
