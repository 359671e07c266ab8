package org.ordo.lrc.value;

import java.util.function.Function;

/** The number of a region within its federation execution. */
public record OrdoRegionHandle(long value) implements hla.rti1516e.RegionHandle, hla.rti1516_2025.RegionHandle {
    /** Reads the handle that is encoded at the offset. */
    public static <E extends Exception> OrdoRegionHandle decode(byte[] buffer, int offset, Function<String, E> failure)
            throws E {
        return new OrdoRegionHandle(HandleCodec.decodeLong("region", buffer, offset, failure));
    }

    @Override
    public int encodedLength() {
        return HandleCodec.encodedLength(Long.BYTES);
    }

    @Override
    public void encode(byte[] buffer, int offset) {
        HandleCodec.encode(value, Long.BYTES, buffer, offset);
    }

    @Override
    public String toString() {
        return "RegionHandle(" + value + ")";
    }
}
