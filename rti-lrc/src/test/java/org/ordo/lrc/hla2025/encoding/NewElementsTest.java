package org.ordo.lrc.hla2025.encoding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516_2025.RTIambassador;
import hla.rti1516_2025.encoding.ByteWrapper;
import hla.rti1516_2025.encoding.DataElement;
import hla.rti1516_2025.encoding.DecoderException;
import hla.rti1516_2025.encoding.EncoderException;
import hla.rti1516_2025.encoding.EncoderFactory;
import hla.rti1516_2025.encoding.HLAextendableVariantRecord;
import hla.rti1516_2025.encoding.HLAfederateHandle;
import hla.rti1516_2025.encoding.HLAinteger32BE;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.ordo.lrc.hla2025.OrdoRtiFactory;
import org.ordo.lrc.value.OrdoFederateHandle;

/** What the conformance kit leaves open about the elements that are new in 2025. */
class NewElementsTest {
    private final EncoderFactory encoders = new OrdoEncoderFactory();
    private final RTIambassador unconnected = new OrdoRtiFactory().getRtiAmbassador();

    @Test
    void unsignedIntegersShowWithoutASign() {
        assertThat(encoders.createHLAunsignedInteger16LE((short) -1)).hasToString("65535");
        assertThat(encoders.createHLAunsignedInteger32BE(-1)).hasToString("4294967295");
        assertThat(encoders.createHLAunsignedInteger64BE(-1)).hasToString("18446744073709551615");
    }

    @Test
    void aHandleElementWithoutAValueSaysSo() {
        HLAfederateHandle blank = encoders.createHLAfederateHandle(unconnected);

        assertThat(blank.getValue()).isNull();
        assertThatThrownBy(blank::toByteArray)
                .isInstanceOf(EncoderException.class)
                .hasMessage("Cannot encode HLAfederateHandle: it has no value yet");
        assertThatThrownBy(() -> blank.setValue(null)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aHandleElementHasTheBytesOfTheMimAndNeedsAFederationToDecode() {
        HLAfederateHandle element = encoders.createHLAfederateHandle(unconnected, new OrdoFederateHandle(5));

        assertThat(element.toByteArray()).asHexString().isEqualTo("0000000400000005");
        assertThatThrownBy(() -> element.decode(element.toByteArray()))
                .isInstanceOf(DecoderException.class)
                .hasMessageContaining("not connected");
    }

    @Test
    void anAlternativeCannotReadPastItsLengthAndMayLeaveSomeUnread() throws Exception {
        HLAinteger32BE alternative = encoders.createHLAinteger32BE();
        HLAextendableVariantRecord<HLAinteger32BE> variant = encoders.createHLAextendableVariantRecord(
                        encoders.createHLAinteger32BE())
                .setVariant(encoders.createHLAinteger32BE(1), alternative);

        assertThatThrownBy(() -> variant.decode(HexFormat.of().parseHex("00000001" + "00000002" + "00000007")))
                .isInstanceOf(DecoderException.class);
        ByteWrapper longer = new ByteWrapper(HexFormat.of().parseHex("00000001" + "00000005" + "00000007ee" + "09"));
        variant.decode(longer);
        assertThat(alternative.getValue()).isEqualTo(7);
        assertThat(longer.get()).isEqualTo(9);
    }

    @Test
    void aDiscriminantWithoutAnAlternativeHasLengthZero() {
        DataElement variant = encoders.createHLAextendableVariantRecord(encoders.createHLAoctet((byte) 3));

        assertThat(variant.toByteArray()).asHexString().isEqualTo("0300000000000000");
    }
}
