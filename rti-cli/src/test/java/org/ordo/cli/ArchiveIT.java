package org.ordo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.ordo.cli.Program.Result;
import org.ordo.cli.docs.Page;

/** Unpacks the archive in an empty folder, and follows the manual from there. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
    private static final Map<String, String> ENVIRONMENT =
            Map.of("JAVA_HOME", System.getProperty("java.home"), "ORDO_JAVA_OPTS", "-XX:TieredStopAtLevel=1");

    @TempDir
    static Path folder;

    private static Path home;

    @BeforeAll
    static void unpack() throws Exception {
        String name = "ordo-" + System.getProperty("ordo.version");
        Path archive = Program.ROOT.resolve("rti-cli/target/" + name + ".tar.gz");
        assumeTrue(System.getProperty("quick") == null || Files.exists(archive), "-Dquick makes no archive.");
        Path place = Files.createDirectory(folder.toRealPath().resolve("my programs"));
        assertThat(new Program(place, Map.of(), List.of("tar", "xzf", archive.toString()))
                        .finish()
                        .status())
                .isZero();
        home = place.resolve(name);
    }

    private static Program ordo(Path where, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(home.resolve("bin/ordo").toString()));
        command.addAll(List.of(arguments));
        return new Program(where, ENVIRONMENT, command);
    }

    @Test
    void runsTheDemo() throws Exception {
        Result result = ordo(folder, "demo").finish();

        assertThat(result.err()).isEmpty();
        assertThat(result.status()).isZero();
        assertThat(result.out()).contains("The demo passed.");
        assertThat(home.resolve("examples/demo/org/ordo/demo/Barge.java")).exists();
    }

    @Test
    void runsTheFirstFederateAsItsPageSays() throws Exception {
        Path example = home.resolve("examples/first-federate");
        String jar = ordo(folder, "classpath").finish().out().strip();
        assertThat(jar).isEqualTo(home.resolve("lib/ordo-rti.jar").toString());
        Path classes = example.resolve("classes");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-cp",
                                jar,
                                "-d",
                                classes.toString(),
                                example.resolve("src/main/java/example/Boat.java")
                                        .toString()))
                .isZero();

        try (Program exec = ordo(folder, "exec", "--port", "0", "--no-console", "--no-fedpro")) {
            List<String> options = List.of(
                    "-Dordo.settings=" + exec.awaitOut("listening on (\\S+)\\R"),
                    "-cp",
                    Program.classPath(Path.of(jar), classes));
            try (Program swallow = Program.java(example, options, "example.Boat", "Swallow", "3");
                    Program amazon = Program.java(example, options, "example.Boat", "Amazon", "4")) {
                String printed = Page.read("docs/first-federate.md")
                        .blocks("text")
                        .get(0)
                        .text();
                List<Result> results = List.of(swallow.finish(), amazon.finish());

                assertThat(results)
                        .allSatisfy(result -> assertThat(result.err()).isEmpty());
                assertThat(results.get(1).out()).contains(printed);
                assertThat(results.get(0).out()).contains("At 3.0 s, Amazon has sailed 12.0 m.");
            }
        }
    }
}
