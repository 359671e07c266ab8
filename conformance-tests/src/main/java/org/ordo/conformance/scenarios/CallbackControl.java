package org.ordo.conformance.scenarios;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static org.ordo.conformance.Checks.check;
import static org.ordo.conformance.Checks.equal;
import static org.ordo.conformance.Federate.RECEIVE;

import hla.rti1516e.CallbackModel;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.ordo.conformance.Callback;
import org.ordo.conformance.Federate;
import org.ordo.conformance.Stage;

/** Evoking, enabling and disabling callbacks. */
final class CallbackControl {
    private CallbackControl() {}

    /** Joins a receiver that only the scenario evokes, and sends it messages. */
    private static Federate backlog(Stage s, int messages) throws Exception {
        Federate a = s.join("a").publish("Message");
        Federate b = s.join("b", HLA_EVOKED).subscribe("Message");
        s.fence();
        b.pause();
        for (int i = 0; i < messages; i++) {
            a.send("Message", "message " + i);
        }
        a.reserve("sent");
        return b;
    }

    private static double secondsSince(long startNs) {
        return (System.nanoTime() - startNs) / 1e9;
    }

    @Scenario
    static void evokedCallbacksComeOneAtATimeOnTheEvokingThread(Stage s) throws Exception {
        Federate b = backlog(s, 3);
        Thread evoker = Thread.currentThread();
        b.on(RECEIVE, message -> equal(evoker, Thread.currentThread(), "the callback's thread"));
        b.hasNo(RECEIVE);
        for (int i = 0; i < 3; i++) {
            s.eventually(() -> {
                b.rti.evokeCallback(0.01);
                check(b.holds(RECEIVE), "a callback is evoked");
            });
            equal(
                    List.of("message " + i),
                    b.takeAll(RECEIVE).stream().map(Callback::text).toList(),
                    "what one call evoked");
        }
        long startNs = System.nanoTime();
        check(!b.rti.evokeCallback(0.05), "no more callbacks are waiting");
        check(secondsSince(startNs) >= 0.04, "with nothing to deliver the call waits its minimum time");
    }

    @Scenario
    static void evokingSeveralWithOneWaitingLastsTheMinimumTimeAndReturnsFalse(Stage s) throws Exception {
        Federate b = backlog(s, 1);
        long startNs = System.nanoTime();
        check(!b.rti.evokeMultipleCallbacks(0.5, 1.0), "no more callbacks are waiting");
        check(secondsSince(startNs) >= 0.45, "the call lasts its minimum time");
        equal(1, b.takeAll(RECEIVE).size(), "the number of callbacks");
        // An RTI that waits for the maximum time hangs here.
        check(!b.rti.evokeMultipleCallbacks(0.01, 86_400), "no more callbacks are waiting");
    }

    @Scenario
    static void evokingSeveralUnderAFloodStopsAtTheMaximumTimeAndReturnsTrue(Stage s) throws Exception {
        Federate b = backlog(s, 500);
        // The federate's own work, which makes the backlog last five seconds.
        b.on(RECEIVE, message -> TimeUnit.MILLISECONDS.sleep(10));
        long startNs = System.nanoTime();
        check(b.rti.evokeMultipleCallbacks(0.5, 1.0), "more callbacks are waiting");
        check(secondsSince(startNs) >= 0.9, "the call lasts its maximum time");
        int evoked = b.takeAll(RECEIVE).size();
        check(evoked > 0 && evoked <= 150, "a second's worth of callbacks, not " + evoked);
    }

    @Scenario
    static void disabledCallbacksAreKeptUntilTheyAreEnabled(Stage s) throws Exception {
        Federate a = s.join("a").publish("Message");
        Federate witness = s.join("witness").subscribe("Message");
        for (CallbackModel model : CallbackModel.values()) {
            Federate b = s.join(model.name(), model).subscribe("Message");
            b.rti.disableCallbacks();
            a.send("Message", "kept for " + model);
            witness.gets(RECEIVE, "kept for " + model);
            a.reserve("fence for " + model);
            b.hasNo(RECEIVE);
            b.rti.enableCallbacks();
            b.gets(RECEIVE, "kept for " + model);
        }
    }
}
