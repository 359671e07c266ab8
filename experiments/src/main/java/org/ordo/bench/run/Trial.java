package org.ordo.bench.run;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.ordo.bench.federate.Crowd;
import org.ordo.bench.federate.Part;
import org.ordo.bench.federate.Workload;

/** Runs one case once, with new federates in a new federation. */
public final class Trial {
    private static final int PING_BYTES = 256;
    private static final int VALUE_BYTES = 100;
    private static final int MOST_CROWD_PROCESSES = 4;

    private final Subject subject;
    private final Cast cast;

    private Trial(Subject subject, Cast cast) {
        this.subject = subject;
        this.cast = cast;
    }

    /** Gives the figures, each named with its unit. */
    public static Map<String, Double> run(Case chosen, Subject subject, Part.Timing timing)
            throws BenchException, InterruptedException {
        try (Cast cast = new Cast(subject, timing)) {
            new Trial(subject, cast).play(chosen);
            return cast.finish();
        } catch (IOException | BenchException e) {
            throw new BenchException("The case " + chosen + " failed: " + e.getMessage() + ".");
        }
    }

    private void play(Case chosen) throws IOException, InterruptedException, BenchException {
        int number = chosen.number();
        switch (chosen.kind()) {
            case FLOOR -> Floor.measure(PING_BYTES, cast::figure);
            case LATENCY -> startAndGo(Workload.LATENCY, number, PING_BYTES, "");
            case DIRECT -> startAndGo(Workload.LATENCY, number, PING_BYTES, ";topology=direct");
            case THROUGHPUT -> startAndGo(Workload.THROUGHPUT, number, VALUE_BYTES, "");
            case SIZE -> startAndGo(Workload.THROUGHPUT, 2, number, "");
            case LOCKSTEP -> startAndGo(Workload.LOCKSTEP, number, 0, "");
            case CREEP -> startAndGo(Workload.CREEP, number, 0, "");
            case CROWD -> crowd(number);
            case OBJECTS -> objects(number);
            case IDLE -> idle(number);
            case STARTUP -> startup();
        }
    }

    private void start(Workload workload, int processes, int amount, String settings)
            throws IOException, InterruptedException, BenchException {
        for (int i = 0; i < processes; i++) {
            cast.add(workload, processes, amount, settings);
        }
    }

    private void startAndGo(Workload workload, int processes, int amount, String settings)
            throws IOException, InterruptedException, BenchException {
        start(workload, processes, amount, settings);
        cast.go();
    }

    private void crowd(int federates) throws IOException, InterruptedException, BenchException {
        int processes = MOST_CROWD_PROCESSES;
        while (federates % processes != 0) {
            processes--;
        }
        long startNs = System.nanoTime();
        start(Workload.CROWD, processes, federates / processes, "");
        cast.figure("join_s", secondsSince(startNs));
        cast.go();
        long processorNs = Meters.laneProcessorNs();
        startNs = System.nanoTime();
        cast.go();
        int steps = Crowd.steps(federates);
        cast.figure("steps_per_s", steps / secondsSince(startNs));
        ofExecutive(
                "executive_us_per_grant", (double) (Meters.laneProcessorNs() - processorNs) / 1e3 / steps / federates);
    }

    private void objects(int count) throws IOException, InterruptedException, BenchException {
        cast.add(Workload.OBJECTS, 2, count, "");
        long emptyBytes = Meters.heapBytes();
        cast.go();
        ofExecutive("executive_bytes_per_object", (double) (Meters.heapBytes() - emptyBytes) / count);
        cast.add(Workload.OBJECTS, 2, count, "");
        ofExecutive("executive_bytes_per_discovered_object", (double) (Meters.heapBytes() - emptyBytes) / count);
    }

    private void idle(int federates) throws IOException, InterruptedException, BenchException {
        startAndGo(Workload.IDLE, federates, 0, "");
        long ownNs = Cast.processorNs(ProcessHandle.current());
        long othersNs = cast.processorNs();
        long startNs = System.nanoTime();
        cast.go();
        double onePercentNs = (double) (System.nanoTime() - startNs) / 100;
        ofExecutive("executive_core_pct", (double) (Cast.processorNs(ProcessHandle.current()) - ownNs) / onePercentNs);
        cast.figure("federates_core_pct", (double) (cast.processorNs() - othersNs) / onePercentNs);
    }

    private void startup() throws IOException, InterruptedException, BenchException {
        if (!subject.executiveCommand().isEmpty()) {
            long startNs = System.nanoTime();
            Process executive = new ProcessBuilder(subject.executiveCommand())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            try (BufferedReader output = executive.inputReader(StandardCharsets.UTF_8)) {
                if (output.lines().noneMatch(line -> line.startsWith("listening"))) {
                    throw new BenchException("the executive ended before it listened");
                }
                cast.figure("listen_s", secondsSince(startNs));
            } finally {
                executive.destroyForcibly().waitFor();
            }
        }
        long startNs = System.nanoTime();
        cast.add(Workload.STARTUP, 1, 0, "");
        cast.figure("create_and_join_s", secondsSince(startNs));
    }

    private void ofExecutive(String name, double value) {
        if (subject.ownExecutive()) {
            cast.figure(name, value);
        }
    }

    private static double secondsSince(long startNs) {
        return (double) (System.nanoTime() - startNs) / 1e9;
    }
}
