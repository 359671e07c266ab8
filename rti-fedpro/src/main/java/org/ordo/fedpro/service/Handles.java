package org.ordo.fedpro.service;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ordo.lrc.value.OrdoAttributeHandle;
import org.ordo.lrc.value.OrdoDimensionHandle;
import org.ordo.lrc.value.OrdoFederateHandle;
import org.ordo.lrc.value.OrdoInteractionClassHandle;
import org.ordo.lrc.value.OrdoMessageRetractionHandle;
import org.ordo.lrc.value.OrdoObjectClassHandle;
import org.ordo.lrc.value.OrdoObjectInstanceHandle;
import org.ordo.lrc.value.OrdoParameterHandle;
import org.ordo.lrc.value.OrdoRegionHandle;
import org.ordo.lrc.value.OrdoTransportationTypeHandle;

/** Handles on the wire: the big-endian number alone, as it stands after the count in the MOM's values. */
final class Handles {
    static final List<Kind<?>> KINDS = List.of(
            new Kind<>(
                    "FederateHandle",
                    OrdoFederateHandle.class,
                    Integer.BYTES,
                    in -> new OrdoFederateHandle(in.getInt()),
                    (handle, out) -> out.putInt(handle.value())),
            new Kind<>(
                    "ObjectClassHandle",
                    OrdoObjectClassHandle.class,
                    Integer.BYTES,
                    in -> new OrdoObjectClassHandle(in.getInt()),
                    (handle, out) -> out.putInt(handle.value())),
            new Kind<>(
                    "AttributeHandle",
                    OrdoAttributeHandle.class,
                    Integer.BYTES,
                    in -> new OrdoAttributeHandle(in.getInt()),
                    (handle, out) -> out.putInt(handle.value())),
            new Kind<>(
                    "InteractionClassHandle",
                    OrdoInteractionClassHandle.class,
                    Integer.BYTES,
                    in -> new OrdoInteractionClassHandle(in.getInt()),
                    (handle, out) -> out.putInt(handle.value())),
            new Kind<>(
                    "ParameterHandle",
                    OrdoParameterHandle.class,
                    Integer.BYTES,
                    in -> new OrdoParameterHandle(in.getInt()),
                    (handle, out) -> out.putInt(handle.value())),
            new Kind<>(
                    "DimensionHandle",
                    OrdoDimensionHandle.class,
                    Integer.BYTES,
                    in -> new OrdoDimensionHandle(in.getInt()),
                    (handle, out) -> out.putInt(handle.value())),
            new Kind<>(
                    "TransportationTypeHandle",
                    OrdoTransportationTypeHandle.class,
                    Integer.BYTES,
                    in -> new OrdoTransportationTypeHandle(in.getInt()),
                    (handle, out) -> out.putInt(handle.value())),
            new Kind<>(
                    "ObjectInstanceHandle",
                    OrdoObjectInstanceHandle.class,
                    Long.BYTES,
                    in -> new OrdoObjectInstanceHandle(in.getLong()),
                    (handle, out) -> out.putLong(handle.value())),
            new Kind<>(
                    "RegionHandle",
                    OrdoRegionHandle.class,
                    Long.BYTES,
                    in -> new OrdoRegionHandle(in.getLong()),
                    (handle, out) -> out.putLong(handle.value())),
            new Kind<>(
                    "MessageRetractionHandle",
                    OrdoMessageRetractionHandle.class,
                    OrdoMessageRetractionHandle.BYTES,
                    OrdoMessageRetractionHandle::read,
                    OrdoMessageRetractionHandle::write));

    private Handles() {}

    /** One kind of handle, with the name of its message. */
    record Kind<H>(
            String name,
            Class<H> type,
            int sizeBytes,
            Function<ByteBuffer, H> reader,
            BiConsumer<H, ByteBuffer> writer) {
        byte[] encode(Object handle) {
            byte[] bytes = new byte[sizeBytes];
            writer.accept(type.cast(handle), ByteBuffer.wrap(bytes));
            return bytes;
        }

        /** Also reads what a client has cut from a MOM value: with the count before it, or with more after it. */
        @Nullable
        H decode(ByteBuffer bytes) {
            if (bytes.remaining() >= Integer.BYTES + sizeBytes && bytes.getInt(bytes.position()) == sizeBytes) {
                bytes.getInt();
            }
            return bytes.remaining() < sizeBytes ? null : reader.apply(bytes);
        }

        /** Gives a handle that is never issued. */
        H invalid() {
            return reader.apply(ByteBuffer.allocate(sizeBytes));
        }
    }
}
