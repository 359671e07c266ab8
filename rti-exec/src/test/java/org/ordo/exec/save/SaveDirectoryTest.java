package org.ordo.exec.save;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SaveDirectoryTest {
    @TempDir
    private Path folder;

    private SaveDirectory saves;

    @BeforeEach
    void open() {
        saves = new SaveDirectory(folder);
    }

    @Test
    void aSaveReplacesTheOneWithItsLabelUnderAFixedName() throws IOException {
        saves.write("sea", "at ten", new byte[] {1, 2, 3});
        saves.write("sea", "at ten", new byte[] {4});

        assertThat(saves.read("sea", "at ten")).containsExactly(4);
        assertThat(folder.toFile().list()).containsExactly("sea-at_ten-50864bff81475b68db24a464.ordosave");
    }

    @Test
    void namesThatReadAlikeStayApart() throws IOException {
        List<List<String>> names = List.of(
                List.of("ab", "c"), List.of("a", "bc"), List.of("a", "BC"), List.of("../a", "/"), List.of("___a", "_"));
        for (int i = 0; i < names.size(); i++) {
            saves.write(names.get(i).get(0), names.get(i).get(1), new byte[] {(byte) i});
        }

        assertThat(folder.toFile().list()).hasSameSizeAs(names);
        for (int i = 0; i < names.size(); i++) {
            assertThat(saves.read(names.get(i).get(0), names.get(i).get(1))).containsExactly(i);
        }
    }

    @Test
    void aWriteThatFailsLeavesNoPartialFile() throws IOException {
        saves.write("sea", "label", new byte[0]);
        Path file = folder.resolve(folder.toFile().list()[0]);
        Files.delete(file);
        Files.createDirectories(file.resolve("in the way"));

        assertThatThrownBy(() -> saves.write("sea", "label", new byte[] {1})).isInstanceOf(IOException.class);

        assertThat(folder.toFile().listFiles()).containsExactly(file.toFile());
    }

    @Test
    void aReaderNeverSeesHalfASave() throws Exception {
        int sizeBytes = 1 << 18;
        saves.write("sea", "label", new byte[sizeBytes]);
        FutureTask<Void> writer = new FutureTask<>(() -> {
            for (int i = 0; i < 10; i++) {
                saves.write("sea", "label", new byte[sizeBytes]);
            }
            return null;
        });
        new Thread(writer).start();

        do {
            assertThat(saves.read("sea", "label").length).isEqualTo(sizeBytes);
        } while (!writer.isDone());
        writer.get();
    }
}
