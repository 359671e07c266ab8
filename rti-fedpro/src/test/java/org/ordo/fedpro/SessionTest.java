package org.ordo.fedpro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ordo.fedpro.Client.NOTHING;
import static org.ordo.fedpro.Values.bytes;
import static org.ordo.fedpro.Values.get;
import static org.ordo.fedpro.Values.list;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ordo.fedpro.session.Limits;
import org.ordo.fedpro.wire.Message;
import org.ordo.fedpro.wire.MessageType;
import org.ordo.fedpro.wire.Schema;

class SessionTest {
    @ParameterizedTest
    @EnumSource
    void aSessionBeatsAndTerminatesAfterItsPipelinedCalls(Transport transport) throws Exception {
        try (Rig rig = new Rig()) {
            Client client = new Client(rig, transport);
            int heartbeat = client.send(MessageType.HEARTBEAT, NOTHING);
            Message answer = client.line.read();
            assertThat(answer.type()).isEqualTo(MessageType.HEARTBEAT_RESPONSE);
            assertThat(answer.word(0)).isEqualTo(heartbeat);

            client.post("connect");
            client.post("createFederationExecution", "f", Rig.file("big.xml", padded(Rig.fom(), 2 << 20)));
            client.post("disconnect");
            client.send(MessageType.TERMINATE_SESSION, NOTHING);
            client.settle();
            assertThat(client.line.read().type()).isEqualTo(MessageType.SESSION_TERMINATED);
            Rig.eventually(() -> assertThat(rig.gateway.sessions()).isZero());
            assertThat(rig.log()).doesNotContain("WARN");
        }
    }

    @Test
    void theHeaderHasItsStandardBytes() throws Exception {
        byte[] bytes = Message.of(MessageType.CALL_RESPONSE, 5, 0x0102030405060708L, Message.NONE, new byte[] {9}, 7)
                .bytes();
        assertThat(HexFormat.of().formatHex(bytes))
                .isEqualTo("0000001d" + "00000005" + "0102030405060708" + "80000000" + "00000015" + "00000007" + "09");
    }

    @Test
    void aWebSocketAnswersPingsAndTakesMessagesInAnyFraming() throws Exception {
        try (Rig rig = new Rig()) {
            Client client = new Client(rig, Transport.WEB_SOCKET);
            client.line.writeRaw(Line.frame(Line.PING, new byte[] {7}));
            assertThat(client.line.readFrame(Line.PONG)).containsExactly(7);
            byte[] two = ByteBuffer.allocate(48)
                    .put(Message.of(MessageType.HEARTBEAT, 1, client.id, 1, NOTHING)
                            .bytes())
                    .put(Message.of(MessageType.HEARTBEAT, 2, client.id, 1, NOTHING)
                            .bytes())
                    .array();
            client.line.writeRaw(Line.frame(0x02, Arrays.copyOfRange(two, 0, 30)));
            client.line.writeRaw(Line.frame(0x80, Arrays.copyOfRange(two, 30, 48)));
            assertThat(client.line.read().word(0)).isEqualTo(1);
            assertThat(client.line.read().word(0)).isEqualTo(2);
        }
    }

    @Test
    void makSeesConsecutiveNumbersAndEachResponseBeforeItsCallback() throws Exception {
        try (Rig rig = new Rig()) {
            Client witness = rig.join("witness");
            Mak mak = new Mak(rig.dial(Transport.TCP));
            mak.call("connect");
            mak.call("joinFederationExecutionWithName", "mak", "test", Rig.FEDERATION);
            for (int i = 0; i < 200; i++) {
                mak.call("reserveObjectInstanceName", "ship" + i);
                assertThat(mak.callback()).isEqualTo("objectInstanceNameReservationSucceeded");
            }
            // It never resumes, so its federate goes with its socket.
            mak.line.close();
            Rig.eventually(() -> assertThatThrownBy(() -> witness.call("getFederateHandle", "mak"))
                    .hasMessageStartingWith("NameNotFound"));
        }
    }

    @Test
    void makGetsMoreThanAWindowOfCallbacksThatItDoesNotAnswer() throws Exception {
        try (Rig rig = new Rig(Rig.limits(10, 1 << 20, 1 << 10))) {
            Client sender = rig.join("sender");
            Object hail = sender.call("getInteractionClassHandle", "Hail");
            sender.call("publishInteractionClass", hail);
            Mak mak = new Mak(rig.dial(Transport.TCP));
            mak.call("connect");
            mak.call("joinFederationExecutionWithName", "mak", "test", Rig.FEDERATION);
            mak.call("subscribeInteractionClass", hail);
            for (int i = 0; i < 50; i++) {
                sender.call("sendInteraction", hail);
                mak.read(MessageType.CALLBACK_REQUEST);
            }
        }
    }

    @Test
    void callbacksGoOnOnceTheOldestHaveBeenGivenUp() throws Exception {
        try (Rig rig = new Rig(Rig.limits(10, 1 << 20, 1 << 10))) {
            Client client = rig.join("a");
            int count = 10;
            // Its messages acknowledge nothing, so first its window fills, and then the room for its responses.
            for (int i = 0; i < count; i++) {
                client.post("reserveObjectInstanceName", "ship" + i);
            }
            for (int callbacks = 0; callbacks < count; ) {
                Message next = client.line.read();
                callbacks += next.type() == MessageType.CALLBACK_REQUEST ? 1 : 0;
                assertThat(next.number()).isLessThan(20_000);
                client.post("getFederateHandle", "a");
            }
        }
    }

    @Test
    void makMayStaySilent() throws Exception {
        Limits usual = Limits.DEFAULT;
        try (Rig rig = new Rig(Rig.timers(usual.greeting(), Duration.ofMillis(500), usual.resume()))) {
            Mak mak = new Mak(rig.dial(Transport.TCP));
            new Client(rig, Transport.TCP).line.awaitEnd();
            mak.call("connect");
            assertThat(rig.log()).containsOnlyOnce("has sent nothing");
        }
    }

    @Test
    void aClientThatTakesNothingSlowsItsSenderAndLosesNothing() throws Exception {
        int count = 400;
        try (Rig rig = new Rig(Rig.limits(10, 1 << 20, 256 << 10))) {
            Client sender = rig.join("sender");
            Client slow = rig.join("slow");
            Object hail = sender.call("getInteractionClassHandle", "Hail");
            Object words = sender.call("getParameterHandle", hail, "Words");
            sender.call("publishInteractionClass", hail);
            slow.call("subscribeInteractionClass", hail);
            AtomicInteger sent = new AtomicInteger();
            FutureTask<Void> flood = new FutureTask<>(() -> {
                for (int i = 0; i < count; i++) {
                    sender.call(
                            "sendInteraction",
                            hail,
                            list(list(
                                    words,
                                    ByteBuffer.allocate(64 << 10).putInt(i).array())));
                    sent.incrementAndGet();
                }
                return null;
            });
            new Thread(flood).start();
            Rig.eventually(() -> assertThat(sent).hasValueGreaterThan(100));

            // The heartbeat acknowledges nothing, so all that comes before its answer is one window.
            slow.send(MessageType.HEARTBEAT, NOTHING);
            List<Message> window = new ArrayList<>();
            for (Message next = slow.line.read(); next.type().isHla(); next = slow.line.read()) {
                window.add(next);
            }
            assertThat(window).hasSizeLessThanOrEqualTo(4);

            slow.resume();
            for (int i = 0; i < count; i++) {
                assertThat(bytes(slow.await("receiveInteraction"), "parameterValues.parameterHandleValue.0.value")
                                .getInt())
                        .isEqualTo(i);
            }
            flood.get();
        }
    }

    @Test
    void aFederateHearsThatTheExecutiveOrTheGatewayHasStopped() throws Exception {
        try (Rig rig = new Rig()) {
            Client client = rig.join("a");
            rig.executive.close();
            assertThat(get(client.await("connectionLost"), "faultDescription"))
                    .asString()
                    .isNotEmpty();
            assertThatThrownBy(() -> client.call("connect")).hasMessageStartingWith("ConnectionFailed");
        }
        try (Rig rig = new Rig()) {
            Client client = rig.join("a");
            Thread closer = new Thread(rig.gateway::close);
            closer.start();
            assertThat(get(client.await("connectionLost"), "faultDescription"))
                    .asString()
                    .contains("the gateway is stopping");
            client.close();
            closer.join();
        }
    }

    private static byte[] padded(byte[] xml, int size) {
        byte[] padded = Arrays.copyOf(xml, size);
        Arrays.fill(padded, xml.length, size, (byte) ' ');
        return padded;
    }

    /** Speaks as MAK's client does, and insists on what that needs. */
    private static final class Mak {
        final Line line;
        private long id;
        private int received;

        Mak(Line line) throws IOException {
            this.line = line;
            line.write(Message.of(MessageType.NEW_SESSION, 0, 0, 0, NOTHING, 1).bytes());
            id = read(MessageType.NEW_SESSION_STATUS).sessionId();
            line.write(Message.of(MessageType.HEARTBEAT, 1, id, 0, NOTHING).bytes());
            read(MessageType.HEARTBEAT_RESPONSE);
        }

        void call(String service, Object... arguments) throws IOException {
            line.write(Message.of(MessageType.CALL_REQUEST, received, id, received, Values.request(service, arguments))
                    .bytes());
            assertThat(Client.parse(Schema.CALL_RESPONSE, read(MessageType.CALL_RESPONSE))
                            .alternative()
                            .getName())
                    .isEqualTo(service + "Response");
        }

        String callback() throws IOException {
            Message callback = read(MessageType.CALLBACK_REQUEST);
            line.write(Message.of(MessageType.CALLBACK_RESPONSE, received, id, received, NOTHING)
                    .bytes());
            return Client.parse(Schema.CALLBACK_REQUEST, callback).alternative().getName();
        }

        private Message read(MessageType type) throws IOException {
            Message message = line.read();
            assertThat(message.type()).isEqualTo(type);
            assertThat(message.number()).isEqualTo(++received);
            return message;
        }
    }
}
