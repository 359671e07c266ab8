package org.ordo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A process under test, with its output in files. */
final class Program implements AutoCloseable {
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    static final Path BUNDLE = ROOT.resolve("rti-bundle/target/ordo-rti.jar");
    static final Duration PATIENCE = Duration.ofSeconds(90);

    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    record Result(int status, String out, String err) {}

    final Process process;
    private final Path out;
    private final Path err;

    /** Starts the command in the folder. An empty value takes a variable out of the environment. */
    Program(Path folder, Map<String, String> environment, List<String> command) throws IOException {
        out = Files.createTempFile(folder, "out", ".txt");
        err = Files.createTempFile(folder, "err", ".txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().keySet().removeIf(name -> name.matches("ORDO_.*|.*JAVA.*_OPTIONS"));
        builder.environment().putAll(environment);
        builder.environment().values().removeIf(String::isEmpty);
        process = builder.start();
    }

    /** Runs the command's jar without the launcher, which might start a build in the middle of this one. */
    static Program ordo(Path folder, String... arguments) throws IOException {
        return java(
                folder,
                List.of("-jar", ROOT.resolve("rti-cli/target/ordo-cli.jar").toString()),
                arguments);
    }

    static Program java(Path folder, List<String> options, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(JAVA, "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
        command.addAll(options);
        command.addAll(List.of(arguments));
        return new Program(folder, Map.of(), command);
    }

    static Path locationOf(Class<?> type) throws URISyntaxException {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }

    static String classPath(Path... entries) {
        return Arrays.stream(entries).map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }

    /** Waits for the pattern on standard output, and returns its one group. */
    String awaitOut(String regex) throws IOException {
        return awaitMatch(out, regex);
    }

    String awaitErr(String regex) throws IOException {
        return awaitMatch(err, regex);
    }

    private String awaitMatch(Path file, String regex) throws IOException {
        Pattern pattern = Pattern.compile(regex);
        await().atMost(PATIENCE)
                .pollInterval(Duration.ofMillis(20))
                .until(() -> !process.isAlive()
                        || pattern.matcher(Files.readString(file)).find());
        Matcher matcher = pattern.matcher(Files.readString(file));
        assertThat(matcher.find())
                .as("%s in %s%s", regex, Files.readString(out), Files.readString(err))
                .isTrue();
        return matcher.group(1);
    }

    Result finish() throws IOException, InterruptedException {
        try {
            assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
                    .as("ended, after %s%s", Files.readString(out), Files.readString(err))
                    .isTrue();
            return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            close();
        }
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
    }
}
