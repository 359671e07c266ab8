package org.ordo.exec.mom;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.ordo.exec.federation.Execution;
import org.ordo.exec.object.InteractionRouter;
import org.ordo.exec.region.Region;
import org.ordo.exec.state.FederationState;
import org.ordo.exec.state.Ledger;
import org.ordo.exec.state.Member;
import org.ordo.fom.Dimension;
import org.ordo.fom.InteractionClass;
import org.ordo.fom.Range;
import org.ordo.fom.Switch;
import org.ordo.net.wire.DataFrame;
import org.ordo.net.wire.DataFrameBuilder;
import org.ordo.net.wire.Fault;
import org.ordo.net.wire.FrameKind;
import org.ordo.net.wire.Invocation;
import org.ordo.net.wire.Standard;

/** Sends the RTI's report interactions, to each standard in its form. What its MIM lacks is left out. */
final class Reports {
    /** Stands for the service group of a report that has none. */
    private static final int NO_GROUP = -1;

    private static final int GROUP_BITS = 8;

    private final FederationState state;
    private final InteractionRouter interactions;

    Reports(Execution execution) {
        state = execution.state();
        interactions = execution.interactions();
    }

    void ofFederation(String name, Map<String, byte[]> parameters) {
        ofFederation(name, standard -> parameters);
    }

    void ofFederation(String name, Function<Standard, Map<String, byte[]>> parameters) {
        wanted(Names.FEDERATION + "HLAreport." + name)
                .forEach((standard, report) -> interactions.report(
                        frame(report, parameters.apply(standard)),
                        List.of(),
                        receiver -> receiver.standard() == standard));
    }

    void ofFederate(Member member, String name, Map<String, byte[]> parameters) {
        ofFederate(member, name, standard -> parameters);
    }

    void ofFederate(Member member, String name, Function<Standard, Map<String, byte[]>> parameters) {
        wanted(Names.FEDERATE_REPORT + name)
                .forEach((standard, report) -> send(
                        member,
                        report,
                        parameters.apply(standard),
                        NO_GROUP,
                        receiver -> receiver.standard() == standard));
    }

    void momException(Member member, String interaction, String exception, boolean parameterError) {
        ofFederate(
                member,
                "HLAreportMOMexception",
                Map.of(
                        "HLAservice", Encoded.text(interaction),
                        "HLAexception", Encoded.text(exception),
                        "HLAparameterError", Encoded.truth(parameterError)));
    }

    /** Reports an invocation as the federate's switches ask. */
    void invocation(Member member, Invocation invocation) {
        if (member.isEnabled(Switch.SERVICE_REPORTING) && !member.isEnabled(Switch.SEND_SERVICE_REPORTS_TO_FILE)) {
            serviceInvocation(member, invocation);
        }
        if (member.isEnabled(Switch.EXCEPTION_REPORTING) && invocation.hasException() && !invocation.getCallback()) {
            ofFederate(
                    member,
                    "HLAreportException",
                    standard -> Map.of(
                            "HLAservice",
                            ServiceReports.service(invocation, standard),
                            "HLAexception",
                            Encoded.text(invocation.getException())));
        }
    }

    /** Refuses, in the words of the standard that asks, to report a federate that subscribes to such reports. */
    void requireReportable(Member member, Standard asker) {
        if (member.declarations().subscribedInteractions.keySet().stream().anyMatch(this::isServiceReport)) {
            Fault fault = asker == Standard.HLA_2025
                    ? Fault.REPORT_SERVICE_INVOCATIONS_ARE_SUBSCRIBED
                    : Fault.FEDERATE_SERVICE_INVOCATIONS_ARE_BEING_REPORTED_VIA_MOM;
            throw fault.because("The services of a federate that subscribes to " + Names.SERVICE_INVOCATION
                    + " cannot be reported.");
        }
    }

    /** Whether a class is that of the service reports, which a federate either causes or subscribes to. */
    boolean isServiceReport(int interactionClass) {
        InteractionClass report = state.model().interactionClass(Names.FEDERATE_REPORT + Names.SERVICE_INVOCATION);
        return report != null && report.handle() == interactionClass;
    }

    private void serviceInvocation(Member member, Invocation invocation) {
        long serial = member.ledger().tally(Ledger.Count.SERVICE_REPORTS).total();
        member.ledger().add(Ledger.Count.SERVICE_REPORTS, 1);
        // A reported federate that subscribes to a superclass would otherwise report its reports without end.
        wanted(Names.FEDERATE_REPORT + Names.SERVICE_INVOCATION)
                .forEach((standard, report) -> send(
                        member,
                        report,
                        ServiceReports.parameters(invocation, serial, standard),
                        invocation.getGroup(),
                        receiver -> receiver.standard() == standard && !receiver.isEnabled(Switch.SERVICE_REPORTING)));
    }

    private void send(
            Member member,
            InteractionClass report,
            Map<String, byte[]> parameters,
            int group,
            Predicate<Member> eligible) {
        Map<String, byte[]> all = new HashMap<>(parameters);
        all.put(Names.FEDERATE_PARAMETER, Encoded.handle(member.handle()));
        Map<Integer, Range> point = new HashMap<>();
        place(point, report, Names.FEDERATE_DIMENSION, member.handle());
        if (group != NO_GROUP) {
            place(point, report, Names.SERVICE_GROUP_DIMENSION, group);
        }
        // A conveyed region is looked up by its handle: each point has its own, below those of real regions.
        long handle = -(((long) member.handle() << GROUP_BITS) + group - NO_GROUP);
        interactions.report(
                frame(report, all),
                point.isEmpty() ? List.of() : List.of(Region.detached(handle, Member.RTI, point)),
                eligible);
    }

    private void place(Map<Integer, Range> point, InteractionClass report, String name, long value) {
        Dimension dimension = state.model().dimension(name);
        if (dimension != null && report.dimensions().contains(dimension.handle())) {
            point.put(dimension.handle(), new Range(value, value + 1));
        }
    }

    /** Gives the class as each standard has it whose federates subscribe to it. */
    private Map<Standard, InteractionClass> wanted(String name) {
        Map<Standard, InteractionClass> wanted = new EnumMap<>(Standard.class);
        for (Standard standard : state.models().standards()) {
            InteractionClass report = state.models().model(standard).interactionClass(name);
            if (report != null && interactions.hasSubscribers(state.interactionClass(report.handle()), standard)) {
                wanted.put(standard, report);
            }
        }
        return wanted;
    }

    private static DataFrame frame(InteractionClass report, Map<String, byte[]> parameters) {
        DataFrameBuilder frame = new DataFrameBuilder(
                FrameKind.INTERACTION, Member.RTI, report.handle(), report.transportation(), new byte[0]);
        for (int handle : report.parameters().toArray()) {
            byte[] value = parameters.get(
                    Objects.requireNonNull(report.parameter(handle)).name());
            if (value != null) {
                frame.add(handle, value);
            }
        }
        return frame.build();
    }
}
