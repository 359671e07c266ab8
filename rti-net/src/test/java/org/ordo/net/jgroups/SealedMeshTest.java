package org.ordo.net.jgroups;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordo.net.link.Frames;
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
