package org.ordo.lab.clocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordo.lab.report.Json;
import org.ordo.lab.table.TableException;
import org.ordo.time.tuning.Flow;

class LinkTableTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "from\tto\tdelay_ms\tevents\n0\t1\t150.5\t1200\n1\t0\t150\t1",
                "\ufeffA; B;;\r\n;;;\r\nFrom;To;Delay (ms);Events\r\n0;1;150,5;1.200\r\n\r\n1;0;150;1,00\r\n;;;\r\n",
                "sep=,\revents,note,from,to,delay_ms\r\"1,200\",\"a, b\",0,1,150.50\r# the way back\r1,,1,0,1.5E+02\r",
                "\tfrom\tto\tdelay_ms\tevents\n\t0\t1\t150,5 ms\t1 200\n\t1\t0\t150\t1\n"
            })
    void tablesAreReadAsSpreadsheetsSaveThem(String text) throws Exception {
        for (var charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
            LinkTable table = LinkTable.read(Files.writeString(folder.resolve("links.csv"), text, charset));
            assertThat(table.flows()).containsExactly(new Flow(0, 1, 150_500, 1200), new Flow(1, 0, 150_000, 1));
            assertThat(Json.of(table.solve(100).figures()))
                    .isEqualTo("{\"inconsistency_untuned\": 60650, \"inconsistency_tuned\": 100.5,"
                            + " \"deviations\": [0, 50.5]}");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0,1,fast,2 | expected delay_ms to be a number from 0 to 900000, and found \"fast\"",
                "0,1,-5,2 | expected delay_ms to be a number",
                "0,1,5 | expected events to be a whole number from 0 to 900000000, and found nothing",
                "0.5,1,5,2 | expected from to be a whole number",
                "0,1,5,5,2 | expected 4 cells, and found 5",
                "0,1,\"1,234\",2 | delay_ms is 1,234, which may have decimals or thousands"
            })
    void aMistakeNamesItsLine(String row, String message) throws IOException {
        Path file = Files.writeString(folder.resolve("links.csv"), "from,to,delay_ms,events\n\n" + row);
        assertThatThrownBy(() -> LinkTable.read(file))
                .isInstanceOf(TableException.class)
                .hasMessageStartingWith(file + ", line 3: " + message);
    }

    @Test
    void everyKnownOptimumIsReached() throws Exception {
        String data = System.getProperty("ordo.testdata", "");
        assumeTrue(!data.isEmpty(), "-Dordo.testdata names no folder with clock-tuning problems");
        Path cases = Path.of(data, "clock-tuning");
        List<String> lines = Files.readAllLines(cases.resolve("optimum.tsv"));
        assertThat(lines).hasSizeGreaterThan(1);
        for (String line : lines.subList(1, lines.size())) {
            String[] known = line.split("\t", -1);
            assertThat(Map.<String, Object>copyOf(LinkTable.read(cases.resolve(known[0] + ".tsv"))
                            .solve(Double.parseDouble(known[2]))
                            .figures()))
                    .as(known[0])
                    .containsEntry("inconsistency_untuned", Double.valueOf(known[3]))
                    .containsEntry("inconsistency_tuned", Double.valueOf(known[4]));
        }
    }
}
