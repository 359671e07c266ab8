package org.ordo.system;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.ResignAction;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ordo.exec.flow.FlowLimits;

class ManyFederationsTest {
    private static final int FEDERATIONS = 24;
    private static final int STEPS = 30;

    /** All use the same names, and some neighbours are stuck in a save, out of credit, or coming and going. */
    @ParameterizedTest
    @EnumSource
    void federationsOnOneExecutiveDoNotDisturbEachOther(Rig.Transport transport) throws Exception {
        FlowLimits limits = new FlowLimits(16 << 10, 64 << 10, 256 << 10, Long.MAX_VALUE, Long.MAX_VALUE);
        try (Rig rig = new Rig(transport, Rig.options(limits))) {
            rig.connect().join("sender", "saving").rti.requestFederationSave("never answered");
            rig.connect().join("receiver", "flooded").subscribe("Chat");
            Flood stuck = new Flood(rig.connect().join("sender", "flooded").publish("Chat"), "Chat", 1000);

            List<Job> jobs = IntStream.range(0, FEDERATIONS)
                    .mapToObj(number -> new Job(() -> run(rig, "sea " + number)))
                    .toList();
            for (int i = 0; i < 10; i++) {
                rig.connect().join("sender", "lost " + i).regulate().tap.cut();
            }
            for (Job job : jobs) {
                job.finish();
            }
            assertThat(stuck.job.isDone()).isFalse();
        }
    }

    private static void run(Rig rig, String federation) throws Exception {
        Sailor sender = rig.connect()
                .join("sender", federation)
                .regulate()
                .publish("Signal")
                .publishShips();
        Sailor receiver = rig.connect(CallbackModel.HLA_IMMEDIATE).join("receiver", federation);
        receiver.constrain().subscribe("Signal").subscribeShips();
        sender.rti.reserveObjectInstanceName("Ariadne");
        sender.await("objectInstanceNameReservationSucceeded");
        ObjectInstanceHandle ship = sender.rti.registerObjectInstance(sender.shipClass(), "Ariadne");
        assertThat(receiver.await("discoverObjectInstance").arguments()).contains(ship, "Ariadne");
        for (long time = 1; time <= STEPS; time++) {
            sender.signal(federation, sender.time(time));
            sender.advanceTo(time);
            assertThat(receiver.advanceTo(time))
                    .containsExactly("receiveInteraction " + federation + " @" + time, "timeAdvanceGrant @" + time);
        }
        receiver.rti.resignFederationExecution(ResignAction.NO_ACTION);
        sender.rti.resignFederationExecution(ResignAction.DELETE_OBJECTS);
        sender.rti.destroyFederationExecution(federation);
    }
}
