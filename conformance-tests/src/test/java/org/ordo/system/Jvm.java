package org.ordo.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A child process on the tests' class path. Its standard error joins its output. */
final class Jvm implements AutoCloseable {
    private static final String END = "(end of output)";

    private final Process process;
    private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();
    private final List<String> output = new CopyOnWriteArrayList<>();

    /** Starts a class or a source file, with the settings as its ORDO_SETTINGS. */
    Jvm(String settings, String main, Object... arguments) throws IOException {
        this(List.of(), settings, main, arguments);
    }

    /** Starts it through a command that runs its own further arguments. */
    Jvm(List<String> wrapper, String settings, String main, Object... arguments) throws IOException {
        List<String> command = new ArrayList<>(wrapper);
        command.addAll(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-cp",
                System.getProperty("java.class.path"),
                main));
        Stream.of(arguments).map(Object::toString).forEach(command::add);
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("ORDO_SETTINGS", settings);
        process = builder.start();
        Thread reader = new Thread(this::read, "system-test-output");
        reader.setDaemon(true);
        reader.start();
    }

    /** In a child: waits for the parent's word, and ends the process if the parent has gone. */
    static void awaitParent() throws IOException {
        if (System.in.read() < 0) {
            Runtime.getRuntime().halt(1);
        }
    }

    void proceed() throws IOException {
        tell("");
    }

    void tell(String line) throws IOException {
        process.getOutputStream().write((line + "\n").getBytes(StandardCharsets.UTF_8));
        process.getOutputStream().flush();
    }

    /** Gives every line so far. */
    List<String> output() {
        return List.copyOf(output);
    }

    /** Waits for a line with a beginning, and gives the rest of it. */
    String await(String beginning) throws InterruptedException {
        while (true) {
            String line = lines.poll(2 * Sailor.PATIENCE.toSeconds(), TimeUnit.SECONDS);
            if (line != null && line.startsWith(beginning)) {
                return line.substring(beginning.length()).strip();
            } else if (line == null || line.equals(END)) {
                throw new AssertionError("No \"" + beginning + "\" in:\n" + String.join("\n", output));
            }
        }
    }

    void awaitSuccess() throws InterruptedException {
        await(END);
        assertThat(process.waitFor()).as(() -> String.join("\n", output)).isZero();
    }

    /** Sends a signal by its name, such as STOP. */
    void signal(String name) throws IOException, InterruptedException {
        assertThat(new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid())
                        .start()
                        .waitFor())
                .isZero();
    }

    /** Kills the process with no warning. */
    void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        kill();
    }

    private void read() {
        try (BufferedReader reader = process.inputReader(StandardCharsets.UTF_8)) {
            for (String line = reader.readLine(); line != null; line = reader.readLine()) {
                output.add(line);
                lines.add(line);
            }
        } catch (IOException killed) {
            output.add(killed.toString());
        }
        lines.add(END);
    }
}
