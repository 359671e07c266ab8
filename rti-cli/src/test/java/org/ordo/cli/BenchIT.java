package org.ordo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ordo.cli.Program.Result;

class BenchIT {
    @TempDir
    Path folder;

    @Test
    void runsTheWorkloadsToTheirEndAndNamesTheirFigures() throws Exception {
        String arguments = "bench latency size:100000 lockstep creep objects:50 --warmup 0 --seconds 0.05 --runs 1"
                + " --json --java-option=-XX:TieredStopAtLevel=1";
        Result result = Program.ordo(folder, arguments.split(" ", -1)).finish();

        assertThat(result.status()).as(result.err()).isZero();
        JsonObject cases = JsonParser.parseString(result.out()).getAsJsonObject();
        Map.of(
                        "latency",
                        "p99_us",
                        "size:100000",
                        "mb_per_s",
                        "lockstep:2",
                        "steps_per_s",
                        "creep:2",
                        "events_per_s",
                        "objects:50",
                        "discover_s")
                .forEach((name, figure) -> assertThat(
                                cases.getAsJsonObject(name).get(figure).getAsDouble())
                        .as(name)
                        .isPositive());
    }

    @Test
    void aFederateThatFailsEndsTheRunWithItsCause() throws Exception {
        Result result = Program.ordo(folder, "bench", "latency", "--settings", "topology=sideways")
                .finish();

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("sideways", "ordo: The case latency failed");
        assertThat(result.out()).isEmpty();
    }
}
