package org.ordo.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The executive on one host, a sender on the second, and two receivers on the third. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ThreeHostsTest {
    private static final int MESSAGES = 50;
    private static final String PATIENT = ";direct.timeoutMs=60000";

    private final List<Jvm> programs = new ArrayList<>();
    private Lan lan;
    private Lan.Host executiveHost;
    private Lan.Host senderHost;
    private Lan.Host receiverHost;
    private Jvm sender;
    private Jvm receivers;
    private int federations;
    private int oldLines;

    /** What the interfaces carried during one round, as multiples of the round's messages. */
    private record Copies(double throughExecutive, double fromSender) {}

    @BeforeAll
    void startTheHosts() throws Exception {
        lan = new Lan();
        executiveHost = lan.add(false);
        senderHost = lan.add(true);
        receiverHost = lan.add(true);
        for (Lan.Host host : List.of(executiveHost, senderHost, receiverHost)) {
            programs.add(host.start(HostProgram.class));
        }
        sender = programs.get(1);
        receivers = programs.get(2);
        order(programs.get(0), "serve");
    }

    @AfterEach
    void resign() throws Exception {
        order(sender, "resign");
        order(receivers, "resign");
        senderHost.reconnect(receiverHost);
        receiverHost.reconnect(senderHost);
    }

    @AfterAll
    void stopTheHosts() {
        programs.forEach(Jvm::close);
        if (lan != null) {
            lan.close();
        }
    }

    @Test
    void theRelayCarriesEverything() throws Exception {
        join("topology=relay");
        assertThat(round().throughExecutive()).isGreaterThan(3);
    }

    @Test
    void tcpBypassesTheExecutiveWithACopyForEachReceiver() throws Exception {
        join("topology=direct" + PATIENT);
        Copies copies = round();
        assertThat(copies.throughExecutive()).isLessThan(0.1);
        assertThat(copies.fromSender()).isGreaterThan(2);
        assertThat(warnings()).isEmpty();
    }

    @Test
    void multicastBypassesTheExecutiveWithOneCopyForAll() throws Exception {
        join("topology=direct;direct.transport=multicast" + PATIENT);
        // TCP serves until the receivers have answered by multicast.
        Job.until("one copy", () -> {
            Copies copies = round();
            assertThat(copies.throughExecutive()).isLessThan(0.1);
            return copies.fromSender() > 1 && copies.fromSender() < 1.3;
        });
        assertThat(warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"tcp", "multicast"})
    void federatesThatCannotBeReachedGetEverythingInOrderByTheRelay(String transport) throws Exception {
        join("topology=direct;direct.timeoutMs=300;direct.transport=" + transport);
        cut();
        round();
        expectTheRelay();
    }

    @Test
    void aPathThatBreaksInTheMiddleLosesNothing() throws Exception {
        join("topology=direct;direct.timeoutMs=300");
        round();
        order(sender, "send " + MESSAGES);
        cut();
        order(sender, "send " + MESSAGES);
        order(receivers, "expect " + 2 * MESSAGES);
        expectTheRelay();
    }

    private static void order(Jvm program, String line) throws Exception {
        program.tell(line);
        program.await("done");
    }

    private void join(String settings) throws Exception {
        oldLines = sender.output().size();
        String rest = " sea" + federations++ + " " + executiveHost.address + ";" + settings;
        order(sender, "join sender" + rest);
        order(receivers, "join first" + rest);
        order(receivers, "join second" + rest);
    }

    private void cut() throws Exception {
        senderHost.cutOff(receiverHost);
        receiverHost.cutOff(senderHost);
    }

    private Copies round() throws Exception {
        long executiveBytes = executiveHost.receivedBytes() + executiveHost.sentBytes();
        long senderBytes = senderHost.sentBytes();
        order(sender, "send " + MESSAGES);
        order(receivers, "expect " + MESSAGES);
        double roundBytes = (double) MESSAGES * HostProgram.MESSAGE_BYTES;
        return new Copies(
                (executiveHost.receivedBytes() + executiveHost.sentBytes() - executiveBytes) / roundBytes,
                (senderHost.sentBytes() - senderBytes) / roundBytes);
    }

    private void expectTheRelay() throws Exception {
        assertThat(round().throughExecutive()).isGreaterThan(3);
        assertThat(warnings())
                .allMatch(line -> line.contains("does not answer directly"))
                .satisfiesExactlyInAnyOrder(
                        line -> assertThat(line).contains("\"first\""),
                        line -> assertThat(line).contains("\"second\""));
    }

    private List<String> warnings() {
        return sender.output().stream()
                .skip(oldLines)
                .filter(line -> !line.equals("done"))
                .toList();
    }
}
