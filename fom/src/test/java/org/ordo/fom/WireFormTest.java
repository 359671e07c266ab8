package org.ordo.fom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ordo.fom.Fixtures.describe;
import static org.ordo.fom.Fixtures.fixture;
import static org.ordo.fom.Fixtures.read;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class WireFormTest {
    private static byte[] encoded;

    @BeforeAll
    static void encodeASmallModel() throws FomException {
        List<FomModule> modules =
                List.of(read("a", fixture("harbour-2010.xml")), read("b", fixture("pilots-2025.xml")));
        encoded = ObjectModel.create(read("mim", "<objectModel/>"), modules, false)
                .encode();
    }

    @Test
    void aDecodedModelHasNoDataTypesAndCannotBeExtended() {
        ObjectModel decoded = ObjectModel.decode(encoded);

        assertThat(decoded.encode()).isEqualTo(encoded);
        assertThat(decoded.dataType("Fix")).isNull();
        assertThatThrownBy(() -> decoded.extend(List.of(), false)).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void anotherVersionIsNamed() {
        assertThatThrownBy(() -> ObjectModel.decode(new byte[] {2}))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("has version 2, and this Ordo reads 1");
    }

    @Test
    void everyOtherLengthIsRefused() {
        for (int length = 0; length <= encoded.length + 1; length++) {
            byte[] resized = Arrays.copyOf(encoded, length);
            if (length != encoded.length) {
                assertThatThrownBy(() -> ObjectModel.decode(resized)).isInstanceOf(IllegalArgumentException.class);
            }
        }
    }

    @Test
    void damageGivesAUsableModelOrAnIllegalArgument() {
        Random random = new Random(1);
        int refused = 0;
        for (int i = 0; i < 3000; i++) {
            byte[] damaged = encoded.clone();
            damaged[random.nextInt(damaged.length)] = (byte) random.nextInt(256);
            try {
                assertThat(describe(ObjectModel.decode(damaged))).isNotEmpty();
            } catch (IllegalArgumentException expected) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 2999);
    }
}
