package org.ordo.conformance.scenarios;

import static org.ordo.conformance.Checks.refuses;

import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.RestoreInProgress;
import hla.rti1516e.exceptions.SaveInProgress;
import java.util.ArrayList;
import java.util.List;
import org.ordo.conformance.Api;
import org.ordo.conformance.Case;
import org.ordo.conformance.Checks;
import org.ordo.conformance.Federate;
import org.ordo.conformance.Service;
import org.ordo.conformance.Stage;

/** Calls every service in each state that it must refuse: not connected, not joined, saving and restoring. */
final class WrongStates {
    private WrongStates() {}

    private record Call(Service service, List<Object> arguments) {
        void by(Federate caller) throws Exception {
            caller.call(service, arguments.toArray());
        }
    }

    static List<Case> cases(Api api) {
        List<Case> cases = new ArrayList<>();
        Arguments.services(api).forEach((name, overloads) -> {
            Service first = overloads.get(0);
            if (first.declares(NotConnected.class)) {
                String state =
                        first.declares(FederateNotExecutionMember.class) ? "connected or not joined" : "connected";
                cases.add(new Case(
                        first.group(), name + " refuses a caller that is not " + state, s -> outside(s, overloads)));
            }
            List<String> during = new ArrayList<>();
            if (first.declares(SaveInProgress.class)) {
                during.add("a save");
            }
            if (first.declares(RestoreInProgress.class)) {
                during.add("a restore");
            }
            if (!during.isEmpty()) {
                cases.add(new Case(
                        first.group(),
                        name + " is refused during " + String.join(" and ", during),
                        s -> busy(s, overloads)));
            }
        });
        return cases;
    }

    private static List<Call> prepare(Stage s, Federate member, List<Service> overloads) throws Exception {
        Arguments arguments = new Arguments(s, member);
        List<Call> calls = new ArrayList<>();
        for (Service service : overloads) {
            calls.add(new Call(service, List.of(arguments.validFor(service))));
        }
        return calls;
    }

    private static void outside(Stage s, List<Service> overloads) throws Exception {
        Federate member = s.join("member");
        List<Call> calls = prepare(s, member, overloads);
        Federate outsider = s.unconnected("outsider");
        calls.forEach(call -> refuses(NotConnected.class, () -> call.by(outsider)));
        member.resign();
        if (overloads.get(0).declares(FederateNotExecutionMember.class)) {
            outsider.connect(s.settings());
            for (Call call : calls) {
                refuses(FederateNotExecutionMember.class, () -> call.by(outsider));
                refuses(FederateNotExecutionMember.class, () -> call.by(member));
            }
        }
        member.rti.disconnect();
        calls.forEach(call -> refuses(NotConnected.class, () -> call.by(member)));
    }

    private static void busy(Stage s, List<Service> overloads) throws Exception {
        Federate member = s.join("member");
        Federate caller = overloads.get(0).name().equals("joinFederationExecution") ? s.connect("joiner") : member;
        List<Call> calls = prepare(s, member, overloads);
        List<Checks.Action> doubts = new ArrayList<>();
        Saves.begin("sweep", member);
        sweep(calls, caller, SaveInProgress.class, doubts);
        Saves.finish(member);
        if (overloads.get(0).declares(RestoreInProgress.class)) {
            Restores.begin("sweep", member);
            sweep(calls, caller, RestoreInProgress.class, doubts);
            Restores.finish(member);
        }
        for (Checks.Action doubt : doubts) {
            doubt.run();
        }
    }

    /** Another declared exception is legal if it applies too, which shows when the same call is made afterwards. */
    private static void sweep(
            List<Call> calls, Federate caller, Class<? extends Exception> expected, List<Checks.Action> doubts) {
        for (Call call : calls) {
            if (!call.service().declares(expected)) {
                continue;
            }
            Exception thrown = Checks.thrownBy(() -> call.by(caller));
            if (expected.isInstance(thrown)) {
                continue;
            }
            String complaint = "expected " + expected.getSimpleName() + " but "
                    + (thrown == null ? "the call succeeded" : "got " + thrown);
            if (thrown == null || !call.service().mayRefuseWith(thrown)) {
                throw new AssertionError(complaint, thrown);
            }
            doubts.add(() -> {
                if (!thrown.getClass().isInstance(Checks.thrownBy(() -> call.by(caller)))) {
                    throw new AssertionError(complaint, thrown);
                }
            });
        }
    }
}
