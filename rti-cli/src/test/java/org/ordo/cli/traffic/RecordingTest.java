package org.ordo.cli.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ordo.cli.Invocation.ordo;
import static org.ordo.cli.traffic.ListenTest.events;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ordo.cli.Invocation;
import org.ordo.cli.JobFailedException;
import org.ordo.cli.recording.RecordedEntry;
import org.ordo.cli.recording.RecordingReader;
import org.ordo.cli.recording.RecordingWriter;

class RecordingTest {
    /** Written by the first release. It is never made again, since every later one has to read it. */
    static final Path FIXTURE = Path.of("src/test/resources/org/ordo/cli/version-1.ordorec");

    private static final List<String> EVENTS = List.of(
            "#1 discover Vessel.Tug \"Hercules\" from \"pilot\"",
            "#2 synchronized \"ready\"",
            "#3 update Vessel.Tug \"Hercules\" from \"pilot\" tag 0x6869(\"hi\"): Name=\"\u00c5\"",
            "#4 update Vessel.Tug \"Hercules\" from \"pilot\" at 5.0: Position={East=1.0 North=2.0}",
            "#5 interaction Signal from \"pilot\" at 2.0: Blasts=1",
            "#6 interaction Signal from \"pilot\" at 3.0: Blasts=9",
            "#7 retract #6",
            "#8 interaction Chat from \"pilot\" tag 0x61686f79(\"ahoy\")",
            "#9 interaction Signal from \"pilot\" at 7.0: Blasts=2",
            "#10 update Vessel.Tug \"Hercules\" from \"pilot\" at 6.0: Towing=true",
            "#11 delete Vessel.Tug \"Hercules\" from \"pilot\" tag 0x627965(\"bye\")");

    @TempDir
    Path folder;

    private Path file(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("changed.ordorec"), bytes);
    }

    @Test
    void readsVersionOne() {
        assertThat(events(ordo("tap", FIXTURE))).isEqualTo(EVENTS);
        assertThat(ordo("tap", FIXTURE).err()).isEmpty();
    }

    @Test
    void printsJsonOrBytesOfTheChosenClasses() {
        assertThat(ordo("tap", FIXTURE, "--json")
                        .out()
                        .lines()
                        .toList()
                        .get(3)
                        .replaceFirst("\"elapsed_s\": [0-9.]+, ", ""))
                .isEqualTo("{\"number\": 4, \"event\": \"update\", \"class\": \"HLAobjectRoot.Vessel.Tug\","
                        + " \"object\": \"Hercules\","
                        + " \"sender\": \"pilot\", \"time\": 5.0, \"order\": \"TimeStamp\","
                        + " \"transportation\": \"HLAreliable\","
                        + " \"values\": {\"Position\": {\"East\": 1.0, \"North\": 2.0}}}");
        assertThat(events(ordo("tap", FIXTURE, "--raw", "--class", "Signal", "--count", 2)))
                .containsExactly(EVENTS.get(1), "#5 interaction Signal from \"pilot\" at 2.0: Blasts=0x00000001");
    }

    @Test
    void opensWhereverItIsCutOff() throws Exception {
        byte[] whole = Files.readAllBytes(FIXTURE);
        List<RecordedEntry> all = entries(FIXTURE);
        int most = 0;
        for (int length = 12; length < whole.length; length += length < whole.length - 400 ? 499 : 3) {
            List<RecordedEntry> read = entries(file(Arrays.copyOf(whole, length)));
            assertThat(read).hasSizeGreaterThanOrEqualTo(most).isEqualTo(all.subList(0, read.size()));
            most = read.size();
        }
        Invocation result = ordo("tap", file(Arrays.copyOf(whole, whole.length - 20)));
        assertThat(events(result)).isEqualTo(EVENTS.subList(0, 10));
        assertThat(result.err()).contains("is cut off after event 10");
    }

    @Test
    void whatIsFlushedCanBeReadWhileTheRecorderRuns() throws Exception {
        Path file = folder.resolve("open.ordorec");
        List<RecordedEntry> all = entries(FIXTURE);
        try (RecordingWriter writer = new RecordingWriter(file, false)) {
            for (RecordedEntry entry : all) {
                writer.accept(entry);
            }
            writer.flush();
            assertThat(entries(file)).isEqualTo(all);
        }
    }

    @Test
    void neverTakesDamageForAnEvent() throws Exception {
        byte[] whole = Files.readAllBytes(FIXTURE);
        List<RecordedEntry> all = entries(FIXTURE);
        Random random = new Random(1516);
        for (int run = 0; run < 100; run++) {
            byte[] bytes = whole.clone();
            bytes[bytes.length - 1 - random.nextInt(400)] ^= (byte) (1 << random.nextInt(8));
            List<RecordedEntry> read = entries(file(bytes));
            assertThat(read).isEqualTo(all.subList(0, read.size()));
        }
        whole[whole.length - 1] ^= 1;
        Invocation result = ordo("tap", file(whole));
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("is damaged after event");
    }

    @Test
    void refusesWhatItCannotRead() throws IOException {
        byte[] later = Files.readAllBytes(FIXTURE);
        later[11] = 2;
        assertThat(ordo("tap", file(later)).err()).contains("has format version 2", "Use a later release");
        assertThat(ordo("replay", Harbour.FOM).err()).contains("is no recording");
        assertThat(ordo("replay", "absent").err()).contains("absent: no such file");
        assertThat(ordo("replay", file(Arrays.copyOf(Files.readAllBytes(FIXTURE), 50)))
                        .err())
                .contains("nothing to replay");
        assertThat(ordo("tap", FIXTURE, "--wait").err()).contains("--wait is for a live federation");
        assertThat(ordo("replay", FIXTURE, "--speed", "0").status()).isEqualTo(2);
    }

    static List<RecordedEntry> entries(Path file) throws JobFailedException {
        List<RecordedEntry> entries = new ArrayList<>();
        try (RecordingReader reader = new RecordingReader(file)) {
            for (RecordedEntry entry = reader.next(); entry != null; entry = reader.next()) {
                entries.add(entry);
            }
        }
        return entries;
    }
}
