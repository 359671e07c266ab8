package org.ordo.exec.mom;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.ordo.exec.federation.Execution;
import org.ordo.exec.state.Change;
import org.ordo.exec.state.Ledger.Count;
import org.ordo.exec.state.Member;
import org.ordo.net.wire.DataFrame;
import org.ordo.net.wire.JoinedModule;
import org.ordo.net.wire.Standard;
import org.ordo.time.FederateClock;
import org.ordo.time.Participant;
import org.ordo.time.Time;
import org.ordo.time.TimeCoordinator;

/** The attributes of HLAmanager.HLAfederate. */
final class FederateAttributes {
    private final AttributeTable<Member> table = new AttributeTable<>(Names.FEDERATE_CLASS);
    private final Execution execution;

    private FederateAttributes(Execution execution) {
        this.execution = execution;
    }

    static AttributeTable<Member> table(
            Execution execution, Privileges privileges, Function<Member, Stopwatch> stopwatches) {
        FederateAttributes attributes = new FederateAttributes(execution);
        attributes.addIdentity();
        attributes.addTime(stopwatches);
        attributes.addCounts(privileges);
        return attributes.table;
    }

    private void addIdentity() {
        table.add("HLAfederateHandle", member -> Encoded.handle(member.handle()));
        table.add("HLAfederateName", member -> Encoded.text(member.name()));
        table.add("HLAfederateType", member -> Encoded.text(member.type()));
        table.add("HLAfederateHost", member -> Encoded.text(member.outbox().host()));
        table.add("HLARTIversion", member -> FederationAttributes.rtiVersion());
        table.add(
                "HLAFOMmoduleDesignatorList",
                member -> Encoded.texts(member.ledger().modules.stream()
                        .map(JoinedModule::getDesignator)
                        .toList()));
        table.add("HLAfederateState", member -> federateState(), Change.ACTIVITY);
        Names.SWITCHES.forEach((name, which) -> table.add(
                name, member -> Encoded.truth(member.isEnabled(which)), Objects.requireNonNull(Change.of(which))));
        table.add(
                Names.AUTOMATIC_RESIGN,
                member -> Dialect.directive(member.automaticResign(), Standard.HLA_2025),
                Change.AUTOMATIC_RESIGN);
        table.add("HLAreportServiceFile", member -> Encoded.text(member.ledger().reportFile), Change.REPORT_FILE);
    }

    private void addTime(Function<Member, Stopwatch> stopwatches) {
        TimeCoordinator<DataFrame> coordinator = execution.time().coordinator();
        table.add("HLAtimeConstrained", member -> Encoded.truth(clock(member).isConstrained()), Change.CONSTRAINT);
        table.add("HLAtimeRegulating", member -> Encoded.truth(clock(member).isRegulating()), Change.REGULATION);
        table.add(
                "HLAasynchronousDelivery",
                member -> Encoded.truth(member.ledger().asynchronousDelivery),
                Change.ASYNCHRONOUS_DELIVERY);
        table.add(
                "HLAtimeManagerState",
                member -> Encoded.truth(stopwatches.apply(member).isAdvancing()),
                Change.ADVANCING,
                Change.GRANTED);
        periodic("HLAlogicalTime", member -> time(Optional.of(clock(member).time())));
        periodic(
                "HLAlookahead",
                member -> clock(member).isRegulating()
                        ? Encoded.opaque(clock(member).lookahead().encode())
                        : Encoded.undefined());
        periodic("HLAGALT", member -> time(coordinator.galt(participant(member))));
        periodic("HLALITS", member -> time(coordinator.lits(participant(member))));
        periodic(
                "HLAtimeGrantedTime",
                member -> Encoded.integer(stopwatches.apply(member).takeGrantedMs()));
        periodic(
                "HLAtimeAdvancingTime",
                member -> Encoded.integer(stopwatches.apply(member).takeAdvancingMs()));
    }

    private void addCounts(Privileges privileges) {
        periodic(
                Names.RECEIVE_ORDER_LENGTH,
                member -> Encoded.integer(member.outbox().receiveOrderLength()));
        periodic(
                "HLATSOlength",
                member -> Encoded.integer(participant(member).queued().size()));
        periodic(
                "HLAobjectInstancesThatCanBeDeleted",
                member -> Encoded.integer(privileges.of(member).values().stream()
                        .mapToLong(Long::longValue)
                        .sum()));
        counted("HLAreflectionsReceived", Count.REFLECTIONS_RECEIVED);
        counted("HLAupdatesSent", Count.UPDATES_SENT);
        counted("HLAinteractionsReceived", Count.INTERACTIONS_RECEIVED);
        counted("HLAinteractionsSent", Count.INTERACTIONS_SENT);
        counted("HLAdirectedInteractionsReceived", Count.DIRECTED_RECEIVED);
        counted("HLAdirectedInteractionsSent", Count.DIRECTED_SENT);
        counted("HLAobjectInstancesUpdated", Count.INSTANCES_UPDATED);
        counted("HLAobjectInstancesReflected", Count.INSTANCES_REFLECTED);
        counted("HLAobjectInstancesDeleted", Count.DELETED);
        counted("HLAobjectInstancesRemoved", Count.REMOVED);
        counted("HLAobjectInstancesRegistered", Count.REGISTERED);
        counted("HLAobjectInstancesDiscovered", Count.DISCOVERED);
    }

    private void counted(String name, Count count) {
        periodic(name, member -> Encoded.integer(member.ledger().tally(count).total()));
    }

    private void periodic(String name, Function<Member, byte[]> value) {
        table.add(name, value, Change.PERIOD);
    }

    private byte[] federateState() {
        return Encoded.integer(
                switch (execution.state().chronicle().activity()) {
                    case NONE -> 1;
                    case SAVING -> 3;
                    case RESTORING -> 5;
                });
    }

    private Participant<DataFrame> participant(Member member) {
        return execution.time().timeline(member).participant();
    }

    private FederateClock clock(Member member) {
        return participant(member).clock();
    }

    private static byte[] time(Optional<Time> time) {
        return time.map(defined -> Encoded.opaque(defined.encode())).orElseGet(Encoded::undefined);
    }
}
