package org.ordo.net.jgroups;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@link MulticastTrial} in a network namespace that has nothing but loopback. */
class MulticastTest {
    @Test
    void multicastKeepsItsPromises(@TempDir Path folder) throws Exception {
        Path log = folder.resolve("log");
        assumeTrue(
                Files.exists(Path.of("/proc/self/ns/net")) && isolated(log, "true") == 0,
                "Multicast is tested only in a network namespace, which needs Linux, root, unshare and ip.");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath = System.getProperty("java.class.path");
        int status = isolated(log, java, "-XX:TieredStopAtLevel=1", "-cp", classPath, MulticastTrial.class.getName());
        assertThat(Files.readString(log))
                .doesNotContain("WARN", "ERROR", "Exception")
                .endsWith("passed\n");
        assertThat(status).isZero();
    }

    private static int isolated(Path log, String... program) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of("env", "unshare", "--net", "sh", "-c", "ip link set lo up multicast on && exec \"$@\"", "sh"));
        command.addAll(List.of(program));
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            return process.waitFor(2, TimeUnit.MINUTES) ? process.exitValue() : -1;
        } finally {
            process.destroyForcibly();
        }
    }
}
