package org.ordo.fuzz;

import hla.rti1516e.LogicalTimeFactoryFactory;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.encoding.DataElement;
import hla.rti1516e.encoding.DecoderException;
import hla.rti1516e.encoding.EncoderFactory;
import hla.rti1516e.encoding.HLAfixedRecord;
import hla.rti1516e.encoding.HLAvariantRecord;
import hla.rti1516e.exceptions.CouldNotDecode;
import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.ordo.lrc.hla2010.OrdoRtiFactory;

/**
 * Fuzzes the HLA decoders: any nesting of datatypes, and the handles and times. Bytes are refused with the standard's
 * exception, or what they decode to survives being encoded and decoded again.
 */
public final class EncodingFuzzer {
    private static final int MAX_DEPTH = 3;
    private static final EncoderFactory FACTORY = new OrdoRtiFactory().getEncoderFactory();
    private static final List<Supplier<DataElement>> SIMPLE = List.of(
            FACTORY::createHLAoctet,
            FACTORY::createHLAbyte,
            FACTORY::createHLAASCIIchar,
            FACTORY::createHLAunicodeChar,
            FACTORY::createHLAboolean,
            FACTORY::createHLAoctetPairBE,
            FACTORY::createHLAoctetPairLE,
            FACTORY::createHLAinteger16BE,
            FACTORY::createHLAinteger16LE,
            FACTORY::createHLAinteger32BE,
            FACTORY::createHLAinteger32LE,
            FACTORY::createHLAinteger64BE,
            FACTORY::createHLAinteger64LE,
            FACTORY::createHLAfloat32BE,
            FACTORY::createHLAfloat32LE,
            FACTORY::createHLAfloat64BE,
            FACTORY::createHLAfloat64LE,
            FACTORY::createHLAASCIIstring,
            FACTORY::createHLAunicodeString,
            FACTORY::createHLAopaqueData);
    private static final List<Decoder> VALUES = values();

    private interface Decoder {
        Object decode(byte[] buffer, int offset) throws RTIexception;
    }

    private EncodingFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) throws RTIexception, DecoderException {
        Draws draws = new Draws(input);
        if (draws.oneIn(8)) {
            decodeValue(draws.pick(VALUES), draws.below(8) - 2, draws.rest());
            return;
        }
        Supplier<DataElement> type = type(draws, 0);
        DataElement element = type.get();
        try {
            element.decode(draws.rest());
        } catch (DecoderException refused) {
            return;
        }
        byte[] encoded = element.toByteArray();
        DataElement again = type.get();
        again.decode(encoded);
        if (encoded.length != element.getEncodedLength() || !Arrays.equals(again.toByteArray(), encoded)) {
            throw new AssertionError("The element has changed by being encoded and decoded");
        }
    }

    private static void decodeValue(Decoder decoder, int offset, byte[] buffer) throws RTIexception {
        try {
            decoder.decode(buffer, offset);
        } catch (CouldNotDecode expected) {
            // This is the one way to refuse.
        }
    }

    /** No type is empty, since an array of empty elements does not decode. */
    private static Supplier<DataElement> type(Draws draws, int depth) {
        int kind = depth == MAX_DEPTH ? 0 : draws.below(6);
        if (kind < 2) {
            return draws.pick(SIMPLE);
        }
        List<Supplier<DataElement>> parts = new ArrayList<>();
        for (int left = 1 + draws.below(3); left > 0; left--) {
            parts.add(type(draws, depth + 1));
        }
        return switch (kind) {
            case 2 -> () -> FACTORY.createHLAvariableArray(index -> parts.get(0).get());
            case 3 -> () -> FACTORY.createHLAfixedArray(index -> parts.get(0).get(), parts.size());
            case 4 ->
                () -> {
                    HLAfixedRecord record = FACTORY.createHLAfixedRecord();
                    parts.forEach(part -> record.add(part.get()));
                    return record;
                };
            default ->
                () -> {
                    HLAvariantRecord<DataElement> record = FACTORY.createHLAvariantRecord(FACTORY.createHLAoctet());
                    for (int i = 0; i < parts.size(); i++) {
                        record.setVariant(
                                FACTORY.createHLAoctet((byte) i), parts.get(i).get());
                    }
                    return record;
                };
        };
    }

    private static List<Decoder> values() {
        try {
            RTIambassador rti = new Harbour().found("sea", new NullFederateAmbassador(), "");
            rti.joinFederationExecution("decoder", "sea");
            List<Decoder> decoders = new ArrayList<>(List.of(
                    rti.getAttributeHandleFactory()::decode,
                    rti.getDimensionHandleFactory()::decode,
                    rti.getFederateHandleFactory()::decode,
                    rti.getInteractionClassHandleFactory()::decode,
                    rti.getObjectClassHandleFactory()::decode,
                    rti.getObjectInstanceHandleFactory()::decode,
                    rti.getParameterHandleFactory()::decode,
                    rti.getTransportationTypeHandleFactory()::decode));
            for (String timeType : List.of("HLAinteger64Time", "HLAfloat64Time")) {
                decoders.add(LogicalTimeFactoryFactory.getLogicalTimeFactory(timeType)::decodeTime);
                decoders.add(LogicalTimeFactoryFactory.getLogicalTimeFactory(timeType)::decodeInterval);
            }
            return decoders;
        } catch (RTIexception e) {
            throw new IllegalStateException(e);
        }
    }
}
