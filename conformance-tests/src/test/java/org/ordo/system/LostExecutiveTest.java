package org.ordo.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.exceptions.ConnectionFailed;
import hla.rti1516e.exceptions.NotConnected;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LostExecutiveTest {
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void whenItIsKilledBlockedCallsThrowAndFederatesConnectAgain() throws Exception {
        List<Sailor> sailors = new ArrayList<>();
        List<Job> blocked = new ArrayList<>();
        String settings;
        try (Jvm executive = ExecutiveProcess.start("target/saves")) {
            settings = executive.await("listening");
            for (CallbackModel model : CallbackModel.values()) {
                sailors.add(new Sailor(model)
                        .connect(settings)
                        .join(model.name(), "sea")
                        .publish("Chat"));
            }
            executive.signal("STOP");
            for (Sailor sailor : sailors) {
                Job sender = new Flood(sailor, "Chat", Integer.MAX_VALUE).job;
                Job.until("the sender is out of credit", () -> sender.isIn("await"));
                Job caller = new Job(sailor.rti::queryGALT);
                Job.until("the caller waits for its answer", () -> caller.isIn("await"));
                blocked.addAll(List.of(sender, caller));
            }
        }
        for (Job job : blocked) {
            assertThat(job.failure()).isInstanceOf(NotConnected.class).hasMessageContaining(settings);
        }
        for (Sailor sailor : sailors) {
            assertThat(sailor.await("connectionLost").argument(String.class)).contains(settings);
            assertCanStartAfresh(sailor);
        }
    }

    @ParameterizedTest
    @EnumSource
    void whenItStopsWhatWasSentArrivesFirst(CallbackModel model) throws Exception {
        Sailor listener = new Sailor(model);
        try (Rig rig = new Rig(Rig.Transport.TCP)) {
            listener.connect(rig.settings()).join("listener", "sea").subscribe("Chat");
            Sailor speaker = rig.join("speaker").publish("Chat");
            speaker.send("Chat", "farewell");
            speaker.flush();
        }
        assertThat(listener.hearThrough("connectionLost"))
                .containsExactly("receiveInteraction farewell", "connectionLost");
        assertThatThrownBy(listener.rti::queryLogicalTime)
                .isInstanceOf(NotConnected.class)
                .hasMessageContaining("the executive is stopping");
        listener.rti.disconnect();
        assertCanStartAfresh(listener);
    }

    @Test
    void aThreadThatWaitsForCallbacksHearsOfTheLoss() throws Exception {
        Sailor sailor = new Sailor(CallbackModel.HLA_EVOKED);
        Job evoker;
        try (Rig rig = new Rig(Rig.Transport.TCP)) {
            sailor.connect(rig.settings());
            evoker = new Job(() -> sailor.rti.evokeMultipleCallbacks(3600, 3600));
            Job.until("the thread waits", () -> evoker.isIn("await"));
        }
        evoker.finish();
        assertThat(sailor.hearThrough("connectionLost")).hasSize(1);
    }

    @Test
    void anAbsentExecutiveIsNamedWithTheRemedy() throws Exception {
        // A socket that is bound and does not listen keeps the port from everybody else.
        try (Socket placeholder = new Socket()) {
            placeholder.bind(Rig.address(Rig.LOOPBACK, 0));
            String address = Rig.LOOPBACK + ":" + placeholder.getLocalPort();
            Sailor sailor = new Sailor(CallbackModel.HLA_EVOKED);

            assertThatThrownBy(() -> sailor.connect(address))
                    .isInstanceOf(ConnectionFailed.class)
                    .hasMessageContainingAll(address, "ordo exec", "embedded");
            assertCanStartAfresh(sailor);
        }
    }

    private static void assertCanStartAfresh(Sailor sailor) throws Exception {
        try (Rig rig = new Rig(Rig.Transport.TCP)) {
            sailor.connect(rig.settings()).join("again", "sea").subscribe("Chat");
            rig.join("speaker").publish("Chat").send("Chat", "welcome");
            assertThat(sailor.hearThrough("receiveInteraction")).containsExactly("receiveInteraction welcome");
        }
    }
}
