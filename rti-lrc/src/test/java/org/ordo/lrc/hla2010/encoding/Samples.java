package org.ordo.lrc.hla2010.encoding;

import hla.rti1516e.encoding.DataElement;
import hla.rti1516e.encoding.EncoderFactory;
import hla.rti1516e.encoding.HLAfixedRecord;
import hla.rti1516e.encoding.HLAinteger16BE;
import hla.rti1516e.encoding.HLAinteger32BE;
import hla.rti1516e.encoding.HLAinteger64BE;
import hla.rti1516e.encoding.HLAoctet;
import hla.rti1516e.encoding.HLAvariableArray;
import hla.rti1516e.encoding.HLAvariantRecord;
import java.util.HexFormat;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Short ways to write data elements and bytes. */
final class Samples {
    static final EncoderFactory CODERS = new OrdoEncoderFactory();

    private Samples() {}

    static byte[] bytes(String hex) {
        return HexFormat.of().parseHex(hex.replace(" ", ""));
    }

    static HLAoctet octet(int value) {
        return CODERS.createHLAoctet((byte) value);
    }

    static HLAinteger16BE int16(int value) {
        return CODERS.createHLAinteger16BE((short) value);
    }

    static HLAinteger32BE int32(int value) {
        return CODERS.createHLAinteger32BE(value);
    }

    static HLAinteger64BE int64(long value) {
        return CODERS.createHLAinteger64BE(value);
    }

    static HLAfixedRecord fields(DataElement... fields) {
        HLAfixedRecord record = CODERS.createHLAfixedRecord();
        Stream.of(fields).forEach(record::add);
        return record;
    }

    static HLAvariableArray<DataElement> array(Supplier<DataElement> blank, DataElement... elements) {
        return CODERS.createHLAvariableArray(index -> blank.get(), elements);
    }

    /** Returns a variant record whose alternatives have the discriminants 1, 2 and so on. */
    static HLAvariantRecord<HLAoctet> variant(int selected, DataElement... alternatives) {
        HLAvariantRecord<HLAoctet> variant = CODERS.createHLAvariantRecord(octet(selected));
        for (int i = 0; i < alternatives.length; i++) {
            variant.setVariant(octet(i + 1), alternatives[i]);
        }
        return variant;
    }
}
