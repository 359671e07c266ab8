package org.ordo.fom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.ordo.fom.Fixtures.fixture;
import static org.ordo.fom.Fixtures.model;
import static org.ordo.fom.Fixtures.refusal;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FileVariantsTest {
    private static final List<String> FILES = List.of("harbour-2010.xml", "harbour-2000.xml", "harbour.fed");
    private static final String MARK = Character.toString(0xFEFF);
    private static final String NO_BREAK_SPACE = Character.toString(0xA0);
    private static final Pattern KEYWORDS = Pattern.compile("(?<=[<(]|</)\\w+|\\w+(?==\")|\\b(xml|HLAreliable"
            + "|HLAbestEffort|TimeStamp|Receive|reliable|best_effort|timestamp|receive|Excluded|Dynamic|Little|NA|No"
            + "|true|false|Enabled|Disabled|DeleteObjects|HLAother|HLA\\w+Array|HLA\\w+Record|\\w+Root"
            + "|\\w*privilegeToDelete\\w*)\\b");

    static Stream<Arguments> variants() {
        return Stream.of(
                saved("UTF-8", text -> MARK + text),
                saved("UTF-16LE", text -> MARK + text),
                saved("UTF-16BE", text -> MARK + text.replace("UTF-8", "UTF-16")),
                saved("UTF-16LE", text -> text),
                saved("UTF-16BE", text -> text),
                saved("UTF-32LE", text -> MARK + text),
                saved("UTF-32BE", text -> MARK + text),
                saved("windows-1252", text -> text),
                saved("ISO-8859-1", text -> text.replace("UTF-8", "ISO-8859-1")),
                saved("UTF-8", text -> text.replace("UTF-8", "ISO-8859-1")),
                saved("UTF-8", text -> text.replace("UTF-8", "utf-16")),
                saved("UTF-8", text -> text.replace("\n", "\r\n")),
                saved("UTF-8", text -> text.replace("\n", "\r")),
                saved("UTF-8", text -> "\n \t\n" + text + "\n\n" + (char) 0x1A),
                saved("UTF-8", text -> text.replaceAll(">([^<>\\s]+)</", ">\n  $1" + NO_BREAK_SPACE + "</")),
                saved("UTF-8", text -> text.replaceAll("(name|order|dataType)=\"(\\w+)\"", "$1=\" $2 \"")),
                saved("UTF-8", text -> text.replace("(class ", "(\tclass" + NO_BREAK_SPACE)),
                saved(
                        "UTF-8",
                        text -> text.replaceAll("<(/?)(\\w)", "<$1hla:$2").replace("xmlns", "xmlns:hla")),
                saved("UTF-8", text -> text.replace("<?xml", "<!-- A licence. -->\n<?xml")),
                saved("UTF-8", text -> text.replace("<name>Vessel", "<name><![CDATA[Ves]]><!-- ! -->&#115;el")),
                saved(
                        "UTF-8",
                        text -> KEYWORDS.matcher(text).replaceAll(m -> m.group().toUpperCase(Locale.ROOT))),
                saved(
                        "UTF-8",
                        text -> KEYWORDS.matcher(text).replaceAll(m -> m.group().toLowerCase(Locale.ROOT))));
    }

    private static Arguments saved(String charset, Function<String, String> edit) {
        return arguments(Charset.forName(charset), edit);
    }

    @ParameterizedTest
    @MethodSource("variants")
    void aVariantGivesTheSameModel(Charset charset, Function<String, String> edit) throws FomException {
        for (String file : FILES) {
            Fixtures.assertSameModel(modelOf(edit.apply(fixture(file)), charset), model(fixture(file)));
        }
    }

    @ParameterizedTest
    @CsvSource({"windows-1251, Паром", "Shift_JIS, 船", "IBM850, Fähre"})
    void aDeclaredCodePageIsUsed(String charset, String name) throws FomException {
        String text = fixture("harbour-2010.xml").replace("UTF-8", charset).replace("Fähre", name);
        ObjectModel model = modelOf(text, Charset.forName(charset));

        assertThat(model.objectClass("Vessel." + name)).isNotNull();
        assertThat(model.warnings()).isEmpty();
    }

    @Test
    void aGuessedCodePageIsReported() throws FomException {
        assertThat(modelOf(fixture("harbour.fed"), StandardCharsets.ISO_8859_1).warnings())
                .singleElement()
                .asString()
                .startsWith("saved, line 13: bytes that are not UTF-8 were read as windows-1252");
    }

    @Test
    void aStrayByteInACommentSparesTheNames() throws FomException {
        byte[] bytes = (fixture("harbour.fed") + ";; ?").getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 1] = (byte) 0xE9;
        FomModule module = FomModule.read(new ModuleSource("saved", bytes));

        assertThat(module.warnings()).singleElement().asString().startsWith("saved, line 21:");
        Fixtures.assertSameModel(ObjectModel.create(null, List.of(module), false), model(fixture("harbour.fed")));
    }

    @Test
    void linesAreCountedInTheFileAsSaved() {
        String text = "\r\n\r\n<?xml\r\nversion='1.0'?>\r\n<!DOCTYPE objectModel\r\nSYSTEM 'a.dtd'>\r\n<fom/>";

        assertThat(refusal(text)).contains("m1, line 7:");
    }

    private static ObjectModel modelOf(String text, Charset charset) throws FomException {
        FomModule module = FomModule.read(new ModuleSource("saved", text.getBytes(charset)));
        return ObjectModel.create(null, List.of(module), false);
    }
}
