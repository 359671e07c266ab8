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
import hla.rti1516e.encoding.HLAfixedRecord;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Round trips hide wrong bytes, so every datatype is held against bytes worked out from the standard's rules. */
class FixedBytesTest {
    record Case(String hex, int boundary, DataElement value, Supplier<DataElement> blank) {}

    static Stream<Case> cases() {
        return Stream.of(scalars(), counted(), constructed()).flatMap(List::stream);
    }

    private static List<Case> scalars() {
        return List.of(
                new Case("41", 1, CODERS.createHLAASCIIchar((byte) 'A'), CODERS::createHLAASCIIchar),
                new Case("fe", 1, CODERS.createHLAbyte((byte) -2), CODERS::createHLAbyte),
                new Case("fe", 1, CODERS.createHLAoctet((byte) -2), CODERS::createHLAoctet),
                new Case("20ac", 2, CODERS.createHLAunicodeChar((short) 0x20AC), CODERS::createHLAunicodeChar),
                new Case("00000001", 4, CODERS.createHLAboolean(true), CODERS::createHLAboolean),
                new Case("81f2", 2, CODERS.createHLAoctetPairBE((short) 0x81F2), CODERS::createHLAoctetPairBE),
                new Case("f281", 2, CODERS.createHLAoctetPairLE((short) 0x81F2), CODERS::createHLAoctetPairLE),
                new Case("fffe", 2, CODERS.createHLAinteger16BE((short) -2), CODERS::createHLAinteger16BE),
                new Case("feff", 2, CODERS.createHLAinteger16LE((short) -2), CODERS::createHLAinteger16LE),
                new Case("810203f4", 4, CODERS.createHLAinteger32BE(0x810203F4), CODERS::createHLAinteger32BE),
                new Case("f4030281", 4, CODERS.createHLAinteger32LE(0x810203F4), CODERS::createHLAinteger32LE),
                new Case(
                        "81020304050607f8",
                        8,
                        CODERS.createHLAinteger64BE(0x81020304050607F8L),
                        CODERS::createHLAinteger64BE),
                new Case(
                        "f807060504030281",
                        8,
                        CODERS.createHLAinteger64LE(0x81020304050607F8L),
                        CODERS::createHLAinteger64LE),
                new Case("bfc00000", 4, CODERS.createHLAfloat32BE(-1.5f), CODERS::createHLAfloat32BE),
                new Case("0000c0bf", 4, CODERS.createHLAfloat32LE(-1.5f), CODERS::createHLAfloat32LE),
                new Case("bff8000000000000", 8, CODERS.createHLAfloat64BE(-1.5), CODERS::createHLAfloat64BE),
                new Case("000000000000f8bf", 8, CODERS.createHLAfloat64LE(-1.5), CODERS::createHLAfloat64LE));
    }

    private static List<Case> counted() {
        return List.of(
                new Case("00000002 0048 0069", 4, CODERS.createHLAunicodeString("Hi"), CODERS::createHLAunicodeString),
                new Case(
                        "00000003 d83d de80 d800",
                        4,
                        CODERS.createHLAunicodeString("\ud83d\ude80\ud800"),
                        CODERS::createHLAunicodeString),
                new Case("00000003 48 69 e9", 4, CODERS.createHLAASCIIstring("Hi\u00e9"), CODERS::createHLAASCIIstring),
                new Case("00000000", 4, CODERS.createHLAASCIIstring(), () -> CODERS.createHLAASCIIstring("old")),
                new Case("00000001 ff", 4, CODERS.createHLAopaqueData(bytes("ff")), CODERS::createHLAopaqueData),
                new Case(
                        "00000001 00000000 3ff0000000000000",
                        8,
                        array(CODERS::createHLAfloat64BE, CODERS.createHLAfloat64BE(1)),
                        () -> array(CODERS::createHLAfloat64BE)),
                new Case("00000000", 8, array(() -> int64(0)), () -> array(() -> int64(0), int64(5))),
                new Case("00000000", 8, array(() -> array(() -> int64(0))), () -> array(() -> array(() -> int64(0)))),
                new Case("00000002 01 02", 4, array(() -> octet(0), octet(1), octet(2)), () -> array(() -> octet(0))),
                new Case(
                        "00000002 00000001 61 000000 00000001 62",
                        4,
                        array(
                                CODERS::createHLAASCIIstring,
                                CODERS.createHLAASCIIstring("a"),
                                CODERS.createHLAASCIIstring("b")),
                        () -> array(CODERS::createHLAASCIIstring)));
    }

    private static List<Case> constructed() {
        return List.of(
                new Case("01 000000 00000002", 4, fields(octet(1), int32(2)), () -> fields(octet(0), int32(0))),
                new Case("00000002 01", 4, fields(int32(2), octet(1)), () -> fields(int32(0), octet(0))),
                new Case(
                        "01 000000 02 000000 00000003 04",
                        4,
                        fields(octet(1), fields(octet(2), int32(3)), octet(4)),
                        () -> fields(octet(0), fields(octet(0), int32(0)), octet(0))),
                new Case(
                        "0001 0002",
                        2,
                        CODERS.createHLAfixedArray(int16(1), int16(2)),
                        () -> CODERS.createHLAfixedArray(index -> int16(0), 2)),
                new Case(
                        "00000001 02 000000 00000003 04",
                        4,
                        CODERS.createHLAfixedArray(fields(int32(1), octet(2)), fields(int32(3), octet(4))),
                        () -> CODERS.createHLAfixedArray(index -> fields(int32(0), octet(0)), 2)),
                new Case(
                        "01 00000000000000 00000000 02",
                        8,
                        fields(octet(1), array(() -> int64(0)), octet(2)),
                        () -> fields(octet(0), array(() -> int64(0)), octet(0))),
                new Case(
                        "01 00000000000000 0007",
                        8,
                        variant(1, int16(7), int64(8)),
                        () -> variant(2, int16(0), int64(0))),
                new Case(
                        "02 00000000000000 0000000000000008",
                        8,
                        variant(2, int16(7), int64(8)),
                        () -> variant(1, int16(0), int64(0))),
                new Case("03", 8, variant(3, int16(7), int64(8)), () -> variant(1, int16(0), int64(0))));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void encodesAndDecodes(Case sample) throws Exception {
        byte[] expected = bytes(sample.hex());
        assertThat(sample.value().toByteArray()).isEqualTo(expected);
        assertThat(sample.value().getEncodedLength()).isEqualTo(expected.length);
        assertThat(sample.value().getOctetBoundary()).isEqualTo(sample.boundary());

        DataElement decoded = sample.blank().get();
        decoded.decode(expected);
        assertThat(decoded).isEqualTo(sample.value()).hasSameHashCodeAs(sample.value());
    }

    @ParameterizedTest
    @MethodSource("cases")
    void doesSoInTheMiddleOfARecord(Case sample) throws Exception {
        byte[] expected = bytes("aa" + "00".repeat(sample.boundary() - 1) + sample.hex() + "bb");
        HLAfixedRecord record = fields(octet(0xAA), sample.value(), octet(0xBB));
        assertThat(record.toByteArray()).isEqualTo(expected);

        HLAfixedRecord decoded = fields(octet(0), sample.blank().get(), octet(0));
        decoded.decode(expected);
        assertThat((Object) decoded).isEqualTo(record);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void alignsWithinAUsedSliceAndZeroesThePadding(Case sample) throws Exception {
        byte[] expected = bytes("ffffff aa" + "00".repeat(sample.boundary() - 1) + sample.hex() + "ff");
        byte[] buffer = bytes("ff".repeat(expected.length));
        ByteWrapper wrapper = new ByteWrapper(buffer, 3);
        wrapper.put(0xAA);
        sample.value().encode(wrapper);
        assertThat(buffer).isEqualTo(expected);
        assertThat(wrapper.remaining()).isOne();

        wrapper.reset();
        wrapper.advance(1);
        DataElement decoded = sample.blank().get();
        decoded.decode(wrapper);
        assertThat(decoded).isEqualTo(sample.value());
        assertThat(wrapper.remaining()).isOne();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void refusesEveryShorterBuffer(Case sample) {
        byte[] whole = bytes(sample.hex());
        for (int length = 0; length < whole.length; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> sample.blank().get().decode(cut)).isInstanceOf(DecoderException.class);
            assertThatThrownBy(() -> sample.blank().get().decode(new ByteWrapper(whole, 0, cut.length)))
                    .isInstanceOf(DecoderException.class);
            assertThatThrownBy(() -> sample.value().encode(new ByteWrapper(cut)))
                    .isInstanceOf(EncoderException.class);
        }
    }
}
