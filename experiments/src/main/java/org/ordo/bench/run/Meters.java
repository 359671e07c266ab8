package org.ordo.bench.run;

import java.lang.management.ManagementFactory;

/** Reads what an executive in this JVM uses. */
public final class Meters {
    private Meters() {}

    /** Gives the heap in use after a full collection. */
    public static long heapBytes() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    /** Gives the processor time of the threads that run federations, their system calls included. */
    static long laneProcessorNs() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("ordo-lane"))
                .mapToLong(thread -> ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId()))
                .sum();
    }
}
