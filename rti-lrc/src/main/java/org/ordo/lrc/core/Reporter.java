package org.ordo.lrc.core;

import java.util.Set;
import org.ordo.fom.Switch;
import org.ordo.net.wire.Invocation;
import org.ordo.net.wire.MomRequest;
import org.ordo.net.wire.Refusal;
import org.ordo.net.wire.Request;

/** Passes a federate's invocations to the MOM, while its Service Reporting or Exception Reporting switch is on. */
final class Reporter {
    /** One report in so many waits for its answer, so that a busy federate cannot pile them up on its link. */
    private static final int UNANSWERED_REPORTS = 256;

    private final Uplink uplink;
    private volatile boolean services;
    private volatile boolean exceptions;
    private long reports;

    Reporter(Uplink uplink) {
        this.uplink = uplink;
    }

    void follow(Set<Switch> switches) {
        services = switches.contains(Switch.SERVICE_REPORTING);
        exceptions = switches.contains(Switch.EXCEPTION_REPORTING);
    }

    boolean wants(boolean failure) {
        return services || (failure && exceptions);
    }

    void report(Invocation.Builder invocation) {
        MomRequest.Builder report = MomRequest.newBuilder().setInvocation(invocation);
        if (++reports % UNANSWERED_REPORTS != 0) {
            uplink.tellMom(report);
            return;
        }
        try {
            uplink.call(Request.newBuilder().setMom(report));
        } catch (Refusal gone) {
            // The membership has just ended, which the federate learns from its next call and not from this one.
            follow(Set.of());
        }
    }
}
