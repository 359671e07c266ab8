package org.ordo.net.jgroups;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.ordo.net.emulator.CuttingProxy;
import org.ordo.net.link.Dialer;
import org.ordo.net.link.Frames;
import org.ordo.net.link.Hub;
import org.ordo.net.link.Link;
import org.ordo.net.link.Member;
import org.ordo.net.link.MeshContract;
import org.ordo.net.link.MeshOptions;
import org.ordo.net.link.MeshOptions.Kind;
import org.ordo.net.tcp.TcpDialer;
import org.ordo.net.tcp.TcpServer;

class JGroupsMeshTest extends MeshContract {
    private TcpServer server;

    @Override
    protected Dialer serve(Hub hub) throws IOException {
        server = TcpServer.start(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), hub);
        return new TcpDialer("127.0.0.1", server.address().getPort());
    }

    @Override
    protected void stopServing() {
        server.close();
    }

    @Test
    void itListensWhereTheLinkIs() throws IOException {
        assertThat(Contact.decode(open().mesh.address()).host().getHostAddress())
                .isEqualTo("127.0.0.1");
    }

    @Test
    void smallLossyPacketsGoByUdpOnceAProbeGotThrough() throws IOException {
        Member a = open();
        Member b = open();
        Set<String> carriers = ConcurrentHashMap.newKeySet();
        b.script = packet -> carriers.add(Thread.currentThread().getName());
        int toB = a.meet(b);
        until(() -> {
            a.send(0, NOTHING, true, toB);
            return carriers.contains("ordo-mesh-udp");
        });
    }

    @Test
    void lossyPacketsGoByTcpWhileNoProbeIsAnswered() throws IOException {
        Member a = open();
        Member b = open();
        Contact real = Contact.decode(b.mesh.address());
        try (DatagramSocket firewall = new DatagramSocket(0, real.host())) {
            Contact walled = new Contact(real.id(), real.host(), real.streamPort(), firewall.getLocalPort(), 0);
            int toB = a.mesh.meet(walled.encode(), "b");
            Frames.upTo(1000).forEach(i -> a.send(i, NOTHING, true, toB));
            b.awaitPackets(1000);
        }
        assertThat(b.inbox.numbers()).isEqualTo(Frames.upTo(1000));
    }

    @Test
    void aThreadThatWaitsReadsABusyConnectionItselfUntilItIsAway() throws Exception {
        Member a = open();
        Link link = connect(SILENT).link();
        Member b = new Member(receiver -> link.openMesh(new MeshOptions(Kind.TCP, "", "", 7, "b"), receiver));
        try {
            AtomicInteger sent = new AtomicInteger();
            AtomicBoolean readHere = new AtomicBoolean();
            Thread waiter = Thread.currentThread();
            int toB = a.meet(b);
            b.script = packet ->
                    readHere.compareAndSet(false, Thread.currentThread().equals(waiter));
            Future<?> traffic = threads.submit(() -> until(() -> {
                a.send(sent.getAndIncrement(), NOTHING, false, toB);
                return readHere.get();
            }));
            assertThat(link.await(readHere::get, TimeUnit.SECONDS.toNanos(30))).isTrue();
            traffic.get();

            a.send(sent.getAndIncrement(), NOTHING, false, toB);
            b.awaitPackets(sent.get());
            assertThat(b.inbox.numbers()).isEqualTo(Frames.upTo(sent.get()));
        } finally {
            b.close();
        }
    }

    @Test
    void aMemberThatHasGoneMakesNoSendFail() throws IOException {
        Member a = open();
        Member b = open();
        int toB = a.meet(b);
        a.send(0, NOTHING, false, toB);
        b.awaitPackets(1);
        b.close();
        until(() -> {
            a.send(1, new byte[70_000], true, toB);
            return a.mesh.dropped() > 0;
        });
    }

    @Test
    void aConnectionThatTheOtherEndClosesIsBrokenAndMeetingAnewMakesAnother() throws IOException {
        Member a = open();
        Member b = open();
        Contact real = Contact.decode(b.mesh.address());
        try (CuttingProxy proxy = new CuttingProxy(real.streamPort())) {
            byte[] address = new Contact(real.id(), real.host(), proxy.port(), real.datagramPort(), 0).encode();
            int first = a.mesh.meet(address, "b");
            a.send(0, NOTHING, false, first);
            b.awaitPackets(1);
            assertThat(a.mesh.isBroken(first)).isFalse();

            proxy.cut(false);
            until(() -> a.mesh.isBroken(first));
            a.mesh.part(first);
            a.send(1, NOTHING, false, a.mesh.meet(address, "b"));
            b.awaitPackets(2);
        }
        assertThat(b.inbox.numbers()).containsExactly(0, 1);
    }

    @Test
    void badOptionsAreNamed() {
        assertThatIOException()
                .isThrownBy(() -> open(new MeshOptions(Kind.TCP, "192.0.2.1", "", 7, "a")))
                .withMessageStartingWith("cannot listen for other federates on \"192.0.2.1\"");
        for (String group : List.of("127.0.0.1:9000", "239.1.2.3", "239.1.2.3:0", "239.1.2.3:99999", "a b")) {
            assertThatIOException()
                    .isThrownBy(() -> Group.parse(group))
                    .withMessageStartingWith('"' + group + "\" is no multicast address with a port");
        }
    }
}
