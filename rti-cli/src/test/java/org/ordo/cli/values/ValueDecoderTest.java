package org.ordo.cli.values;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ordo.fom.DataType;
import org.ordo.fom.FomException;
import org.ordo.fom.FomModule;
import org.ordo.fom.ModuleSource;
import org.ordo.fom.ObjectModel;
import org.ordo.lab.report.Json;

class ValueDecoderTest {
    private static ObjectModel model;

    @BeforeAll
    static void readTheTypes() throws IOException, FomException {
        byte[] xml = Files.readAllBytes(Path.of("src/test/resources/org/ordo/cli/types.xml"));
        model = ObjectModel.create(null, List.of(FomModule.read(new ModuleSource("types.xml", xml))), false);
    }

    private static Object decode(String type, String hex) {
        return new ValueDecoder(model).decode(type, HexFormat.of().parseHex(hex.replace(" ", "")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            HLAinteger16BE         | fffe                                  | -2
            HLAinteger32LE         | 02010000                              | 258
            HLAunsignedInteger64BE | ffffffffffffffff                      | 18446744073709551615
            HLAfloat32BE           | 3dcccccd                              | 0.1
            HLAfloat64LE           | 000000000000f87f                      | NaN
            HLAboolean             | 00000001                              | true
            HLAunicodeString       | 00000003 0048 000a 0022               | "H\\n\\""
            HLAASCIIstring         | 00000002 4869                         | "Hi"
            HLAopaqueData          | 00000003 486900                       | 0x486900("Hi")
            NA                     | 01ff                                  | 0x01ff
            Kind                   | 02                                    | B
            Kind                   | 09                                    | 9
            Padded                 | 01 000000 00000002                    | {Small=1 Large=2}
            Doubles                | 00000001 00000000 3ff8000000000000    | [1.5]
            Doubles                | 00000000                              | []
            Doubles                | 00000000 00000000                     | []
            Grid                   | 0001 0002 0003 0004                   | [1, 2, 3, 4]
            Choice                 | 01 00000000000000 0007                | {Kind=A Short=7}
            Choice                 | 03 00000000000000 4000000000000000    | {Kind=C Double=2.0}
            Choice                 | 04                                    | {Kind=D}
            Choice                 | 09 00000000000000 05                  | {Kind=9 Other=5}
            Extendable             | 01 000000 00000002 0007               | {Kind=A Short=7}
            Extendable             | 02 000000 00000001 ff                 | {Kind=B unknown=0xff}
            Extended               | 01 000000 00000004 0001 0002          | {Kind=A Shorts=[1, 2]}
            Radio                  | 414200 00 0001 0002                   | {Id="AB" Shorts=[1, 2]}
            Radio                  | 00 000000 0001                        | {Id="" Shorts=[1]}
            Tree                   | 00000002 00000000 00000001 00000000   | [[], [[]]]
            """)
    void decodesFixedBytes(String type, String hex, String text) {
        assertThat(ValueText.of(decode(type, hex))).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            HLAinteger32BE   | 000001     | it needs 4 bytes at offset 0, and has 3
            HLAinteger16BE   | 00010002   | 2 bytes are left over
            HLAunicodeString | 7fffffff00 | a count of 2147483647 is followed by 1 bytes
            Lost             | 00         | no module defines Lost
            Ambiguous        | 00010002   | the length of Shorts is not in its encoding
            Loop             | 00         | its datatype nests or repeats without end
            Nothings         | 00         | its datatype nests or repeats without end
            Zipped           | 00         | the encoding Zip is unknown
            """)
    void keepsTheBytesOfWhatItCannotDecode(String type, String hex, String cause) {
        assertThat(Json.of(decode(type, hex)))
                .isEqualTo("{\"undecoded\": \"0x" + hex + "\", \"cause\": \"not " + type + ": " + cause + "\"}");
    }

    @Test
    void jsonKeepsEveryDigit() {
        assertThat(Json.of(decode("Doubles", "00000002 00000000 400921fb54442d18 7ff0000000000000")))
                .isEqualTo("[3.141592653589793, \"Infinity\"]");
    }

    @Test
    void anyBytesGiveOneLine() {
        Random random = new Random(1516);
        ValueDecoder decoder = new ValueDecoder(model);
        for (DataType type : model.dataTypes()) {
            for (int run = 0; run < 30; run++) {
                byte[] bytes = new byte[random.nextInt(24)];
                for (int i = 0; i < bytes.length; i++) {
                    bytes[i] = (byte) (random.nextBoolean() ? 0 : random.nextInt(12) - 1);
                }
                assertThat(ValueText.of(decoder.decode(type.name(), bytes))).doesNotContain("\n", "\0");
            }
        }
    }
}
