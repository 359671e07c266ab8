package org.ordo.soak;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.ordo.lab.JavaCommand;
import org.ordo.net.io.Worker;

/** One process of the soak, in a heap of 256 MB. It ends when its input does. */
final class Child implements AutoCloseable {
    private static final int KEPT_LOG_LINES = 12;

    private final String name;
    private final Process process;
    private final Consumer<String> breaches;
    private final Map<String, BlockingQueue<String>> answers = new ConcurrentHashMap<>();
    private final Deque<String> log = new ArrayDeque<>();
    private final List<Gauge.Reading> readings = new ArrayList<>();
    private volatile boolean mayBeLost;
    private volatile boolean killed;

    Child(String name, Consumer<String> breaches, Class<?> main, String... arguments) throws IOException {
        this.name = name;
        this.breaches = breaches;
        List<String> command = JavaCommand.onThisClassPath(
                List.of("-Xmx256m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData"),
                main,
                arguments);
        process = new ProcessBuilder(command).redirectErrorStream(true).start();
        Worker.daemon("soak-" + name, this::read).start();
    }

    void order(String line) throws IOException {
        process.getOutputStream().write((line + "\n").getBytes(StandardCharsets.UTF_8));
        process.getOutputStream().flush();
    }

    /** Waits for the next report that begins with a word, and gives the rest of it. */
    String await(String word, Duration limit) throws IOException, InterruptedException {
        String answer = queueOf(word).poll(limit.toMillis(), TimeUnit.MILLISECONDS);
        if (answer == null) {
            throw new IOException(name + " did not report \"" + word + "\" within " + limit.toSeconds() + " s");
        }
        return answer;
    }

    void setMayBeLost(boolean expected) {
        mayBeLost = expected;
    }

    /** Sends a signal by its name, for which Java has no call. */
    void signal(String signal) throws IOException, InterruptedException {
        if (new ProcessBuilder("sh", "-c", "kill -" + signal + " " + process.pid())
                        .start()
                        .waitFor()
                != 0) {
            throw new IOException(name + " could not be sent SIG" + signal);
        }
    }

    synchronized Gauge gauge() {
        return Gauge.of(name, readings);
    }

    @Override
    public void close() {
        killed = true;
        process.destroyForcibly().onExit().join();
    }

    private BlockingQueue<String> queueOf(String word) {
        return answers.computeIfAbsent(word, first -> new LinkedBlockingQueue<>());
    }

    private void read() {
        try (BufferedReader output = process.inputReader(StandardCharsets.UTF_8)) {
            for (String line = output.readLine(); line != null; line = output.readLine()) {
                hear(line);
            }
        } catch (IOException e) {
            hear(e.toString());
        }
        if (!killed) {
            breaches.accept(name + " has ended, after:\n    " + String.join("\n    ", log));
        }
    }

    private synchronized void hear(String line) {
        String word = line.split(" ", 2)[0];
        String rest = line.substring(word.length()).strip();
        switch (word) {
            case Parent.READY, Parent.SENT, Parent.COMPLETE -> queueOf(word).add(rest);
            case Parent.MEASURE -> readings.add(Gauge.Reading.parse(rest));
            case Parent.BREACH -> breaches.accept("At " + name + ", " + rest);
            case Parent.LOST -> {
                if (!mayBeLost) {
                    breaches.accept(name + " was lost over a fault that it should have survived. " + rest);
                }
            }
            default -> {
                log.add(line);
                if (log.size() > KEPT_LOG_LINES) {
                    log.remove();
                }
            }
        }
    }
}
