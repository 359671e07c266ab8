package org.ordo.lrc.core;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ordo.fom.Switch;
import org.ordo.net.wire.Invocation;
import org.ordo.net.wire.MomRequest;
import org.ordo.net.wire.Refusal;
import org.ordo.net.wire.Request;
import org.ordo.net.wire.ResignDirective;

/** Passes a federate's invocations to the MOM, while its Service Reporting or Exception Reporting switch is on. */
final class Reporter {
    /** One report in so many waits for its answer, so that a busy federate cannot pile them up on its link. */
    private static final int UNANSWERED_REPORTS = 256;

    private final Uplink uplink;
    private final String federateName;
    private final boolean remote;
    private volatile boolean services;
    private volatile boolean exceptions;
    private long reports;
    private boolean toFile;
    private @Nullable ReportFile file;

    Reporter(Uplink uplink, String federateName, boolean remote) {
        this.remote = remote;
        this.federateName = federateName;
        this.uplink = uplink;
    }

    void follow(Set<Switch> switches) {
        services = switches.contains(Switch.SERVICE_REPORTING);
        exceptions = switches.contains(Switch.EXCEPTION_REPORTING);
        toFile = services && switches.contains(Switch.SEND_SERVICE_REPORTS_TO_FILE);
        if (toFile && file == null) {
            try {
                file = remote ? ReportFile.createForRemote(federateName) : ReportFile.create(federateName);
                uplink.tellMom(MomRequest.newBuilder().setReportFile(file.path().toString()));
            } catch (IOException | InvalidPathException e) {
                Uplink.warn("Service reports are to go to a file, which cannot be made: " + e);
            }
        }
    }

    /** Files the last report of a membership. Otherwise the executive sends it. */
    void resigned(ResignDirective directive) {
        if (toFile && file != null) {
            file.write(Invocation.newBuilder()
                    .setService("resignFederationExecution")
                    .addSuppliedArguments(directive.name()));
        }
    }

    boolean wants(boolean failure) {
        return services || (failure && exceptions);
    }

    void report(Invocation.Builder invocation) {
        if (toFile && file != null) {
            file.write(invocation);
        }
        if (toFile && !(exceptions && invocation.hasException())) {
            return;
        }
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
