package org.ordo.fom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.ordo.fom.Fixtures.attribute;
import static org.ordo.fom.Fixtures.fixture;
import static org.ordo.fom.Fixtures.interactionClass;
import static org.ordo.fom.Fixtures.interactions;
import static org.ordo.fom.Fixtures.model;
import static org.ordo.fom.Fixtures.objectClass;
import static org.ordo.fom.Fixtures.objects;
import static org.ordo.fom.Fixtures.read;
import static org.ordo.fom.Fixtures.refusal;
import static org.ordo.fom.Fixtures.xml2010;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnreadableTest {
    static Stream<Arguments> brokenFiles() {
        return Stream.of(
                arguments(" \n", "line 1: the file is empty"),
                arguments("\n{\"objects\": []}", "line 2: this is neither an XML object model"),
                arguments("\n<html/>", "line 2: the root element is <html>, but must be <objectModel>"),
                arguments(xml2010("<objects>\n"), "line 3: the XML is malformed: "),
                arguments("<objectModel>\n<objects>", "line 2: the XML is malformed: "),
                arguments("<?xml version='1.0' encoding='elvish'?><é/>", "line 1: the encoding 'elvish' is unknown"),
                arguments(xml2010(objects("<objectClass/>")), "line 2: <objectClass> has no name"),
                arguments(xml2010(objects(objectClass("A", attribute(" ")))), "line 2: <attribute> has no name"),
                arguments(xml2010(objects(objectClass("A.B"))), "line 2: the class name 'A.B' has a dot"),
                arguments(
                        xml2010(objects(objectClass("A", "\n<name>B</name>"))),
                        "line 3: <objectClass> gives its name twice, as 'A' and 'B'"),
                arguments(
                        xml2010(objects(objectClass("A", attribute("x"), "\n", attribute("x")))),
                        "line 3: object class A declares attribute x twice"),
                arguments(
                        xml2010(interactions(interactionClass("I", "\n<order>Sorted</order>"))),
                        "line 3: the order is 'Sorted', but must be one of Receive, TimeStamp"),
                arguments("(DIF)", "line 1: an HLA 1.3 file must start with '(FED'"),
                arguments(";; only a comment", "line 1: an HLA 1.3 file must start with '(FED'"),
                arguments("(FED\n(objects", "line 2: (objects lacks its ')'"),
                arguments("(FED)\n)", "line 2: this ')' closes nothing"),
                arguments("(FED)\nmore", "line 2: there is text outside (FED ...)"),
                arguments("(FED)\n(objects)", "line 2: this follows the end of (FED ...)"),
                arguments("(FED\n(things))", "line 2: the keyword here is 'things', but must be one of Federation"),
                arguments("(FED (objects\n(class)))", "line 2: (class) has no name"),
                arguments("(FED (objects\n(class A B)))", "line 2: 'B' is one word too many after A"),
                arguments("(FED (objects (class A)\nB))", "line 2: 'B' stands where a '(' or ')' must"),
                arguments("(FED (objects\n(class \"A)))", "line 2: a quotation mark is not closed"),
                arguments("(FED (objects\n(class A\1)))", "line 2: a name has the control character 1"),
                arguments("(FED (objects (class A\n(attribute x (class B)))))", "line 2: (attribute x lacks its ')'"),
                arguments("(FED (interactions\n(class I fast receive)))", "line 2: the transportation is 'fast'"),
                arguments("(".repeat(100_000), "line 1: parentheses are nested more than 128 deep"),
                arguments(xml2010("<a>".repeat(100_000)), "line 2: elements are nested more than 128 deep"),
                arguments(xml2010("<notes>".repeat(100_000)), "line 2: elements are nested more than 128 deep"),
                arguments(
                        "(FED (objects " + "(class A ".repeat(64) + ")".repeat(66),
                        "line 1: classes are nested more than 64 deep"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("brokenFiles")
    void theMessageGivesFileLineAndCause(String text, String message) {
        assertThat(refusal(text)).startsWith("UNREADABLE m1, " + message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                ">40<|>forty<|the upper bound of Berth is 'forty', but must be a whole number from 1 to",
                ">40<|>0<|the upper bound of Berth is '0'",
                "[2..10)|[10..2)|the default range of Berth is '[10..2)', but must be Excluded",
                "[2..10)|9223372036854775807|the default range of Berth is '9223372036854775807'",
                ">0.5<|>0,5<|update rate Slow is '0,5', but must be a number of hertz",
                ">0.5<|>-1<|update rate Slow is '-1'",
                ">0.5<|><|update rate Slow has no rate",
                ">No<|>Maybe<|reliable is 'Maybe', but must be true or false",
                "true|perhaps|autoProvide is 'perhaps'",
                "DeleteObjects|Flee|automaticResignAction is 'Flee', but must be one of",
                ">16<|>two<|the size of Unsigned16 is 'two'",
                "Little|Middle|the endian of Unsigned16 is 'Middle', but must be one of Big, Little"
            })
    void aWrongValueIsNamed(String right, String wrong, String cause) {
        String text = fixture("harbour-2010.xml");
        long line = text.substring(0, text.indexOf(right)).lines().count();

        assertThat(refusal(text.replace(right, wrong))).startsWith("UNREADABLE m1, line " + line + ": " + cause);
    }

    @ParameterizedTest
    @CsvSource({"1, 9", "100000, 2"})
    void anEntityBombIsRefused(int length, int levels) {
        StringBuilder entities = new StringBuilder("<!ENTITY e0 '" + "a".repeat(length) + "'>");
        for (int i = 1; i <= levels; i++) {
            entities.append("<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(10) + "'>");
        }
        String text = "<!DOCTYPE objectModel [" + entities + "]>" + xml2010(objects(objectClass("&e" + levels + ";")));

        assertThat(refusal(text)).startsWith("UNREADABLE m1, line 2: its entities expand beyond the limit");
    }

    @Test
    void entitiesOfTheFileItselfWork() throws FomException {
        String doctype = "<!DOCTYPE objectModel PUBLIC 'hla' 'absent.dtd' [<!ENTITY ship 'Vessel'>]>";

        assertThat(model(doctype + xml2010(objects(objectClass("&ship;")))).objectClass("Vessel"))
                .isNotNull();
    }

    @Test
    void noOtherFileIsRead(@TempDir Path folder) throws IOException {
        Path name = Files.writeString(folder.resolve("name.txt"), "Vessel");
        Path dtd = Files.writeString(folder.resolve("hla.dtd"), "<!ENTITY ship 'Vessel'>");
        String inText = xml2010(objects(objectClass("A&ship;")));
        String inAttribute = xml2010("<objects><objectClass name='A&ship;'/></objects>");

        for (String doctype : List.of(
                "<!DOCTYPE objectModel [<!ENTITY ship SYSTEM '" + name.toUri() + "'>]>",
                "<!DOCTYPE objectModel SYSTEM '" + dtd.toUri() + "'>",
                "<!DOCTYPE objectModel [<!ENTITY % all SYSTEM '" + dtd.toUri() + "'> %all;]>")) {
            assertThat(refusal(doctype + inText))
                    .startsWith("UNREADABLE m1, line 2")
                    .contains("ship");
            assertThat(refusal(doctype + inAttribute))
                    .startsWith("UNREADABLE m1, line 2")
                    .contains("ship");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"harbour-2010.xml", "harbour-2000.xml", "harbour.fed"})
    void aDamagedFileIsEitherRefusedOrWhole(String file) throws FomException {
        Random random = new Random(1);
        int refused = 0;
        for (int i = 0; i < 300; i++) {
            byte[] bytes = fixture(file).getBytes(StandardCharsets.UTF_8);
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
            ObjectModel model;
            try {
                model = ObjectModel.create(null, List.of(FomModule.read(new ModuleSource("m", bytes))), false);
            } catch (FomException expected) {
                assertThat(expected).hasMessageStartingWith("m, line ");
                refused++;
                continue;
            }
            assertThat(read("written", model.toXml()).warnings()).isEmpty();
        }
        assertThat(refused).isBetween(1, 299);
    }
}
