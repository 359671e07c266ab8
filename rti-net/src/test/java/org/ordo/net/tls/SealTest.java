package org.ordo.net.tls;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import java.nio.ByteBuffer;
import org.junit.jupiter.api.Test;

class SealTest {
    private final ByteString key = Seal.newKey();

    private static ByteBuffer text(String text) {
        return ByteString.copyFromUtf8(text).asReadOnlyByteBuffer();
    }

    @Test
    void aDatagramOpensOnlyUnchangedAndWithItsKeyAndPurpose() {
        Seal seal = Seal.ofDatagrams(key, "up");
        ByteBuffer sealed = seal.close(text("cargo"));
        assertThat(seal.close(text("cargo"))).isNotEqualTo(sealed);
        assertThat(Seal.ofDatagrams(key, "up").open(sealed.duplicate())).isEqualTo(text("cargo"));
        assertThat(Seal.ofDatagrams(key, "down").open(sealed.duplicate())).isNull();
        assertThat(Seal.ofDatagrams(Seal.newKey(), "up").open(sealed.duplicate()))
                .isNull();
        for (int i = 0; i < sealed.limit(); i++) {
            byte[] changed = ByteString.copyFrom(sealed.duplicate()).toByteArray();
            changed[i] ^= 1;
            assertThat(seal.open(ByteBuffer.wrap(changed))).isNull();
            assertThat(seal.open(sealed.duplicate().limit(i))).isNull();
        }
    }

    @Test
    void aStreamOpensOnlyInItsOrder() {
        Seal sender = Seal.ofStream(key);
        ByteBuffer first = sender.close(text("one"));
        ByteBuffer second = sender.close(text("two"));
        Seal receiver = Seal.ofStream(key);
        assertThat(receiver.open(second.duplicate())).isNull();
        assertThat(receiver.open(first.duplicate())).isEqualTo(text("one"));
        assertThat(receiver.open(first)).isNull();
        assertThat(receiver.open(second)).isEqualTo(text("two"));
    }
}
