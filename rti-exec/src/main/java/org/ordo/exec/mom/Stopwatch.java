package org.ordo.exec.mom;

import java.util.function.LongSupplier;

/** How long a federate has been granted, and how long advancing, since each figure was last taken. */
final class Stopwatch {
    private static final long NANOS_PER_MILLI = 1_000_000;

    private final LongSupplier clockNs;
    private boolean advancing;
    private long readNs;
    private long changedNs;
    private long grantedNs;
    private long advancingNs;

    Stopwatch(LongSupplier clockNs, boolean advancing) {
        this.clockNs = clockNs;
        this.advancing = advancing;
        readNs = clockNs.getAsLong();
        changedNs = readNs;
    }

    boolean isAdvancing() {
        return advancing;
    }

    void setAdvancing(boolean next) {
        read();
        advancing = next;
        changedNs = readNs;
    }

    long sinceChangeMs() {
        return (clockNs.getAsLong() - changedNs) / NANOS_PER_MILLI;
    }

    long takeGrantedMs() {
        read();
        long taken = grantedNs / NANOS_PER_MILLI;
        grantedNs %= NANOS_PER_MILLI;
        return taken;
    }

    long takeAdvancingMs() {
        read();
        long taken = advancingNs / NANOS_PER_MILLI;
        advancingNs %= NANOS_PER_MILLI;
        return taken;
    }

    private void read() {
        long nowNs = clockNs.getAsLong();
        if (advancing) {
            advancingNs += nowNs - readNs;
        } else {
            grantedNs += nowNs - readNs;
        }
        readNs = nowNs;
    }
}
