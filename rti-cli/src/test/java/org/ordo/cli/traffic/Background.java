package org.ordo.cli.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.ordo.cli.Invocation;
import org.ordo.cli.Ordo;
import picocli.CommandLine;

/** A command that runs on a thread of this JVM, against the embedded executive. */
final class Background {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private final FutureTask<Integer> status;

    /** Returns when the command has said that it is ready, or that it waits. */
    Background(String federation, Object... arguments) {
        String[] words = Stream.of(
                        Stream.of(arguments[0]),
                        Stream.of("--settings=embedded", "--federation", federation),
                        Stream.of(arguments).skip(1))
                .flatMap(part -> part)
                .map(Object::toString)
                .toArray(String[]::new);
        CommandLine command = Ordo.commandLine(words)
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .setOverwrittenOptionsAllowed(true);
        status = new FutureTask<>(() -> command.execute(words));
        Thread thread = new Thread(status, "ordo " + words[0]);
        thread.setDaemon(true);
        thread.start();
        awaitText(err, "\n");
    }

    void awaitErr(String text) {
        awaitText(err, text);
    }

    boolean isDone() {
        return status.isDone();
    }

    Invocation finish() throws Exception {
        return new Invocation(status.get(60, TimeUnit.SECONDS), out.toString(), err.toString());
    }

    private void awaitText(StringWriter stream, String text) {
        await().atMost(Duration.ofSeconds(60))
                .pollInterval(Duration.ofMillis(5))
                .until(() -> status.isDone() || stream.toString().contains(text));
        assertThat(stream.toString()).as(err.toString()).contains(text);
    }
}
