package org.ordo.exec.save;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ordo.net.wire.SavedFederation;

class SaveFormatTest {
    private static final SavedFederation SAVED =
            SavedFederation.newBuilder().setName("sea").setLabel("ten").build();

    private final byte[] file = SaveFormat.encode(SAVED);

    @Test
    void theEnvelopeIsFixed() throws IOException {
        assertThat(HexFormat.of().formatHex(file))
                .isEqualTo("4f52444f53415645" + "00000001" + "cc609827" + "0a03736561" + "120374656e");
        assertThat(SaveFormat.decode(file)).isEqualTo(SAVED);
    }

    @Test
    void noFlippedBitGoesUnnoticed() {
        for (int bit = 0; bit < Byte.SIZE * file.length; bit++) {
            byte[] damaged = file.clone();
            damaged[bit / Byte.SIZE] ^= (byte) (1 << (bit % Byte.SIZE));
            assertThatThrownBy(() -> SaveFormat.decode(damaged))
                    .as("bit %d", bit)
                    .isInstanceOf(IOException.class);
        }
    }

    @Test
    void noOtherLengthGoesUnnoticed() {
        IntStream.rangeClosed(0, file.length + 4)
                .filter(length -> length != file.length)
                .forEach(length -> assertThatThrownBy(() -> SaveFormat.decode(Arrays.copyOf(file, length)))
                        .isInstanceOf(IOException.class)
                        .hasMessageContaining("damaged"));
    }

    @Test
    void aNewerVersionIsNamedWithTheRemedy() {
        ByteBuffer.wrap(file).putInt(8, 2);

        assertThatThrownBy(() -> SaveFormat.decode(file)).hasMessageContainingAll("version 2", "use a newer Ordo");
    }
}
