package org.ordo.bench.federate;

import java.util.List;
import java.util.stream.Stream;

/**
 * What one process does in a run.
 *
 * @param rank its number among the processes, from 0; the first one creates the federation and times the run
 * @param amount the bytes of a value, the federates of this process or the objects, as the workload has it
 */
public record Part(
        Workload workload, String federation, String settings, int rank, int processes, int amount, Timing timing) {
    /** How a run is timed, and whether its federates take their callbacks on the RTI's thread. */
    public record Timing(long warmUpNs, long measureNs, boolean immediate) {}

    /** Gives the arguments that {@link #parse} reads. */
    public List<String> arguments() {
        return Stream.<Object>of(
                        workload,
                        federation,
                        settings,
                        rank,
                        processes,
                        amount,
                        timing.warmUpNs(),
                        timing.measureNs(),
                        timing.immediate())
                .map(String::valueOf)
                .toList();
    }

    static Part parse(String... arguments) {
        return new Part(
                Workload.valueOf(arguments[0]),
                arguments[1],
                arguments[2],
                Integer.parseInt(arguments[3]),
                Integer.parseInt(arguments[4]),
                Integer.parseInt(arguments[5]),
                new Timing(
                        Long.parseLong(arguments[6]),
                        Long.parseLong(arguments[7]),
                        Boolean.parseBoolean(arguments[8])));
    }
}
