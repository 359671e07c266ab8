package org.ordo.cli.fom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ordo.cli.Invocation.ordo;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ordo.cli.Invocation;

class FomCommandTest {
    private static final Path HARBOUR = Path.of("src/test/resources/org/ordo/cli/harbour.xml");

    @TempDir
    Path folder;

    private Path module(String name, String objectClass) throws IOException {
        return Files.writeString(
                folder.resolve(name),
                "<objectModel><objects>\n\n<objectClass>" + objectClass + "</objectClass></objects></objectModel>");
    }

    @Test
    void checkCountsWhatTheModulesAddToTheMim() {
        assertThat(ordo("fom", "check", HARBOUR)).isEqualTo(new Invocation(0, """
                     2 object classes
                     3 attributes
                     2 interaction classes
                     2 parameters
                     0 dimensions
                     2 datatypes
                1 module, 0 errors, 0 warnings
                """, ""));
    }

    @Test
    void checkGivesEachFilesErrorWithItsLine() throws IOException {
        Path dotted = module("a.xml", "<name>A.B</name>");
        Path unclosed = module("b.XML", "<name>");

        Invocation result = ordo("fom", "check", folder, "absent.xml");

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out())
                .containsSubsequence(
                        dotted + ":3: error: ",
                        unclosed + ":3: error: ",
                        "absent.xml: error: cannot be read: no such file",
                        "3 modules, 3 errors, 0 warnings");
    }

    @Test
    void aConflictNamesBothPlacesUnlessHla4AllowsIt() throws IOException {
        Path more = module("more.xml", "<name>Vessel</name><attribute><name>Draught</name></attribute>");

        assertThat(ordo("fom", "check", "--json", HARBOUR, more).out())
                .contains(
                        "\"passed\": false",
                        "\"severity\": \"error\"",
                        "more.xml\", \"line\": 3",
                        "harbour.xml, line ");
        assertThat(ordo("fom", "check", "--hla4", HARBOUR, more).out()).contains("4 attributes");
    }

    @Test
    void aWarningFailsOnlyAStrictCheck() throws IOException {
        Path odd = module("odd.xml", "<name>A</name><attribute><name>B</name><dataType>Lost</dataType></attribute>");

        assertThat(ordo("fom", "check", odd).status()).isZero();
        assertThat(ordo("fom", "check", "--strict", odd)).satisfies(result -> {
            assertThat(result.status()).isEqualTo(1);
            assertThat(result.out()).contains(odd + ":3: warning: ", "Lost");
        });
    }

    @Test
    void showListsClassesWithTheirOwnMembers() {
        assertThat(ordo("fom", "show", HARBOUR).out()).isEqualTo("""
                Object classes
                  HLAobjectRoot.Vessel
                    Position  Place             HLAreliable  TimeStamp
                    Name      HLAunicodeString  HLAreliable  Receive
                  HLAobjectRoot.Vessel.Tug
                    Towing  HLAboolean  HLAreliable  Receive

                Interaction classes
                  HLAinteractionRoot.Signal  HLAreliable  TimeStamp
                    Blasts  HLAcount
                  HLAinteractionRoot.Chat  OrdoCausal  Receive
                    Words  HLAunicodeString
                """);
        assertThat(ordo("fom", "show", "--mom", HARBOUR).out()).contains("HLAobjectRoot.HLAmanager.HLAfederate");
    }

    @Test
    void showGivesOneClassOrDatatypeInFull() {
        assertThat(ordo("fom", "show", "--class", "Tug", HARBOUR).out())
                .containsSubsequence("Vessel.Tug", "Position", "Towing")
                .doesNotContain("Signal");
        assertThat(ordo("fom", "show", "--type", "Place", HARBOUR).out())
                .containsSubsequence("Place  fixed_record", "North  Metres", "units: m", "bits: 32");
        assertThat(ordo("fom", "show", "--class", "Vesel", HARBOUR).err()).contains("Did you mean \"Vessel\"?");
        assertThat(ordo("fom", "show", "--type", "Meters", HARBOUR).err()).contains("Did you mean \"Metres\"?");
    }

    @Test
    void theMergedModelIsTheSameModel() throws IOException {
        Path more = module("more.xml", "<name>B\u00f8je</name>");
        Path merged = folder.resolve("merged.xml");
        Invocation expected = ordo("fom", "show", "--json", HARBOUR, more);

        assertThat(ordo("fom", "merge", HARBOUR, more, "-o", merged)).isEqualTo(new Invocation(0, "", ""));
        Path piped = Files.writeString(
                folder.resolve("piped.xml"), ordo("fom", "merge", HARBOUR, more).out(), StandardCharsets.US_ASCII);

        assertThat(expected.out()).contains("B\\u00f8je", "\"kind\": \"fixed_record\"");
        assertThat(ordo("fom", "show", "--json", merged)).isEqualTo(expected);
        assertThat(ordo("fom", "show", "--json", piped)).isEqualTo(expected);
    }

    @Test
    void mergeNeverOverwritesAModuleNorWritesAfterAnError() throws IOException {
        Path mine = Files.copy(HARBOUR, folder.resolve("mine.xml"));

        assertThat(ordo("fom", "merge", folder, "-o", mine).err()).contains("is one of the modules");
        assertThat(ordo("fom", "merge", "absent.xml", "-o", mine).status()).isEqualTo(1);

        assertThat(mine).hasSameBinaryContentAs(HARBOUR);
    }
}
