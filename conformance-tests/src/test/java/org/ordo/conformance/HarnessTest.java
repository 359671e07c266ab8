package org.ordo.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.RTIambassador;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ordo.conformance.scenarios.Catalog;

class HarnessTest {
    @Test
    void theTableOfServicesHoldsEveryMethodAndCallbackOnce() {
        assertThat(Service.all().stream()
                        .filter(service -> !service.isCallback())
                        .map(Service::method))
                .hasSize(172)
                .containsExactlyInAnyOrder(RTIambassador.class.getMethods());
        assertThat(Service.all().stream().filter(Service::isCallback).map(Service::method))
                .hasSize(60)
                .containsExactlyInAnyOrder(FederateAmbassador.class.getMethods());
    }

    @Test
    void scenariosHaveNamesOfTheirOwnAndFillEveryGroup() {
        assertThat(Catalog.all().stream().map(Case::name)).doesNotHaveDuplicates();
        assertThat(Catalog.all().stream().map(Case::group).distinct()).containsExactly(Group.values());
    }

    @Test
    void aMomValueDecodesWithItsPadding() {
        byte[] counts = HexFormat.of().parseHex("00000001" + "000000012a000000" + "00000005");
        assertThat(MimCodec.decode("HLAobjectClassBasedCounts", counts, "counts"))
                .isEqualTo(List.of(List.of("2a", 5)));
        assertThat(MimCodec.encode(List.of("a", "b")))
                .asHexString()
                .isEqualTo("00000002" + "0000000100610000" + "000000010062");
    }

    @Test
    void aMomValueThatIsShortLongOrOutOfRangeFails() {
        for (String hex : List.of("000000", "0000000100", "00000002")) {
            assertThatThrownBy(
                            () -> MimCodec.decode("HLAboolean", HexFormat.of().parseHex(hex), "flag"))
                    .hasMessageContaining("flag is no HLAboolean");
        }
    }
}
