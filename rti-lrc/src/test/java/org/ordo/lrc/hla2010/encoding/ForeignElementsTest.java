package org.ordo.lrc.hla2010.encoding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ordo.lrc.hla2010.encoding.Samples.CODERS;
import static org.ordo.lrc.hla2010.encoding.Samples.array;
import static org.ordo.lrc.hla2010.encoding.Samples.bytes;
import static org.ordo.lrc.hla2010.encoding.Samples.fields;
import static org.ordo.lrc.hla2010.encoding.Samples.octet;

import hla.rti1516e.encoding.ByteWrapper;
import hla.rti1516e.encoding.DataElement;
import hla.rti1516e.encoding.DecoderException;
import hla.rti1516e.encoding.EncoderException;
import hla.rti1516e.encoding.HLAfixedRecord;
import hla.rti1516e.encoding.HLAvariantRecord;
import java.nio.ByteBuffer;
import org.junit.jupiter.api.Test;

class ForeignElementsTest {
    @Test
    void ownElementsAreAlignedLikeOrdos() throws Exception {
        byte[] expected = bytes("ff 01 000000 00000002 00000007 00000008 09");
        ByteWrapper out = new ByteWrapper(bytes("ff".repeat(expected.length)), 1);
        fields(octet(1), array(() -> new Own(0), new Own(7), new Own(8)), octet(9))
                .encode(out);
        assertThat(out.array()).isEqualTo(expected);

        HLAfixedRecord decoded = fields(octet(0), array(() -> new Own(0)), octet(0));
        decoded.decode(new ByteWrapper(expected, 1));
        assertThat(decoded.toString()).isEqualTo("[1, [7, 8], 9]");
    }

    @Test
    void anOwnDiscriminantNeedsNoEquals() throws Exception {
        HLAvariantRecord<Own> variant = CODERS.createHLAvariantRecord(new Own(0));
        variant.setVariant(new Own(5), new Own(0));
        variant.decode(bytes("00000005 00000006"));

        assertThat(variant).hasToString("5: 6");
    }

    @Test
    void anOwnElementThatOverrunsGivesTheStandardsException() {
        assertThatThrownBy(() -> fields(new Own(0)).decode(new byte[3]))
                .isInstanceOf(DecoderException.class)
                .hasMessageContaining(Own.class.getName());
        assertThatThrownBy(() -> fields(new Own(0)).encode(new ByteWrapper(3))).isInstanceOf(EncoderException.class);
    }

    @Test
    void anOwnRefusalReachesTheCallerAsItIs() {
        assertThatThrownBy(() -> fields(fields(new Own(0))).decode(bytes("ffffffff")))
                .isInstanceOf(DecoderException.class)
                .hasMessage("negative");
    }

    @Test
    void anOverstatedLengthAddsNoBytes() {
        Own generous = new Own(1) {
            @Override
            public int getEncodedLength() {
                return 16;
            }
        };
        assertThat(fields(generous, octet(2)).toByteArray()).isEqualTo(bytes("00000001 02"));
    }

    /** A natural number, written as a federate would: it aligns itself and does not check for room. */
    private static class Own implements DataElement {
        private int value;

        Own(int value) {
            this.value = value;
        }

        @Override
        public int getOctetBoundary() {
            return 4;
        }

        @Override
        public int getEncodedLength() {
            return 4;
        }

        @Override
        public void encode(ByteWrapper byteWrapper) {
            byteWrapper.align(4);
            byteWrapper.putInt(value);
        }

        @Override
        public byte[] toByteArray() {
            return ByteBuffer.allocate(4).putInt(value).array();
        }

        @Override
        public void decode(ByteWrapper byteWrapper) throws DecoderException {
            byteWrapper.align(4);
            value = byteWrapper.getInt();
            if (value < 0) {
                throw new DecoderException("negative");
            }
        }

        @Override
        public void decode(byte[] bytes) throws DecoderException {
            decode(new ByteWrapper(bytes));
        }

        @Override
        public String toString() {
            return Integer.toString(value);
        }
    }
}
