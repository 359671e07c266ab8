package org.ordo.fedpro.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class HandlesTest {
    /** Federates pass handles to each other within attribute values. */
    @Test
    void eachHandleOnTheWireIsItsNativeEncodingWithoutTheCount() throws ReflectiveOperationException {
        for (Handles.Kind<?> kind : Handles.KINDS) {
            Object handle = kind.decode(ByteBuffer.wrap(HexFormat.of().parseHex("0102030405060708090a0b0c0d0e0f10")));
            byte[] encoded =
                    new byte[(int) kind.type().getMethod("encodedLength").invoke(handle)];
            kind.type().getMethod("encode", byte[].class, int.class).invoke(handle, encoded, 0);
            assertThat(encoded)
                    .as(kind.name())
                    .isEqualTo(ByteBuffer.allocate(Integer.BYTES + kind.sizeBytes())
                            .putInt(kind.sizeBytes())
                            .put(kind.encode(handle))
                            .array());
        }
    }
}
