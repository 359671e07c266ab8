package org.ordo.api.predictive;

import java.util.function.LongSupplier;

/** The library's clock, which starts at 0 so that its times compare and add without overflow, and its one alarm. */
final class Timeline {
    /** Nothing is predicted further ahead than a year. */
    static final long HORIZON_NS = 365 * 24 * 3600 * 1_000_000_000L;
    /** Before anything that has happened. */
    static final long NEVER = -HORIZON_NS;

    private final LongSupplier clockNs;
    private final long originNs;
    private long alarmNs;

    Timeline(LongSupplier clockNs) {
        this.clockNs = clockNs;
        originNs = clockNs.getAsLong();
    }

    long originNs() {
        return originNs;
    }

    long nowNs() {
        return clockNs.getAsLong() - originNs;
    }

    /** Converts a time of the federate's clock, and keeps it between now and the horizon. */
    long fromFederate(long timeNs) {
        long federateNowNs = clockNs.getAsLong();
        long aheadNs = timeNs <= federateNowNs ? 0 : timeNs - federateNowNs;
        return federateNowNs - originNs + (aheadNs < 0 ? HORIZON_NS : Math.min(aheadNs, HORIZON_NS));
    }

    void clearAlarm() {
        alarmNs = nowNs() + HORIZON_NS;
    }

    /** Whether a time has come. If not, the alarm is set for it. */
    boolean reached(long timeNs) {
        if (nowNs() >= timeNs) {
            return true;
        }
        alarmNs = Math.min(alarmNs, timeNs);
        return false;
    }

    long untilAlarmNs() {
        return Math.max(0, alarmNs - nowNs());
    }
}
