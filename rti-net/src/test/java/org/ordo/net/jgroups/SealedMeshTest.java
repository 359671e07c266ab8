package org.ordo.net.jgroups;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordo.net.io.Worker;
import org.ordo.net.link.Frames;
import org.ordo.net.link.Inbox;
import org.ordo.net.link.Member;
import org.ordo.net.link.MeshOptions;
import org.ordo.net.tls.Seal;

class SealedMeshTest {
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
    /** It reads "SECRET!!" on the wire. */
    private static final long SECRET = 0x5345435245542121L;

    private final ByteString key = Seal.newKey();
    private final List<Member> members = new ArrayList<>();

    @AfterEach
    void close() {
        members.forEach(Member::close);
    }

    private Member open(ByteString sealKey) throws IOException {
        MeshOptions options = new MeshOptions(MeshOptions.Kind.TCP, "", "", SECRET, "member", sealKey);
        members.add(new Member(receiver -> new JGroupsMesh(options, LOOPBACK, receiver)));
        return members.get(members.size() - 1);
    }

    @Test
    void membersAreHeardByTcpAndUdpAndThoseWithoutTheKeyAreNot() throws IOException {
        Member receiver = open(key);
        Set<String> carriers = ConcurrentHashMap.newKeySet();
        receiver.script = packet -> carriers.add(Thread.currentThread().getName());
        for (Member stranger : List.of(open(ByteString.EMPTY), open(Seal.newKey()))) {
            int station = stranger.meet(receiver);
            // Lossy packets count as dropped once the receiver has hung up.
            Awaitility.await()
                    .pollInterval(Duration.ofMillis(2))
                    .atMost(Duration.ofSeconds(30))
                    .until(() -> {
                        stranger.send(-1, new byte[1], true, station);
                        return stranger.mesh.dropped() > 0;
                    });
        }
        Member sender = open(key);
        int station = sender.meet(receiver);
        Frames.upTo(100).forEach(i -> sender.send(i, new byte[i == 50 ? 4 << 20 : i], false, station));
        receiver.awaitPackets(100);
        assertThat(receiver.inbox.numbers()).isEqualTo(Frames.upTo(100));
        Awaitility.await()
                .pollInterval(Duration.ofMillis(2))
                .atMost(Duration.ofSeconds(30))
                .until(() -> {
                    sender.send(0, new byte[1], true, station);
                    return carriers.contains("ordo-mesh-udp");
                });
    }

    @Test
    void aRecordedConnectionIsNotHeardAgain() throws IOException {
        Member receiver = open(key);
        Member sender = open(key);
        Contact real = Contact.decode(receiver.mesh.address());
        byte[] recorded;
        try (ServerSocket recorder = new ServerSocket(0, 1, LOOPBACK)) {
            Contact detour = new Contact(real.id(), LOOPBACK, recorder.getLocalPort(), real.datagramPort(), 0);
            int station = sender.mesh.meet(detour.encode(), "b");
            sender.send(7, new byte[1000], false, station);
            try (Socket stream = recorder.accept()) {
                stream.setSoTimeout(30_000);
                ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                bytes.write(stream.getInputStream().readNBytes(1000));
                sender.mesh.part(station);
                stream.getInputStream().transferTo(bytes);
                recorded = bytes.toByteArray();
            }
        }
        for (int time = 0; time < 2; time++) {
            try (Socket player = new Socket(LOOPBACK, real.streamPort())) {
                player.setSoTimeout(30_000);
                player.getOutputStream().write(recorded);
                player.shutdownOutput();
                player.getInputStream().readAllBytes();
            } catch (SocketException reset) {
                // The receiver has hung up over unread bytes.
            }
        }
        assertThat(receiver.inbox.numbers()).containsExactly(7);
    }

    @Test
    void aSilentStrangerIsSentAway() throws IOException {
        MeshOptions options = new MeshOptions(MeshOptions.Kind.TCP, "", "", SECRET, "member", key);
        members.add(new Member(receiver -> new JGroupsMesh(options, LOOPBACK, receiver, 1_000_000)));
        try (Socket stranger = new Socket(
                LOOPBACK, Contact.decode(members.get(0).mesh.address()).streamPort())) {
            stranger.setSoTimeout(30_000);
            assertThat(stranger.getInputStream().read()).isEqualTo(-1);
        }
    }

    @Test
    void aMemberKeepsItsConnectionPastThatTime() throws Exception {
        Queue<Runnable> checks = new ConcurrentLinkedQueue<>();
        Member sender = open(key);
        Inbox arrived = new Inbox();
        Arrivals arrivals = new Arrivals(SECRET, 1, arrived::onFrame, () -> {});
        Switchboard port =
                new Switchboard(LOOPBACK, false, arrivals, key, new Loans(new Worker("unused")), checks::add);
        port.start();
        try {
            int station = sender.mesh.meet(new Contact(1, LOOPBACK, port.port(), 0, 0).encode(), "b");
            sender.send(0, new byte[1], false, station);
            Awaitility.await().atMost(Duration.ofSeconds(30)).until(() -> arrived.count() == 1);
            checks.remove().run();
            sender.send(1, new byte[1], false, station);
            Awaitility.await().atMost(Duration.ofSeconds(30)).until(() -> arrived.count() == 2);
        } finally {
            port.dismiss();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void nothingCanBeReadOnTheWay(boolean sealed) throws IOException {
        Member sender = open(sealed ? key : ByteString.EMPTY);
        try (ServerSocket tcp = new ServerSocket(0, 1, LOOPBACK);
                DatagramSocket udp = new DatagramSocket(0, LOOPBACK)) {
            int station =
                    sender.mesh.meet(new Contact(1, LOOPBACK, tcp.getLocalPort(), udp.getLocalPort(), 0).encode(), "b");
            sender.send(0, "cargo".repeat(200).getBytes(StandardCharsets.US_ASCII), true, station);
            DatagramPacket probe = new DatagramPacket(new byte[100], 100);
            udp.receive(probe);
            try (Socket stream = tcp.accept()) {
                String seen = new String(stream.getInputStream().readNBytes(1000), StandardCharsets.ISO_8859_1);
                assertThat(List.of(
                                seen.contains("cargo"),
                                seen.contains("SECRET"),
                                new String(probe.getData(), StandardCharsets.ISO_8859_1).contains("SECRET")))
                        .containsOnly(!sealed);
            }
        }
    }
}
