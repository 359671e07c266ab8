package org.ordo.lrc.clock;

import java.util.Locale;
import java.util.Objects;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.ordo.lrc.settings.Setting;
import org.ordo.lrc.settings.Settings;
import org.ordo.net.wire.ClockEcho;
import org.ordo.net.wire.ClockRequest;
import org.ordo.net.wire.ClockSetup;
import org.ordo.net.wire.PacingMode;
import org.ordo.net.wire.Reply;
import org.ordo.net.wire.Request;
import org.ordo.net.wire.TuningNews;
import org.ordo.net.wire.TuningTerms;
import org.ordo.net.wire.WallClockNews;
import org.ordo.time.TimeDomain;

/**
 * A connection's clocks. They belong to the connection rather than to the federate's saved state, because the executive
 * decides them and its news overtakes callbacks. All but {@link #hear(ClockEcho)} and {@link #nsUntilAlarm} need the
 * LRC's lock.
 */
public final class Clocks {
    private static final double NANOS_PER_MILLI = 1e6;

    private final Line line;
    private final ExecutiveClock executive;
    private @Nullable WallClock wall;
    private TunedClock tuned;
    private boolean used;
    private volatile boolean armed;
    private volatile long alarmNs;

    /** The way to the executive. */
    public interface Line {
        Reply call(Request.Builder request);

        void remark(Request.Builder request);

        /** Applies the notices that have arrived. */
        void readNotices();

        /** Reads this host's monotonic clock. */
        long nowNs();
    }

    public Clocks(Line line) {
        this.line = line;
        executive = new ExecutiveClock(line);
        tuned = new TunedClock(line, executive, 0);
    }

    /** Gives what a federate's settings ask of the federation that it joins. */
    public static ClockSetup setup(Settings settings) {
        double scale = settings.get(Setting.REAL_TIME_SCALE);
        String pacing = settings.get(Setting.REAL_TIME_PACING);
        if (pacing.equals("auto")) {
            pacing = Double.isFinite(scale) ? "grants" : "none";
        }
        ClockSetup.Builder setup = ClockSetup.newBuilder()
                .setUnitsPerSecond(settings.get(Setting.REAL_TIME_UNITS))
                .setStartTime(settings.get(Setting.REAL_TIME_START))
                .setPacing(PacingMode.valueOf("PACING_" + pacing.toUpperCase(Locale.ROOT)))
                .setMarginNs(nanos(settings.get(Setting.REAL_TIME_MARGIN_MS)));
        if (Double.isFinite(scale)) {
            setup.setScale(scale);
        }
        if (nanos(settings.get(Setting.TUNING_CFM_MS)) > 0) {
            setup.setTuning(TuningTerms.newBuilder()
                    .setCfmNs(nanos(settings.get(Setting.TUNING_CFM_MS)))
                    .setPeriodNs(nanos(settings.get(Setting.TUNING_PERIOD_MS)))
                    .setSlew(settings.get(Setting.TUNING_SLEW_PERCENT) / 100.0));
        }
        return setup.build();
    }

    /** Begins a membership, once the federate is there to take notices. */
    public void open(Settings settings, TimeDomain domain) {
        long toleranceNs = nanos(settings.get(Setting.CLOCK_TOLERANCE_MS));
        wall = new WallClock(line, executive, domain, toleranceNs, nanos(settings.get(Setting.REAL_TIME_MARGIN_MS)));
        tuned = new TunedClock(line, executive, toleranceNs);
        line.readNotices();
        if (used) {
            executive.synchronize();
        }
    }

    /** Makes the last reports of a membership. */
    public void beforeResigning() {
        if (wall != null) {
            wall.warn(true);
        }
        tuned.report();
    }

    public void close() {
        wall = null;
        used = false;
        armed = false;
    }

    /** Whether the federation has real time or clock tuning. Without, no other call is needed for a message. */
    public boolean isUsed() {
        return used;
    }

    public WallClock wall() {
        return Objects.requireNonNull(wall);
    }

    public TunedClock tuned() {
        return tuned;
    }

    /** Gives the executive's clock for a trace, after a few round trips. */
    public LongSupplier forTrace() {
        executive.synchronize();
        return () -> {
            executive.follow();
            return executive.readSharedNs();
        };
    }

    /** Takes an echo as it arrives, since a wait for the federate would spoil the round trip. */
    public void hear(ClockEcho echo) {
        executive.hear(echo);
    }

    public void hear(WallClockNews news) {
        used = true;
        wall().hear(news);
    }

    public void hear(TuningNews news) {
        used = true;
        tuned.hear(news);
    }

    /** Does what is periodic, when no callback is ready, and sets the alarm for the next event or report. */
    public void idle(long nsUntilEvent) {
        executive.follow();
        long waitNs = Math.min(nsUntilEvent, tuned.reportIfDue());
        if (waitNs != Long.MAX_VALUE) {
            alarmNs = line.nowNs() + waitNs;
        }
        armed = waitNs != Long.MAX_VALUE;
    }

    /** Tells how long a thread that waits for callbacks may sleep. */
    public long nsUntilAlarm() {
        return armed ? Math.max(0, alarmNs - line.nowNs()) : Long.MAX_VALUE;
    }

    static Request.Builder request(ClockRequest.Builder request) {
        return Request.newBuilder().setClocks(request);
    }

    private static long nanos(double millis) {
        return Math.round(millis * NANOS_PER_MILLI);
    }
}
