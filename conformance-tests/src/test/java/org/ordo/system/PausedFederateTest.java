package org.ordo.system;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.CallbackModel;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.ordo.exec.flow.FlowLimits;
import org.ordo.net.resume.Patience;

/** One process is stopped, as a debugger stops it, in a federation of each of two executives. */
@DisabledOnOs(OS.WINDOWS)
class PausedFederateTest {
    private static final long WINDOW_NS = 100_000_000;

    static final class Debugged {
        private Debugged() {}

        public static void main(String[] arguments) throws Exception {
            Sailor kept = new Sailor(CallbackModel.HLA_EVOKED).connect(arguments[0]);
            kept.join("debugged", "sea").regulate().subscribe("Chat");
            Sailor dropped = new Sailor(CallbackModel.HLA_EVOKED).connect(arguments[1]);
            dropped.join("debugged", "sea").regulate();
            System.out.println("afloat");
            System.out.println("lost: " + dropped.await("connectionLost").argument(String.class));
            System.out.println("heard: " + kept.advanceTo(10));
            Jvm.awaitParent();
        }
    }

    @Test
    void aPauseIsNoCrashUntilItReachesTheSilenceLimit() throws Exception {
        try (Rig patient = rig(new Patience(WINDOW_NS, Patience.DEFAULT.silenceNs()));
                Rig strict = rig(new Patience(WINDOW_NS, 15 * WINDOW_NS));
                Jvm debugged = new Jvm("embedded", Debugged.class.getName(), patient.settings(), strict.settings())) {
            Sailor waiting = patient.join("other").publish("Chat").constrain();
            Sailor freed = strict.join("other").constrain();
            debugged.await("afloat");
            debugged.signal("STOP");
            waiting.send("Chat", "meanwhile");
            for (Sailor sailor : List.of(waiting, freed)) {
                sailor.rti.timeAdvanceRequest(sailor.time(10));
            }

            assertThat(freed.hearThrough("timeAdvanceGrant")).containsExactly("timeAdvanceGrant @10");
            assertThat(waiting.takeAll()).isEmpty();

            debugged.signal("CONT");
            assertThat(debugged.await("lost:")).isEqualTo("the executive heard nothing from this federate for 1.5 s");
            assertThat(debugged.await("heard:")).isEqualTo("[receiveInteraction meanwhile, timeAdvanceGrant @10]");
            assertThat(waiting.hearThrough("timeAdvanceGrant")).containsExactly("timeAdvanceGrant @10");
        }
    }

    private static Rig rig(Patience patience) throws Exception {
        return new Rig(Rig.Transport.TCP, Rig.options(FlowLimits.DEFAULT), patience);
    }
}
