package org.ordo.net.jgroups;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.MulticastSocket;
import java.net.NetworkInterface;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.awaitility.Awaitility;
import org.jgroups.protocols.DISCARD;
import org.jgroups.protocols.UDP;
import org.jgroups.stack.ProtocolStack;
import org.ordo.net.link.Frames;
import org.ordo.net.link.Member;
import org.ordo.net.link.MeshOptions;
import org.ordo.net.tls.Seal;

/** The program of {@link MulticastTest}. */
final class MulticastTrial {
    private static final int WARM_UP = -1;
    private static final ByteString KEY = Seal.newKey();

    private final List<Member> members = new ArrayList<>();
    private final Member sender = open(1);
    private final Listener first = new Listener();
    private final Listener second = new Listener();

    /** A member that the sender has met. */
    private final class Listener {
        final Member member = open(1);
        final int station = sender.meet(member);
        final List<Integer> numbers = Collections.synchronizedList(new ArrayList<>());
        final AtomicInteger multicasts = new AtomicInteger();
        final Semaphore permits = new Semaphore(Integer.MAX_VALUE / 2);

        Listener() throws IOException {
            member.script = packet -> {
                permits.acquireUninterruptibly();
                multicasts.addAndGet(Thread.currentThread().getName().contains("cast") ? 1 : 0);
                if (Frames.number(packet) != WARM_UP) {
                    numbers.add(Frames.number(packet));
                }
            };
        }

        void expect(int count) {
            until(() -> numbers.size() >= count);
            assertThat(numbers).isEqualTo(Frames.upTo(count));
            numbers.clear();
        }
    }

    private MulticastTrial() throws IOException {}

    public static void main(String[] arguments) throws Exception {
        assertThat(NetworkInterface.networkInterfaces())
                .as("the namespace's interfaces")
                .hasSize(1);
        new MulticastTrial().run();
        until(() -> Thread.getAllStackTraces().keySet().stream()
                .allMatch(thread -> !thread.getName().matches("(?i).*(ordo|jgroups|cast|timer).*")));
        System.out.println("passed");
    }

    private static void until(Callable<Boolean> condition) {
        Awaitility.await()
                .pollInSameThread()
                .pollInterval(Duration.ofMillis(2))
                .atMost(Duration.ofSeconds(20))
                .until(condition);
    }

    private static Retransmitter retransmitter(Member member) {
        return ((JGroupsMesh) member.mesh).group().retransmitter();
    }

    private Member open(long secret) throws IOException {

        MeshOptions options =
                new MeshOptions(MeshOptions.Kind.MULTICAST, "", "239.255.1.2:7000", secret, "member", KEY);
        members.add(new Member(receiver -> new JGroupsMesh(options, InetAddress.getLoopbackAddress(), receiver)));
        return members.get(members.size() - 1);
    }

    private void run() throws Exception {
        Member stranger = open(2);

        awaitMulticast(first, second);
        lossyPacketsAreMulticast();
        anEavesdropperReadsNothing();
        orderHoldsAcrossCarriersUnderLoss();
        aLateListenerStartsWhereItIsInvited();
        aListenerThatPartsFromTheSenderStillHearsIt();
        aPausedListenerHoldsUpNobody();
        assertThat(stranger.inbox.count()).isZero();

        members.forEach(Member::close);
    }

    private void awaitMulticast(Listener one, Listener other) {
        one.multicasts.set(0);
        other.multicasts.set(0);
        until(() -> {
            sender.send(WARM_UP, new byte[0], false, one.station, other.station);
            return one.multicasts.get() > 0 && other.multicasts.get() > 0;
        });
    }

    private void lossyPacketsAreMulticast() {
        int before = first.multicasts.get();
        Frames.upTo(100).forEach(i -> sender.send(i, new byte[100], true, first.station, second.station));
        first.expect(100);
        second.expect(100);
        assertThat(first.multicasts.get() - before).isGreaterThanOrEqualTo(100);
    }

    private void anEavesdropperReadsNothing() throws IOException {
        try (MulticastSocket eavesdropper = new MulticastSocket(7000)) {
            eavesdropper.joinGroup(new InetSocketAddress("239.255.1.2", 7000), NetworkInterface.getByName("lo"));
            eavesdropper.setSoTimeout(20_000);
            sender.send(
                    WARM_UP,
                    "cargo".repeat(200).getBytes(StandardCharsets.US_ASCII),
                    true,
                    first.station,
                    second.station);
            DatagramPacket heard;
            do {
                heard = new DatagramPacket(new byte[2000], 2000);
                eavesdropper.receive(heard);
                assertThat(new String(heard.getData(), StandardCharsets.ISO_8859_1))
                        .doesNotContain("cargo", "ordo-");
            } while (heard.getLength() < 1000);
        }
    }

    private void orderHoldsAcrossCarriersUnderLoss() throws Exception {
        DISCARD loss = new DISCARD().setUpDiscardRate(0.1);
        ProtocolStack stack = retransmitter(first.member).getProtocolStack();
        stack.insertProtocol(loss, ProtocolStack.Position.ABOVE, UDP.class);
        for (int i = 0; i < 3000; i++) {
            byte[] body = new byte[i == 7 ? 5 << 20 : i % 100 == 1 ? 100_000 : i % 900];
            if (i % 5 == 0) {
                sender.send(i, body, false, first.station);
                sender.send(i, body, false, second.station);
            } else {
                sender.send(i, body, false, first.station, second.station);
            }
        }
        first.expect(3000);
        second.expect(3000);
        assertThat(retransmitter(sender).getXmitResponsesSent()).isPositive();
        loss.setUpDiscardRate(0);
    }

    private void aLateListenerStartsWhereItIsInvited() throws IOException {
        Listener late = new Listener();
        awaitMulticast(first, late);
        Frames.upTo(1000).forEach(i -> sender.send(i, new byte[10], false, first.station, late.station));
        first.expect(1000);
        late.expect(1000);
        assertThat(second.numbers).isEmpty();
        late.member.close();
        sender.mesh.part(late.station);
        Retransmitter window = retransmitter(sender);
        until(() -> window.lastAcknowledged() == window.lastSent());
    }

    private void aListenerThatPartsFromTheSenderStillHearsIt() {
        first.member.mesh.part(first.member.meet(sender));
        Frames.upTo(10).forEach(i -> sender.send(i, new byte[10], false, first.station, second.station));
        first.expect(10);
        second.expect(10);
    }

    private void aPausedListenerHoldsUpNobody() {
        second.permits.drainPermits();
        byte[] body = new byte[20_000];
        Frames.upTo(1000).forEach(i -> sender.send(i, body, false, first.station, second.station));
        first.expect(1000);
        second.permits.release(Integer.MAX_VALUE / 2);
        second.expect(1000);
        awaitMulticast(first, second);
    }
}
