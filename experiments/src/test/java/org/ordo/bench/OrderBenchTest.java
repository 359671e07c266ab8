package org.ordo.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class OrderBenchTest {
    private final ByteArrayOutputStream output = new ByteArrayOutputStream();

    private int run(String... args) {
        PrintStream stream = new PrintStream(output, true, StandardCharsets.UTF_8);
        return OrderBench.run(List.of(args), stream, stream);
    }

    @Test
    void aShortRunReportsEveryFigure() {
        assertThat(run("--seconds", "1", "--events", "10000", "--json"))
                .as("%s", output)
                .isZero();
        assertThat(output.toString(StandardCharsets.UTF_8))
                .contains("\"category\":\"ERO\",\"trips\":", "\"federates\":64,\"subscribers\":63", "\"events\":10000");
    }

    @Test
    void wrongUsageNamesTheOption() {
        assertThat(run("--events", "many")).isEqualTo(2);
        assertThat(output.toString(StandardCharsets.UTF_8)).contains("\"--events many\"", "Usage");
    }
}
