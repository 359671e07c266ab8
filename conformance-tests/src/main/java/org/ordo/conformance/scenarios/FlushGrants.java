package org.ordo.conformance.scenarios;

import static org.ordo.conformance.Api.HLA_2025;
import static org.ordo.conformance.Checks.equal;

import hla.rti1516_2025.time.HLAfloat64Time;
import java.util.ArrayList;
import java.util.List;
import org.ordo.conformance.Callback;
import org.ordo.conformance.Federate;
import org.ordo.conformance.Stage;

/** HLA 4's grant of a flush queue request. */
final class FlushGrants {
    private FlushGrants() {}

    private static void flush(Federate federate, double time, double granted, double optimistic, String... tags)
            throws Exception {
        federate.rti.flushQueueRequest(federate.time(time));
        List<String> delivered = new ArrayList<>();
        Callback grant = federate.untilGrant(delivered).in2025();
        equal(List.of(tags), delivered, "the messages before the grant");
        equal("flushQueueGrant", grant.name(), "the grant");
        equal(
                List.of(granted, optimistic),
                grant.all(HLAfloat64Time.class).stream()
                        .map(HLAfloat64Time::getValue)
                        .toList(),
                "the granted and the optimistic time");
        equal(granted, federate.now(), "the logical time");
    }

    @Scenario(only = HLA_2025)
    static void theOptimisticTimeIsTheFirstFlushedTimestampOrTheRequestedTime(Stage s) throws Exception {
        Federate r = TimeAdvances.regulator(s, "r");
        Federate c = TimeAdvances.constrained(s, "c");
        r.sendAt("at 8", 8);
        r.sendAt("at 6", 6);
        r.advance(2);
        s.fence();

        flush(c, 20, 3, 6, "at 6", "at 8");
        flush(c, 20, 3, 20);
        r.advance(30);
        s.fence();
        flush(c, 20, 20, 20);
    }

    @Scenario(only = HLA_2025)
    static void aFederateThatIsNotConstrainedIsGrantedItsFlushInFull(Stage s) throws Exception {
        TimeAdvances.regulator(s, "r");

        flush(s.join("a"), 9, 9, 9);
    }
}
