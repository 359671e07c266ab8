package org.ordo.lrc.hla2010.encoding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ordo.lrc.hla2010.encoding.Samples.CODERS;
import static org.ordo.lrc.hla2010.encoding.Samples.array;
import static org.ordo.lrc.hla2010.encoding.Samples.bytes;
import static org.ordo.lrc.hla2010.encoding.Samples.fields;
import static org.ordo.lrc.hla2010.encoding.Samples.int16;
import static org.ordo.lrc.hla2010.encoding.Samples.int32;
import static org.ordo.lrc.hla2010.encoding.Samples.int64;
import static org.ordo.lrc.hla2010.encoding.Samples.octet;
import static org.ordo.lrc.hla2010.encoding.Samples.variant;

import hla.rti1516e.encoding.ByteWrapper;
import hla.rti1516e.encoding.DataElement;
import hla.rti1516e.encoding.DecoderException;
import hla.rti1516e.encoding.EncoderException;
import hla.rti1516e.encoding.HLAoctet;
import hla.rti1516e.encoding.HLAopaqueData;
import hla.rti1516e.encoding.HLAvariableArray;
import hla.rti1516e.encoding.HLAvariantRecord;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class ElementsTest {
    @Test
    void gettersReturnWhatWasDecoded() throws Exception {
        assertThat(decoded(CODERS.createHLAoctet(), "fe").getValue()).isEqualTo((byte) -2);
        assertThat(decoded(CODERS.createHLAboolean(), "00000001").getValue()).isTrue();
        assertThat(decoded(CODERS.createHLAoctetPairLE(), "f281").getValue()).isEqualTo((short) 0x81F2);
        assertThat(decoded(CODERS.createHLAinteger16LE(), "feff").getValue()).isEqualTo((short) -2);
        assertThat(decoded(CODERS.createHLAinteger32LE(), "f4030281").getValue())
                .isEqualTo(0x810203F4);
        assertThat(decoded(CODERS.createHLAinteger64LE(), "f807060504030281").getValue())
                .isEqualTo(0x81020304050607F8L);
        assertThat(decoded(CODERS.createHLAfloat32LE(), "0000c0bf").getValue()).isEqualTo(-1.5f);
        assertThat(decoded(CODERS.createHLAfloat64LE(), "000000000000f8bf").getValue())
                .isEqualTo(-1.5);
        assertThat(decoded(CODERS.createHLAboolean(), "ffffffff")).isEqualTo(CODERS.createHLAboolean(true));
        assertThat(decoded(CODERS.createHLAunicodeString(), "00000001 20ac").getValue())
                .isEqualTo("\u20ac");
    }

    @Test
    void decodingOpaqueDataLeavesTheEarlierArrayAlone() throws Exception {
        byte[] earlier = {1, 2};
        HLAopaqueData data = decoded(CODERS.createHLAopaqueData(earlier), "00000002 0304");

        assertThat(earlier).containsExactly(1, 2);
        assertThat(data.getValue()).containsExactly(3, 4);
        assertThat(data.get(data.size() - 1)).isEqualTo((byte) 4);
        assertThat(data.iterator()).toIterable().containsExactly((byte) 3, (byte) 4);
    }

    @Test
    void elementsCompareByDatatypeAndValueAndShowTheValue() {
        assertThat(octet(1)).isNotEqualTo(octet(2)).isNotEqualTo(CODERS.createHLAbyte((byte) 1));
        assertThat(CODERS.createHLAASCIIstring("a"))
                .isNotEqualTo(CODERS.createHLAASCIIstring("b"))
                .isNotEqualTo(CODERS.createHLAunicodeString("a"));
        assertThat((Object) fields(octet(1)))
                .isNotEqualTo(fields(octet(2)))
                .isNotEqualTo(CODERS.createHLAfixedArray(octet(1)));
        assertThat(variant(1, int16(1))).isNotEqualTo(variant(1, int16(2)));
        assertThat(fields(
                                CODERS.createHLAfloat32BE(1.5f),
                                CODERS.createHLAboolean(),
                                CODERS.createHLAopaqueData(bytes("0f")),
                                variant(1, CODERS.createHLAASCIIstring("a")))
                        .toString())
                .isEqualTo("[1.5, false, 0f, 1: a]");
    }

    @Test
    void anErrorNamesTheDatatypeAndTheCause() {
        assertThatThrownBy(() -> CODERS.createHLAASCIIstring("5 \u20ac").toByteArray())
                .isInstanceOf(EncoderException.class)
                .hasMessageContainingAll("HLAASCIIstring", "U+20AC at index 2");
        assertThatThrownBy(() -> fields(octet(0), int32(0)).decode(new byte[6]))
                .hasMessage("Cannot decode HLAfixedRecord: it needs 4 bytes at offset 4, but 2 remain");
        assertThatThrownBy(() -> octet(0).decode((byte[]) null)).isInstanceOf(DecoderException.class);
        ByteWrapper endsInPadding = new ByteWrapper(3);
        endsInPadding.advance(1);
        assertThatThrownBy(() -> int32(0).decode(endsInPadding)).isInstanceOf(DecoderException.class);
    }

    @Test
    void badArgumentsAreRefusedAtOnce() {
        List<ThrowingCallable> calls = List.of(
                () -> CODERS.createHLAunicodeString(null),
                () -> CODERS.createHLAopaqueData(null),
                () -> CODERS.createHLAvariantRecord(null),
                () -> CODERS.createHLAfixedArray(index -> octet(0), -1),
                () -> fields().add(null),
                () -> array(() -> null).resize(1),
                () -> array(() -> octet(0)).resize(-1));
        for (ThrowingCallable call : calls) {
            assertThatThrownBy(call).isInstanceOf(IllegalArgumentException.class);
        }
    }

    @Test
    void aHostileCountMakesNoElement() {
        List<DataElement> targets = List.of(
                CODERS.createHLAASCIIstring(),
                CODERS.createHLAunicodeString(),
                CODERS.createHLAopaqueData(),
                array(() -> {
                    throw new AssertionError("An element was made");
                }));
        for (DataElement target : targets) {
            for (String count : List.of("7fffffff", "80000000", "ffffffff", "40000000", "00000005")) {
                assertThatThrownBy(() -> target.decode(bytes(count + "00000000")))
                        .isInstanceOf(DecoderException.class)
                        .hasMessageContaining("count");
            }
        }
    }

    @Test
    void anEncodingTooLargeForAnArrayIsRefused() {
        HLAopaqueData mebibyte = CODERS.createHLAopaqueData(new byte[1 << 20]);
        assertThatThrownBy(CODERS.createHLAfixedArray(index -> mebibyte, 4096)::toByteArray)
                .isInstanceOf(EncoderException.class)
                .hasMessageContaining("more than an array holds");
    }

    @Test
    void aVariableArrayGrowsAndShrinks() throws Exception {
        HLAoctet first = octet(9);
        HLAvariableArray<HLAoctet> array = CODERS.createHLAvariableArray(Samples::octet, new HLAoctet[0]);
        array.addElement(first);
        array.resize(3);
        assertThat(array.iterator()).toIterable().containsExactly(octet(9), octet(1), octet(2));

        array.decode(bytes("00000001 07"));
        assertThat(array.size()).isOne();
        assertThat(array.get(0)).isSameAs(first).isEqualTo(octet(7));
    }

    @Test
    void aVariableArrayWithoutAFactoryEncodesButCannotGrow() {
        HLAvariableArray<HLAoctet> array = CODERS.createHLAvariableArray(null, octet(9));

        assertThatThrownBy(() -> array.decode(bytes("00000002 0102")))
                .isInstanceOf(DecoderException.class)
                .hasMessageContaining("no element factory");
        assertThatThrownBy(() -> array.resize(2)).isInstanceOf(IllegalStateException.class);
        assertThat(array.toByteArray()).isEqualTo(bytes("00000001 09"));
    }

    @Test
    void aDatatypeMayContainArraysOfItself() throws Exception {
        byte[] encoded = bytes("0000000000000001 00000001 00000000 0000000000000002 00000000");
        DataElement tree = tree();
        tree.decode(encoded);

        assertThat(tree).hasToString("[1, [[2, []]]]");
        assertThat(tree.toByteArray()).isEqualTo(encoded);
    }

    @Test
    void aVariantFollowsTheValueOfItsDiscriminant() {
        HLAoctet reused = octet(1);
        HLAvariantRecord<HLAoctet> variant = CODERS.createHLAvariantRecord(reused);
        variant.setVariant(reused, int16(10));
        reused.setValue((byte) 2);
        variant.setVariant(reused, int16(20));
        assertThat(variant.getValue()).isEqualTo(int16(20));

        variant.setDiscriminant(octet(1));
        assertThat(variant.getDiscriminant()).isEqualTo(octet(1));
        assertThat(variant.getValue()).isEqualTo(int16(10));

        variant.setVariant(octet(1), null);
        assertThat(variant.getValue()).isNull();
    }

    private static DataElement tree() {
        return fields(int64(0), array(ElementsTest::tree));
    }

    private static <T extends DataElement> T decoded(T element, String hex) throws DecoderException {
        element.decode(bytes(hex));
        return element;
    }
}
