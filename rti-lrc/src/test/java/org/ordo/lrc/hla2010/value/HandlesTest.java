package org.ordo.lrc.hla2010.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.exceptions.CouldNotDecode;
import hla.rti1516e.exceptions.RTIexception;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ordo.lrc.value.OrdoAttributeHandle;
import org.ordo.lrc.value.OrdoDimensionHandle;
import org.ordo.lrc.value.OrdoFederateHandle;
import org.ordo.lrc.value.OrdoInteractionClassHandle;
import org.ordo.lrc.value.OrdoMessageRetractionHandle;
import org.ordo.lrc.value.OrdoObjectClassHandle;
import org.ordo.lrc.value.OrdoObjectInstanceHandle;
import org.ordo.lrc.value.OrdoParameterHandle;
import org.ordo.lrc.value.OrdoRegionHandle;
import org.ordo.lrc.value.OrdoTransportationTypeHandle;

class HandlesTest {
    private static final HexFormat HEX = HexFormat.of();

    interface Encoder {
        void encode(byte[] buffer, int offset);
    }

    interface Decoder {
        Object decode(byte[] buffer, int offset) throws RTIexception;
    }

    record Kind(Object handle, int length, Encoder encoder, Decoder decoder, String hex) {}

    static Stream<Kind> kinds() {
        var federate = new OrdoFederateHandle(0x810203F4);
        var objectClass = new OrdoObjectClassHandle(0x810203F4);
        var attribute = new OrdoAttributeHandle(0x810203F4);
        var interactionClass = new OrdoInteractionClassHandle(0x810203F4);
        var parameter = new OrdoParameterHandle(0x810203F4);
        var dimension = new OrdoDimensionHandle(0x810203F4);
        var transportationType = new OrdoTransportationTypeHandle(0x810203F4);
        var objectInstance = new OrdoObjectInstanceHandle(0x8102030405060708L);
        return Stream.of(
                new Kind(
                        federate,
                        federate.encodedLength(),
                        federate::encode,
                        Factories.FEDERATE_HANDLE::decode,
                        "00000004810203f4"),
                new Kind(
                        objectClass,
                        objectClass.encodedLength(),
                        objectClass::encode,
                        Factories.OBJECT_CLASS_HANDLE::decode,
                        "00000004810203f4"),
                new Kind(
                        attribute,
                        attribute.encodedLength(),
                        attribute::encode,
                        Factories.ATTRIBUTE_HANDLE::decode,
                        "00000004810203f4"),
                new Kind(
                        interactionClass,
                        interactionClass.encodedLength(),
                        interactionClass::encode,
                        Factories.INTERACTION_CLASS_HANDLE::decode,
                        "00000004810203f4"),
                new Kind(
                        parameter,
                        parameter.encodedLength(),
                        parameter::encode,
                        Factories.PARAMETER_HANDLE::decode,
                        "00000004810203f4"),
                new Kind(
                        dimension,
                        dimension.encodedLength(),
                        dimension::encode,
                        Factories.DIMENSION_HANDLE::decode,
                        "00000004810203f4"),
                new Kind(
                        transportationType,
                        transportationType.encodedLength(),
                        transportationType::encode,
                        Factories.TRANSPORTATION_TYPE_HANDLE::decode,
                        "00000004810203f4"),
                new Kind(
                        objectInstance,
                        objectInstance.encodedLength(),
                        objectInstance::encode,
                        Factories.OBJECT_INSTANCE_HANDLE::decode,
                        "000000088102030405060708"));
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void encodesAsAnArrayOfOctets(Kind kind) throws Exception {
        byte[] buffer = new byte[kind.length() + 2];
        kind.encoder().encode(buffer, 1);

        assertThat(HEX.formatHex(buffer)).isEqualTo("00" + kind.hex() + "00");
        assertThat(kind.decoder().decode(buffer, 1)).isEqualTo(kind.handle());
        assertThat(kind.decoder().decode(HEX.parseHex(kind.hex()), 0)).isEqualTo(kind.handle());
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void decodesTheBareValue(Kind kind) throws Exception {
        assertThat(kind.decoder().decode(HEX.parseHex(kind.hex()), 4)).isEqualTo(kind.handle());
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void refusesWhatIsNoHandle(Kind kind) {
        byte[] good = HEX.parseHex(kind.hex());
        List<ThrowingCallable> attempts = List.of(
                () -> kind.decoder().decode(null, 0),
                () -> kind.decoder().decode(good, -1),
                () -> kind.decoder().decode(good, good.length),
                () -> kind.decoder().decode(good, Integer.MAX_VALUE),
                () -> kind.decoder().decode(Arrays.copyOf(good, good.length - 1), 0),
                () -> kind.decoder().decode(new byte[good.length], 0));
        for (ThrowingCallable attempt : attempts) {
            assertThatThrownBy(attempt).isInstanceOf(CouldNotDecode.class);
        }
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void writesNothingWhereItDoesNotFit(Kind kind) {
        byte[] buffer = new byte[kind.length()];
        assertThatThrownBy(() -> kind.encoder().encode(buffer, 1)).isInstanceOf(ArrayIndexOutOfBoundsException.class);
        assertThat(buffer).containsOnly(0);
    }

    @Test
    void namesItsKindAndValue() {
        assertThat(new OrdoAttributeHandle(7))
                .hasToString("AttributeHandle(7)")
                .isNotEqualTo(new OrdoParameterHandle(7));
        assertThat(new OrdoRegionHandle(7)).hasToString("RegionHandle(7)");
        assertThat(new OrdoMessageRetractionHandle(2, 9)).hasToString("MessageRetractionHandle(sender 2, serial 9)");
    }

    @Test
    void knowsTheStandardTransportationTypes() throws Exception {
        assertThat(Factories.TRANSPORTATION_TYPE_HANDLE.getHLAdefaultReliable())
                .isEqualTo(new OrdoTransportationTypeHandle(1));
        assertThat(Factories.TRANSPORTATION_TYPE_HANDLE.getHLAdefaultBestEffort())
                .isEqualTo(new OrdoTransportationTypeHandle(2));
    }
}
