package org.ordo.net.io;

import java.util.concurrent.TimeUnit;

/**
 * Whether datagrams get through in one direction. It is found out anew for as long as there is lossy traffic, since
 * address translators and firewalls forget a path.
 */
public final class Probing {
    private static final long PERIOD_NS = TimeUnit.SECONDS.toNanos(2);
    /** Outlasts one lost probe. */
    private static final long VALID_NS = TimeUnit.SECONDS.toNanos(5);

    private boolean probed;
    private long probedNs;
    private volatile long confirmedNs;
    private volatile boolean confirmed;

    /** Tells whether a probe is due, and takes it as sent. One thread at a time may call. */
    public boolean startIfDue(long nowNs) {
        if (probed && nowNs - probedNs < PERIOD_NS) {
            return false;
        }
        probed = true;
        probedNs = nowNs;
        return true;
    }

    public void confirm(long nowNs) {
        confirmedNs = nowNs;
        confirmed = true;
    }

    public boolean isOpen(long nowNs) {
        return confirmed && nowNs - confirmedNs < VALID_NS;
    }
}
