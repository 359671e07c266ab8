package org.ordo.lrc.clock;

import org.ordo.net.wire.ClockEcho;
import org.ordo.net.wire.ClockProbe;
import org.ordo.net.wire.ClockRequest;
import org.ordo.time.wall.ClockOffset;

/** The executive's clock, as this LRC estimates it. Any thread may bring an echo. */
final class ExecutiveClock {
    private static final int FIRST_SAMPLES = 3;
    private static final long PROBE_PERIOD_NS = 1_000_000_000;

    private final Clocks.Line line;
    private final ClockOffset offset = new ClockOffset();
    private boolean probed;
    private long probedNs;

    ExecutiveClock(Clocks.Line line) {
        this.line = line;
    }

    synchronized long readNs() {
        return offset.remoteNs(line.nowNs());
    }

    /** Reads it with no error on the executive's own host, for up to twice the error on others. */
    synchronized long readSharedNs() {
        return offset.mayBeZero() ? line.nowNs() : readNs();
    }

    synchronized void hear(ClockEcho echo) {
        if (echo.hasAskedNs()) {
            offset.sample(echo.getAskedNs(), echo.getNowNs(), line.nowNs());
        } else {
            offset.guess(echo.getNowNs(), line.nowNs());
        }
    }

    /** Waits for a few round trips, unless one has been measured. */
    void synchronize() {
        for (int left = isKnown() ? 0 : FIRST_SAMPLES; left > 0; left--) {
            hear(line.call(Clocks.request(ClockRequest.newBuilder().setRead(probe())))
                    .getClockEcho());
        }
    }

    /** Sends for a fresh sample now and then, without waiting for it. */
    void follow() {
        if (!probed || line.nowNs() - probedNs >= PROBE_PERIOD_NS) {
            line.remark(Clocks.request(ClockRequest.newBuilder().setProbe(probe())));
        }
    }

    private synchronized boolean isKnown() {
        return offset.isKnown();
    }

    private synchronized ClockProbe probe() {
        probed = true;
        probedNs = line.nowNs();
        return ClockProbe.newBuilder()
                .setAskedNs(probedNs)
                .setRoundTripNs(offset.roundTripNs())
                .build();
    }
}
