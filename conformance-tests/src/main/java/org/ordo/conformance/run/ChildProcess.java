package org.ordo.conformance.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.ordo.conformance.Checks.bytes;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.ordo.conformance.Case;
import org.ordo.conformance.Checks;

/** The supervisor's end of one {@link Child}. */
final class ChildProcess implements AutoCloseable {
    private static final String ENDED = "ended";

    private final Process process;
    private final BlockingQueue<List<String>> lines = new LinkedBlockingQueue<>();
    private String latestCall = "";

    /** The child hung, crashed or gave up. The message says which. */
    static final class LostException extends Exception {
        private static final long serialVersionUID = 1;

        LostException(String message) {
            super(message);
        }
    }

    ChildProcess(Plan plan, Workspace workspace) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.io.tmpdir=" + workspace.scratch(),
                "-Dordo.saveDir=" + workspace.scratch()));
        command.addAll(plan.javaOptions());
        command.addAll(List.of(
                "-cp",
                String.join(
                        File.pathSeparator,
                        workspace.kit().toString(),
                        plan.classpath(),
                        workspace.otherApi().toString()),
                Child.class.getName(),
                plan.settings(),
                Long.toString(plan.patience().toMillis()),
                plan.api().name()));
        process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.appendTo(plan.log().toFile()))
                .start();
        Thread reader = new Thread(this::read, "conformance-child");
        reader.setDaemon(true);
        reader.start();
    }

    /** The method that the child was last known to be in. */
    String latestCall() {
        return latestCall;
    }

    void start(Case scenario) throws LostException {
        latestCall = "";
        try {
            process.getOutputStream().write(bytes(scenario.name() + "\n"));
            process.getOutputStream().flush();
        } catch (IOException e) {
            throw new LostException("the RTI's JVM ended between two scenarios");
        }
    }

    /** Waits for the child's next answer. */
    List<String> await(Duration limit) throws LostException, InterruptedException {
        long deadline = System.nanoTime() + limit.toNanos();
        while (true) {
            List<String> fields = lines.poll(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
            if (fields == null) {
                throw new LostException("the RTI hung" + (latestCall.isEmpty() ? "" : " in " + latestCall)
                        + " and was stopped after " + limit.toMillis() / 1000.0 + " s");
            }
            switch (fields.get(0)) {
                case Wire.CALLING -> latestCall = fields.get(1);
                case Wire.UNUSABLE -> throw new LostException(fields.get(1));
                case ENDED -> {
                    // The last heartbeat may be older than the call that crashed.
                    latestCall = "";
                    boolean exited = process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS);
                    throw new LostException(
                            "the RTI's JVM ended" + (exited ? " with status " + process.exitValue() : ""));
                }
                default -> {
                    return fields;
                }
            }
        }
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
    }

    private void read() {
        Checks.thrownBy(() -> process.inputReader(UTF_8)
                .lines()
                .map(Wire::fields)
                .filter(fields -> !fields.isEmpty())
                .forEach(lines::add));
        lines.add(List.of(ENDED));
    }
}
