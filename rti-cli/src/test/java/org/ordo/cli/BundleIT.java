package org.ordo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.ordo.cli.Program.BUNDLE;
import static org.ordo.cli.Program.classPath;
import static org.ordo.cli.Program.locationOf;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ordo.cli.Program.Result;
import org.slf4j.Logger;

class BundleIT {
    private static final String SIMPLE_PROVIDER = "org.slf4j.simple.SimpleServiceProvider";

    @TempDir
    Path folder;

    @Test
    void classpathPrintsTheJarAndNothingElse() throws Exception {
        assertThat(Program.ordo(folder, "classpath").finish())
                .isEqualTo(new Result(0, BUNDLE.toRealPath() + System.lineSeparator(), ""));
    }

    @Test
    void holdsNothingThatCouldClashWithAFederatesLibraries() throws IOException {
        try (ZipFile jar = new ZipFile(BUNDLE.toFile())) {
            List<String> files = jar.stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(ZipEntry::getName)
                    .toList();
            assertThat(files)
                    .contains("META-INF/services/hla.rti1516e.RtiFactory")
                    .filteredOn(name -> !name.matches("(hla|org/ordo)/.*|META-INF/services/(hla|org\\.ordo)\\..*"))
                    .as("files outside Ordo's packages; a new library needs a relocation in rti-bundle/pom.xml")
                    .containsExactlyInAnyOrder(
                            "META-INF/MANIFEST.MF",
                            "META-INF/NOTICE",
                            "META-INF/NOTICE.txt",
                            "META-INF/LICENSE.txt",
                            "META-INF/LICENSE-jgrapht.txt",
                            "META-INF/LICENSE-protobuf.txt");
            byte[] licences =
                    jar.getInputStream(jar.getEntry("META-INF/LICENSE.txt")).readAllBytes();
            assertThat(new String(licences, StandardCharsets.UTF_8)).contains("Apache License", "QOS.ch");
        }
    }

    @Test
    void runsAFederateThatHasItsOwnCopyOfTheStandardApiFirst() throws Exception {
        Path copy = folder.resolve("own-api");
        try (ZipFile jar = new ZipFile(BUNDLE.toFile())) {
            for (ZipEntry entry : jar.stream()
                    .filter(e -> e.getName().matches("hla/.*\\.class"))
                    .toList()) {
                Path file = copy.resolve(entry.getName());
                Files.createDirectories(file.getParent());
                Files.copy(jar.getInputStream(entry), file);
            }
        }
        List<String> options = List.of("-cp", classPath(copy, BUNDLE, locationOf(ProbeFederate.class)));

        Result result = Program.java(folder, options, ProbeFederate.class.getName(), "embedded;other.vendor=1", "F")
                .finish();

        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.out()).contains("Ordo HLAfloat64Time", "own-api");
        assertThat(result.err().lines())
                .singleElement()
                .asString()
                .startsWith("[Ordo] WARN")
                .contains("other.vendor");
    }

    @Test
    void carriesAWorkingJGroupsWhichOnlyADirectPathLoads() throws Exception {
        List<String> options = List.of("-verbose:class", "-cp", classPath(BUNDLE, locationOf(ProbeMesh.class)));

        Result direct =
                Program.java(folder, options, ProbeMesh.class.getName(), "TCP").finish();
        Result relay =
                Program.java(folder, options, ProbeMesh.class.getName(), "NONE").finish();

        assertThat(List.of(direct, relay))
                .allSatisfy(result -> assertThat(result.err()).isEmpty());
        assertThat(direct.out()).contains("arrived [1, 2]", "org.ordo.shaded.org.jgroups.");
        assertThat(relay.out()).contains("NoMesh").doesNotContain("org.jgroups");
    }

    /** JGroups loads the classes and resources for multicast by name. */
    @Test
    void multicastsInANetworkNamespace() throws Exception {
        assumeTrue(
                System.getProperty("os.name").equals("Linux")
                        && isolated("true").status() == 0,
                "Multicast is tested only in a network namespace, which needs Linux, root, unshare and ip.");

        Result result = isolated(
                Program.JAVA,
                "-cp",
                classPath(BUNDLE, locationOf(ProbeMesh.class)),
                ProbeMesh.class.getName(),
                "MULTICAST");

        assertThat(result.err()).isEmpty();
        assertThat(result.out()).contains("[1, 2]mcast-receiver");
    }

    @Test
    void warnsOnStandardErrorWithoutSlf4j() throws Exception {
        assertThat(log("-Dslf4j.provider=" + SIMPLE_PROVIDER)).startsWith("[Ordo] WARN name a\\nFORGED");
    }

    @Test
    void warnsOnStandardErrorWhenSlf4jHasNoBackEnd() throws Exception {
        assertThat(log("-Dordo.log=info", Logger.class))
                .startsWith("[Ordo] INFO routine")
                .contains("[Ordo] WARN name");
    }

    @Test
    void logsThroughTheFederatesBackEnd() throws Exception {
        assertThat(log("-Dorg.slf4j.simpleLogger.defaultLogLevel=warn", Logger.class, Class.forName(SIMPLE_PROVIDER)))
                .startsWith("[main] WARN org.ordo.Probe - name a\\nFORGED")
                .doesNotContain("[Ordo]");
    }

    private Result isolated(String... program) throws Exception {
        List<String> command = new ArrayList<>(
                List.of("env", "unshare", "--net", "sh", "-c", "ip link set lo up multicast on && exec \"$@\"", "sh"));
        command.addAll(List.of(program));
        return new Program(folder, Map.of(), command).finish();
    }

    private String log(String option, Class<?>... libraries) throws Exception {
        Path[] entries = new Path[libraries.length + 2];
        entries[0] = BUNDLE;
        entries[1] = locationOf(ProbeLogger.class);
        for (int i = 0; i < libraries.length; i++) {
            entries[i + 2] = locationOf(libraries[i]);
        }
        Result result = Program.java(folder, List.of(option, "-cp", classPath(entries)), ProbeLogger.class.getName())
                .finish();
        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains("IOException: b\\nFORGED").doesNotContain("\nFORGED", "SLF4J");
        return result.err();
    }
}
