package org.ordo.bench.federate;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** A federate's talk with the process that runs it, over standard input and output. */
public final class Cues {
    /** Starts the line of a federate that waits for a line in return. */
    public static final String PAUSE = "@pause";

    /** Starts a line with a figure's name and value. */
    public static final String FIGURE = "@figure";

    private final BufferedReader input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));

    Cues() {}

    /** Waits until the runner says to go on, which it does once every process has come this far. */
    void pause() {
        System.out.println(PAUSE);
        try {
            if (input.readLine() == null) {
                throw new IllegalStateException("the benchmark has ended");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void figure(String name, double value) {
        System.out.println(FIGURE + " " + name + " " + value);
    }

    void rate(String name, long count, long sinceNs) {
        figure(name, (double) count * 1e9 / (double) (System.nanoTime() - sinceNs));
    }
}
