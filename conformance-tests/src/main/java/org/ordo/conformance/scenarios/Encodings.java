package org.ordo.conformance.scenarios;

import static org.ordo.conformance.Checks.equal;
import static org.ordo.conformance.Checks.present;
import static org.ordo.conformance.Checks.refuses;

import hla.rti1516e.encoding.ByteWrapper;
import hla.rti1516e.encoding.DataElement;
import hla.rti1516e.encoding.DecoderException;
import hla.rti1516e.encoding.EncoderFactory;
import hla.rti1516e.encoding.HLAASCIIstring;
import hla.rti1516e.encoding.HLAfixedRecord;
import hla.rti1516e.encoding.HLAfloat64BE;
import hla.rti1516e.encoding.HLAoctet;
import hla.rti1516e.encoding.HLAvariableArray;
import hla.rti1516e.encoding.HLAvariantRecord;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.ordo.conformance.Case;
import org.ordo.conformance.Group;
import org.ordo.conformance.Stage;

/** The encoding helpers, against fixed bytes: a round trip alone would hide wrong ones. */
final class Encodings {
    private static final HexFormat HEX = HexFormat.of();
    private static final List<Sample> SAMPLES = List.of(
            basic("HLAoctet", (byte) 0x81, 1, "81"),
            basic("HLAbyte", (byte) 0xfe, 1, "fe"),
            basic("HLAASCIIchar", (byte) 'A', 1, "41"),
            basic("HLAunicodeChar", (short) 0x20ac, 2, "20ac"),
            basic("HLAoctetPairBE", (short) 0x8102, 2, "8102"),
            basic("HLAoctetPairLE", (short) 0x8102, 2, "0281"),
            basic("HLAinteger16BE", (short) -2, 2, "fffe"),
            basic("HLAinteger16LE", (short) -2, 2, "feff"),
            basic("HLAinteger32BE", 0x81828384, 4, "81828384"),
            basic("HLAinteger32LE", 0x81828384, 4, "84838281"),
            basic("HLAinteger64BE", 0x8182838485868788L, 8, "8182838485868788"),
            basic("HLAinteger64LE", 0x8182838485868788L, 8, "8887868584838281"),
            basic("HLAfloat32BE", -1.5f, 4, "bfc00000"),
            basic("HLAfloat32LE", -1.5f, 4, "0000c0bf"),
            basic("HLAfloat64BE", -1.5, 8, "bff8000000000000"),
            basic("HLAfloat64LE", -1.5, 8, "000000000000f8bf"),
            basic("HLAboolean", true, 4, "00000001"),
            basic("HLAASCIIstring", "Hi!", 4, "00000003486921"),
            basic("HLAunicodeString", "Hi", 4, "0000000200480069"),
            basic("HLAopaqueData", new byte[] {1, 2, 3}, 4, "00000003010203"),
            new Sample(
                    "a record of an octet and an integer",
                    4,
                    "0100000000000002",
                    (e, n) -> record(e, e.createHLAoctet((byte) n), e.createHLAinteger32BE(2 * n))),
            new Sample(
                    "a record within a record",
                    8,
                    "0100000000000000" + "0002000000000000" + "0000000000000003",
                    (e, n) -> record(
                            e,
                            e.createHLAoctet((byte) n),
                            record(e, e.createHLAinteger16BE((short) (2 * n)), e.createHLAinteger64BE(3L * n)))),
            new Sample(
                    "a fixed array",
                    2,
                    "00010002",
                    (e, n) -> e.createHLAfixedArray(
                            e.createHLAinteger16BE((short) n), e.createHLAinteger16BE((short) (2 * n)))),
            new Sample(
                    "a fixed array of padded records",
                    4,
                    "0000000102000000" + "0000000102",
                    (e, n) -> e.createHLAfixedArray(
                            i -> record(e, e.createHLAinteger32BE(n), e.createHLAoctet((byte) (2 * n))), 2)),
            new Sample(
                    "a variable array of one float",
                    8,
                    "0000000100000000" + "3ff0000000000000",
                    (e, n) -> n == 0
                            ? e.createHLAvariableArray(i -> e.createHLAfloat64BE())
                            : e.createHLAvariableArray(i -> e.createHLAfloat64BE(), e.createHLAfloat64BE(1))),
            new Sample(
                    "a variable array of strings",
                    4,
                    "00000002" + "0000000161000000" + "000000026263",
                    Encodings::strings),
            new Sample("a variant record", 8, "0100000000000000" + "00000002", Encodings::variant));

    private Encodings() {}

    /** Makes an element: with its value for 1, and blank for 0. */
    private interface Maker {
        DataElement make(EncoderFactory encoders, int filled) throws Exception;
    }

    private record Sample(String name, int boundary, String hex, Maker maker) {}

    static List<Case> fixedBytes() {
        List<Case> cases = new ArrayList<>();
        for (Sample sample : SAMPLES) {
            cases.add(new Case(
                    Group.ENCODING,
                    sample.name() + " has its standard bytes, alone and within a record",
                    s -> standardBytes(s.encoders(), sample)));
            cases.add(new Case(
                    Group.ENCODING,
                    sample.name() + " cut short gives DecoderException",
                    s -> cutShort(s.encoders(), sample)));
        }
        return cases;
    }

    private static void standardBytes(EncoderFactory e, Sample sample) throws Exception {
        byte[] expected = HEX.parseHex(sample.hex());
        DataElement element = sample.maker().make(e, 1);
        equal(expected, element.toByteArray(), "the encoding");
        equal(expected.length, element.getEncodedLength(), "the encoded length");
        equal(sample.boundary(), element.getOctetBoundary(), "the octet boundary");
        DataElement blank = sample.maker().make(e, 0);
        blank.decode(expected);
        equal(expected, blank.toByteArray(), "the encoding of what was decoded");

        byte[] framed = HEX.parseHex("07" + "00".repeat(sample.boundary() - 1) + sample.hex() + "09");
        equal(
                framed,
                record(e, e.createHLAoctet((byte) 7), element, e.createHLAoctet((byte) 9))
                        .toByteArray(),
                "the encoding within a record");
        DataElement inner = sample.maker().make(e, 0);
        HLAoctet last = e.createHLAoctet();
        ByteWrapper wrapper = new ByteWrapper(framed);
        record(e, e.createHLAoctet(), inner, last).decode(wrapper);
        equal(expected, inner.toByteArray(), "what was decoded within a record");
        equal(
                List.of((byte) 9, 0),
                List.of(last.getValue(), wrapper.remaining()),
                "the next field and the bytes left over");
    }

    private static void cutShort(EncoderFactory e, Sample sample) {
        byte[] whole = HEX.parseHex(sample.hex());
        for (int length = 0; length < whole.length; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            refuses(DecoderException.class, () -> sample.maker().make(e, 0).decode(cut));
            refuses(DecoderException.class, () -> sample.maker().make(e, 0).decode(new ByteWrapper(cut)));
        }
    }

    /** The basic types have the same methods but no common interface, so they are reached by name. */
    private static Sample basic(String type, Object value, int boundary, String hex) {
        return new Sample(type, boundary, hex, (e, filled) -> {
            Method blank = EncoderFactory.class.getMethod("create" + type);
            if (filled == 0) {
                return (DataElement) blank.invoke(e);
            }
            Method getter = blank.getReturnType().getMethod("getValue");
            DataElement made = (DataElement) EncoderFactory.class
                    .getMethod("create" + type, getter.getReturnType())
                    .invoke(e, value);
            DataElement set = (DataElement) blank.invoke(e);
            blank.getReturnType().getMethod("setValue", getter.getReturnType()).invoke(set, value);
            equal(value, getter.invoke(made), "the value");
            equal(made.toByteArray(), set.toByteArray(), "the encoding after setValue");
            return made;
        });
    }

    private static HLAfixedRecord record(EncoderFactory e, DataElement... fields) {
        HLAfixedRecord fixed = e.createHLAfixedRecord();
        Stream.of(fields).forEach(fixed::add);
        return fixed;
    }

    private static HLAvariableArray<HLAASCIIstring> strings(EncoderFactory e, int filled) {
        HLAvariableArray<HLAASCIIstring> array = e.createHLAvariableArray(i -> e.createHLAASCIIstring());
        if (filled == 1) {
            array.addElement(e.createHLAASCIIstring("a"));
            array.addElement(e.createHLAASCIIstring("bc"));
        }
        return array;
    }

    /** The discriminant is padded to the boundary of the widest alternative, whichever is chosen. */
    private static HLAvariantRecord<HLAoctet> variant(EncoderFactory e, int filled) {
        HLAvariantRecord<HLAoctet> variant = e.createHLAvariantRecord(e.createHLAoctet());
        variant.setVariant(e.createHLAoctet((byte) 1), e.createHLAinteger32BE(2 * filled));
        variant.setVariant(e.createHLAoctet((byte) 2), e.createHLAfloat64BE());
        variant.setDiscriminant(e.createHLAoctet((byte) (2 - filled)));
        return variant;
    }

    @Scenario
    static void aVariableArrayTakesTheSizeOfWhatItDecodes(Stage s) throws Exception {
        HLAvariableArray<HLAASCIIstring> array = strings(s.encoders(), 1);
        array.decode(HEX.parseHex("00000001" + "000000017a"));
        equal(List.of(1, "z"), List.of(array.size(), array.get(0).getValue()), "the size and the element");
        array.resize(3);
        List<String> values = new ArrayList<>();
        array.forEach(element -> values.add(element.getValue()));
        equal(List.of("z", "", ""), values, "the elements after resizing");
    }

    @Scenario
    static void aVariantRecordDecodesTheAlternativeThatItsDiscriminantNames(Stage s) throws Exception {
        HLAvariantRecord<HLAoctet> variant = variant(s.encoders(), 1);
        variant.decode(HEX.parseHex("0200000000000000" + "3ff8000000000000"));
        equal((byte) 2, variant.getDiscriminant().getValue(), "the discriminant");
        equal(1.5, ((HLAfloat64BE) present(variant.getValue(), "the alternative")).getValue(), "the alternative");
    }

    @Scenario
    static void aUnicodeStringCountsCodeUnitsAndMayBeEmpty(Stage s) throws Exception {
        EncoderFactory e = s.encoders();
        equal(
                HEX.parseHex("00000003" + "00e9d83dde00"),
                e.createHLAunicodeString("\u00e9\ud83d\ude00").toByteArray(),
                "the encoding");
        equal(HEX.parseHex("00000000"), e.createHLAunicodeString("").toByteArray(), "the empty string");
    }

    @Scenario
    static void aNegativeCountGivesADecoderException(Stage s) throws Exception {
        EncoderFactory e = s.encoders();
        for (DataElement element :
                List.of(e.createHLAunicodeString(), e.createHLAASCIIstring(), e.createHLAopaqueData(), strings(e, 0))) {
            refuses(DecoderException.class, () -> element.decode(HEX.parseHex("ffffffff00000000")));
        }
    }
}
