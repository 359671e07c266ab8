package org.ordo.net.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.ordo.net.link.MeshOptions.Kind;

/** What the mesh of every link in real time promises. */
public abstract class MeshContract extends TransportFixture {
    protected static final byte[] NOTHING = {};
    private final List<Member> members = new ArrayList<>();

    @AfterEach
    void closeMeshesAndTheirThreads() {
        members.forEach(Member::close);
        until(() -> Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().matches("ordo-(mesh|timer).*")));
    }

    protected Member open(MeshOptions options) throws IOException {
        Link link = connect(SILENT).link();
        Member member = new Member(receiver -> link.openMesh(options, receiver));
        members.add(member);
        return member;
    }

    protected Member open() throws IOException {
        return open(new MeshOptions(Kind.TCP, "", "", 7, "member"));
    }

    @Test
    void eachStationGetsItsOwnHeadAndTheBody() throws IOException {
        Member a = open();
        Member b = open();
        Member c = open();
        a.mesh.send(new int[] {a.meet(b), a.meet(c)}, new byte[][] {{1}, {}}, new byte[] {8, 9}, false);
        b.awaitPackets(1);
        c.awaitPackets(1);
        assertThat(b.inbox.frames()).containsExactly(new byte[] {1, 8, 9});
        assertThat(c.inbox.frames()).containsExactly(new byte[] {8, 9});
    }

    @Test
    void packetsOfAllSizesArriveWholeAndInOrderWhenBothStartAtOnce() throws Exception {
        Member a = open();
        Member b = open();
        byte[] huge = Frames.noise(20 << 20);
        int toA = b.meet(a);
        int toB = a.meet(b);
        Future<?> other = threads.submit(() -> Frames.upTo(20_000).forEach(i -> b.send(i, NOTHING, false, toA)));
        Frames.upTo(5000).forEach(i -> a.send(i, i == 1000 ? huge : new byte[i % 700], false, toB));
        other.get();
        a.awaitPackets(20_000);
        b.awaitPackets(5000);
        assertThat(a.inbox.numbers()).isEqualTo(Frames.upTo(20_000));
        assertThat(b.inbox.numbers()).isEqualTo(Frames.upTo(5000));
        byte[] got = b.inbox.frames().get(1000);
        assertThat(Arrays.equals(got, Integer.BYTES, got.length, huge, 0, huge.length))
                .isTrue();
    }

    @Test
    void aReceiverMayAnswerUnderTheLockThatItsSendersHold() throws IOException {
        Member a = open();
        Member b = open();
        int toA = b.meet(a);
        int toB = a.meet(b);
        ReentrantLock lock = new ReentrantLock();
        AtomicBoolean reentered = new AtomicBoolean();
        BiConsumer<Member, Integer> send = (member, number) -> {
            reentered.compareAndSet(false, lock.isHeldByCurrentThread());
            lock.lock();
            try {
                member.send(number, NOTHING, false, member == a ? toB : toA);
            } finally {
                lock.unlock();
            }
        };
        b.script = packet -> send.accept(b, Frames.number(packet));
        Frames.upTo(2000).forEach(i -> send.accept(a, i));
        a.awaitPackets(2000);
        assertThat(a.inbox.numbers()).isEqualTo(Frames.upTo(2000));
        assertThat(reentered).isFalse();
    }

    @Test
    void aPausedMemberHoldsUpNobodyAndLosesOnlyLossyPackets() throws IOException {
        Member a = open();
        Member paused = open();
        Member lively = open();
        Semaphore resume = new Semaphore(0);
        paused.script = packet -> resume.acquireUninterruptibly();
        int toPaused = a.meet(paused);
        int toLively = a.meet(lively);
        byte[] body = new byte[100_000];
        Frames.upTo(300).forEach(i -> a.send(i, body, false, toPaused, toLively));
        Frames.upTo(10).forEach(i -> a.send(-1, body, true, toPaused));
        lively.awaitPackets(300);
        resume.release(1000);
        assertThat(a.mesh.dropped()).isEqualTo(10);
        paused.awaitPackets(300);
        assertThat(paused.inbox.numbers()).isEqualTo(Frames.upTo(300));
    }

    @Test
    void lossyPacketsOfAnySizeArriveWithoutPressure() throws IOException {
        Member a = open();
        Member b = open();
        int toB = a.meet(b);
        for (int i = 0; i < 20; i++) {
            a.send(i, new byte[i % 2 == 0 ? 10 : 300_000], true, toB);
            b.awaitPackets(i + 1);
        }
        assertThat(b.inbox.numbers()).isEqualTo(Frames.upTo(20));
        assertThat(a.mesh.dropped() + b.mesh.dropped()).isZero();
    }

    @Test
    void strangersTheDepartedAndTheUnreachableGetNothing() throws IOException {
        Member a = open();
        Member stranger = open(new MeshOptions(Kind.TCP, "", "", 8, "stranger"));
        Member parted = open();
        Member friend = open();
        int toParted = a.meet(parted);
        a.mesh.part(toParted);
        int[] stations = {
            a.meet(stranger),
            toParted,
            a.mesh.meet(NOTHING, "none"),
            a.mesh.meet(new byte[] {1, 2}, "bad"),
            a.meet(friend)
        };
        for (int i = 0; i < 20; i++) {
            a.send(i, NOTHING, i % 2 == 0, stations);
            friend.awaitPackets(i + 1);
        }
        assertThat(stranger.inbox.count() + parted.inbox.count()).isZero();
    }

    @Test
    void aMeshOfNoKindHasNoAddressAndRunsTasksUntilItIsClosed() throws IOException {
        Member none = open(new MeshOptions(Kind.NONE, "", "", 7, "none"));
        List<Integer> ran = new CopyOnWriteArrayList<>();
        none.mesh.schedule(0, () -> {
            none.mesh.schedule(0, () -> ran.add(2));
            none.close();
            ran.add(1);
        });
        until(() -> !ran.isEmpty());
        closeMeshesAndTheirThreads();
        assertThat(ran).containsExactly(1);
        assertThat(none.mesh.address()).isEmpty();
    }
}
