package org.ordo.fedpro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ordo.fedpro.Client.NOTHING;
import static org.ordo.fedpro.Values.bytes;
import static org.ordo.fedpro.Values.list;

import com.google.protobuf.DynamicMessage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ordo.fedpro.session.Limits;
import org.ordo.fedpro.wire.Message;
import org.ordo.fedpro.wire.MessageType;

class SessionResumeTest {
    private static final int MESSAGES = 1000;
    private static final long SEED = Long.getLong("ordo.seed", 1);

    /** The window is small, so that cuts also meet a full one. */
    @ParameterizedTest
    @EnumSource
    void cutsAtRandomBytesUnderTrafficLoseAndDoubleNothing(Transport transport) throws Exception {
        try (Rig rig = new Rig(Rig.limits(10, 1 << 20, 32 << 10))) {
            List<Client> clients = List.of(rig.join("a", transport, ""), rig.join("b", transport, ""));
            Object hail = clients.get(0).call("getInteractionClassHandle", "Hail");
            Object words = clients.get(0).call("getParameterHandle", hail, "Words");
            List<FutureTask<List<Integer>>> talks = new ArrayList<>();
            for (Client client : clients) {
                client.call("publishInteractionClass", hail);
                client.call("subscribeInteractionClass", hail);
                Random random = new Random(SEED * 100 + transport.name().length() * 2L + talks.size());
                talks.add(new FutureTask<>(() -> talk(client, hail, words, random)));
            }
            talks.forEach(talk -> new Thread(talk).start());
            for (FutureTask<List<Integer>> talk : talks) {
                assertThat(talk.get())
                        .isEqualTo(IntStream.range(0, MESSAGES).boxed().toList());
            }
            for (Client client : clients) {
                client.call("resignFederationExecution", "NO_ACTION");
                assertThat(client.callbacks).isEmpty();
                assertThat(client.resumes).isGreaterThan(10);
            }
            assertThat(rig.log()).doesNotContain("WARN", "ERROR");
        }
    }

    @Test
    void aResumeReplacesAConnectionThatStillLooksAlive() throws Exception {
        try (Rig rig = new Rig()) {
            Client client = rig.join("a");
            Line old = client.line;
            client.send(MessageType.HEARTBEAT, NOTHING);
            assertThat(old.read().type()).isEqualTo(MessageType.HEARTBEAT_RESPONSE);
            client.resume();
            old.write(Message.of(MessageType.TERMINATE_SESSION, 9, client.id, 0, NOTHING)
                    .bytes());
            old.awaitEnd();
            assertThat(client.call("getFederateHandle", "a")).isNotNull();
        }
    }

    @Test
    void aSessionThatHasMadeNoCallResumesFromNone() throws Exception {
        try (Rig rig = new Rig()) {
            Client client = new Client(rig, Transport.TCP);
            client.line = rig.dial(Transport.TCP);
            assertThat(client.askToResume(Message.NONE, Message.NONE).word(1)).isEqualTo(Message.NONE);
            assertThat(client.call("connect")).isNotNull();
        }
    }

    @Test
    void aResumeIsRefusedIfEitherSideLacksWhatTheOtherMissed() throws Exception {
        try (Rig rig = new Rig()) {
            Client forgetful = rig.join("a");
            forgetful.line = rig.dial(Transport.TCP);
            assertThat(forgetful.askToResume(forgetful.lastReceived, 50).word(0))
                    .isEqualTo(2);
            rig.awaitLog("the client no longer has what the other has missed");

            Client behind = rig.join("b");
            behind.line = rig.dial(Transport.TCP);
            assertThat(behind.askToResume(Message.NONE, 1).word(0)).isEqualTo(2);
            behind.line.awaitEnd();
            rig.awaitLog("the gateway no longer has what the other has missed");
            assertThat(rig.gateway.sessions()).isZero();
        }
    }

    @Test
    void aSessionThatIsNotResumedLosesItsFederate() throws Exception {
        try (Rig rig = new Rig(Rig.timers(Limits.DEFAULT.greeting(), Duration.ZERO, Duration.ofMillis(50)))) {
            Client gone = rig.join("gone");
            Client witness = rig.join("witness");
            gone.close();
            Rig.eventually(() -> assertThatThrownBy(() -> witness.call("getFederateHandle", "gone"))
                    .hasMessageStartingWith("NameNotFound"));
            gone.line = rig.dial(Transport.TCP);
            assertThat(gone.askToResume(gone.lastReceived, 1).word(0)).isEqualTo(1);
            assertThat(rig.log()).contains("was not resumed");
        }
    }

    @Test
    void silenceClosesTheConnectionButLeavesTheSession() throws Exception {
        Limits usual = Limits.DEFAULT;
        try (Rig rig = new Rig(Rig.timers(usual.greeting(), Duration.ofMillis(300), usual.resume()))) {
            Client client = new Client(rig, Transport.TCP);
            client.line.awaitEnd();
            assertThat(rig.log()).contains("has sent nothing");
            client.cutAfter(() -> Long.MAX_VALUE);
            assertThat(client.call("connect")).isNotNull();
        }
    }

    /** Pipelines numbered interactions, and gives the numbers of those that it receives. */
    private static List<Integer> talk(Client client, Object hail, Object words, Random random) throws IOException {
        Random cuts = new Random(random.nextLong());
        // Some connections die within the resume itself.
        client.cutAfter(() -> cuts.nextInt(5) == 0 ? cuts.nextInt(100) : cuts.nextInt(40_000));
        List<Integer> heard = new ArrayList<>();
        int sent = 0;
        while (sent < MESSAGES || heard.size() < MESSAGES || !client.pending.isEmpty()) {
            if (sent < MESSAGES && client.pending.size() <= random.nextInt(50)) {
                byte[] value = ByteBuffer.allocate(4 + random.nextInt(300))
                        .putInt(sent++)
                        .array();
                client.post("sendInteraction", hail, list(list(words, value)));
            } else if (random.nextInt(50) == 0) {
                client.send(MessageType.HEARTBEAT, NOTHING);
            } else {
                client.step();
            }
            client.callbacks.removeIf(
                    callback -> !callback.alternative().getName().equals("receiveInteraction"));
            while (!client.callbacks.isEmpty()) {
                DynamicMessage received = client.await("receiveInteraction");
                heard.add(bytes(received, "parameterValues.parameterHandleValue.0.value")
                        .getInt());
            }
        }
        return heard;
    }
}
