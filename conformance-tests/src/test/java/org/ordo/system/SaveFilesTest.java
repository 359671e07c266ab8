package org.ordo.system;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.SaveFailureReason;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.ordo.net.wire.SavedFederation;

/** What becomes of odd labels, and of files and folders that are not as the executive left them. */
class SaveFilesTest {
    private static final int VERSION_AT = 8;
    private static final int HEADER_BYTES = 16;

    @TempDir
    private Path root;

    @AutoClose
    private Rig rig;

    private Path folder;
    private Sailor sailor;

    @BeforeEach
    void join() throws Exception {
        folder = root.resolve("deep/saves");
        rig = new Rig(Rig.Transport.EMBEDDED, folder);
        sailor = rig.join("sailor").regulate();
    }

    @Test
    void labelsStayTextAndApart() throws Exception {
        List<String> labels = List.of(
                "../x",
                "../../x",
                "..",
                ".",
                "",
                root.resolve("x").toString(),
                "..\\x",
                "C:x",
                "NUL",
                "a\0b",
                "a\nb",
                "a b",
                "A B",
                "Überfahrt",
                "航海",
                "航路",
                "🚢".repeat(30),
                "x".repeat(100_000),
                "x".repeat(100_001));
        for (int i = 0; i < labels.size(); i++) {
            sailor.advanceTo(i);
            save(labels.get(i));
        }

        try (Stream<Path> tree = Files.walk(root)) {
            assertThat(tree.filter(Files::isRegularFile))
                    .hasSameSizeAs(labels)
                    .allMatch(file -> file.getParent().equals(folder))
                    .allMatch(file -> file.getFileName().toString().matches("[\\w-]{1,120}\\.ordosave"));
        }
        for (int i = 0; i < labels.size(); i++) {
            assertRestoresTo(i, labels.get(i));
        }
    }

    static Stream<Arguments> damage() {
        return Stream.of(
                damage("a flipped bit", "checksum", file -> {
                    file[file.length / 2] ^= 1;
                    return file;
                }),
                damage("cut by a byte", "checksum", file -> Arrays.copyOf(file, file.length - 1)),
                damage("cut to its header", "checksum", file -> Arrays.copyOf(file, HEADER_BYTES)),
                damage("emptied", "damaged", file -> new byte[0]),
                damage("another program's", "not a save of Ordo", file -> Sailor.tag("<save of='another RTI'/>")),
                damage("sound, with no modules", "content", edited(saved -> saved.clearLoads())),
                damage(
                        "sound, with a switch unknown here",
                        "content",
                        edited(saved -> saved.getMembersBuilder(0).addEnabledSwitches("WARP"))),
                damage(
                        "sound, with no clock",
                        "content",
                        edited(saved -> saved.getMembersBuilder(0).clearTimeline())),
                damage("another federation's", "federation \"lake\"", edited(saved -> saved.setName("lake"))),
                damage("another label's", "label \"other\"", edited(saved -> saved.setLabel("other"))),
                damage("of another time type", "HLAfloat64Time", edited(saved -> saved.setTimeType("HLAfloat64Time"))),
                damage(
                        "of other federates",
                        "[tug]",
                        edited(saved -> saved.getMembersBuilder(0).setType("tug"))),
                damage(
                        "newer",
                        "version 2",
                        file -> ByteBuffer.wrap(file).putInt(VERSION_AT, 2).array()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("damage")
    void aBadSaveIsRefusedWithTheReasonAndTheFederationRunsOn(String kind, String reason, UnaryOperator<byte[]> damage)
            throws Exception {
        save("label");
        Path file = onlyFile();
        byte[] sound = Files.readAllBytes(file);
        Files.write(file, damage.apply(sound.clone()));
        sailor.advanceTo(5);

        assertRefused("label", reason);

        assertThat((Object) sailor.rti.queryLogicalTime()).isEqualTo(sailor.time(5));
        assertThat(sailor.advanceTo(6)).containsExactly("timeAdvanceGrant @6");
        Files.write(file, sound);
        assertRestoresTo(0, "label");
    }

    @Test
    void aMissingSaveIsRefusedWithTheFolder() throws Exception {
        assertRefused("never made", "no such save in " + folder);
    }

    /** A file stands in the folder's place, since permissions do not stop every user. */
    @Test
    void anUnwritableFolderFailsTheSaveAndNothingElse() throws Exception {
        Files.createDirectories(folder.getParent());
        Files.writeString(folder, "in the way");

        sailor.rti.requestFederationSave("label");
        sailor.save();

        assertThat(sailor.await("federationNotSaved").arguments())
                .containsExactly(SaveFailureReason.RTI_UNABLE_TO_SAVE);
        assertThat(sailor.tap.warnings).singleElement().asString().contains("could not be written", folder.toString());
        assertThat(folder).hasContent("in the way");
        sailor.advanceTo(3);
        Files.delete(folder);
        save("label");
        assertRestoresTo(3, "label");
    }

    private static Arguments damage(String kind, String reason, UnaryOperator<byte[]> damage) {
        return Arguments.of(kind, reason, damage);
    }

    /** Changes the content, and gives it the right checksum. */
    private static UnaryOperator<byte[]> edited(Consumer<SavedFederation.Builder> edit) {
        return file -> {
            try {
                SavedFederation.Builder saved =
                        SavedFederation.newBuilder().mergeFrom(file, HEADER_BYTES, file.length - HEADER_BYTES);
                edit.accept(saved);
                byte[] content = saved.build().toByteArray();
                CRC32C checksum = new CRC32C();
                checksum.update(content);
                return ByteBuffer.allocate(HEADER_BYTES + content.length)
                        .put(file, 0, HEADER_BYTES - Integer.BYTES)
                        .putInt((int) checksum.getValue())
                        .put(content)
                        .array();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
    }

    private void save(String label) throws Exception {
        sailor.rti.requestFederationSave(label);
        sailor.save();
        sailor.await("federationSaved");
    }

    private void assertRestoresTo(long time, String label) throws Exception {
        sailor.rti.requestFederationRestore(label);
        assertThat(sailor.await("initiateFederateRestore").argument(String.class))
                .isEqualTo(label);
        sailor.rti.federateRestoreComplete();
        sailor.await("federationRestored");
        assertThat((Object) sailor.rti.queryLogicalTime()).isEqualTo(sailor.time(time));
    }

    private void assertRefused(String label, String reason) throws Exception {
        sailor.rti.requestFederationRestore(label);
        assertThat(sailor.takeAll()).map(Heard::callback).containsExactly("requestFederationRestoreFailed");
        assertThat(sailor.tap.warnings).singleElement().asString().contains(label, reason);
    }

    private Path onlyFile() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.findFirst().orElseThrow();
        }
    }
}
