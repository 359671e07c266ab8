package org.ordo.net.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ordo.net.link.Frames.number;
import static org.ordo.net.link.Frames.numbered;
import static org.ordo.net.link.Frames.upTo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What every transport promises of sending, waiting and closing. */
public abstract class LinkContract extends TransportFixture {
    @Test
    void keepsOrderWhateverTheUrgency() throws Exception {
        Random urgencies = new Random(1);
        Ends ends = connect((served, frame) -> served.peer().send(frame, urgency(number(frame))));
        for (int i = 0; i < 20_000; i++) {
            ends.link().send(numbered(i, 4 + i % 300), urgency(urgencies.nextInt()));
        }
        ends.awaitFrames(20_000);
        assertThat(ends.inbox().numbers()).isEqualTo(upTo(20_000));
    }

    @ParameterizedTest
    @EnumSource(Urgency.class)
    void framesTravelWithoutFurtherCalls(Urgency urgency) throws Exception {
        Ends ends = connect((served, frame) -> served.peer().send(frame, urgency));
        int sent = 0;
        for (int burst : new int[] {1, 1, 5000, 1, 2, 50, 1}) {
            for (int i = 0; i < burst; i++) {
                ends.link().send(numbered(sent++), urgency);
            }
            int expected = sent;
            until(() -> ends.inbox().count() == expected);
            ends.link().await(() -> false, TimeUnit.MILLISECONDS.toNanos(burst % 3 * 8L));
        }
        assertThat(ends.inbox().numbers()).isEqualTo(upTo(sent));
    }

    @Test
    void manyThreadsSendAndWaitOnOneLink() throws Exception {
        int senders = 6;
        int trips = 500;
        AtomicIntegerArray echoes = new AtomicIntegerArray(senders);
        Inbox counting = new Inbox() {
            @Override
            public synchronized void onFrame(byte[] frame) {
                echoes.compareAndSet(number(frame) / trips, number(frame) % trips, number(frame) % trips + 1);
            }
        };
        Link link = connect(counting, ECHO).link();
        List<Callable<Boolean>> jobs = new ArrayList<>();
        for (int sender : upTo(senders)) {
            jobs.add(() -> IntStream.range(0, trips).allMatch(trip -> {
                link.send(numbered(sender * trips + trip), urgency(sender));
                return link.await(() -> echoes.get(sender) > trip, Long.MAX_VALUE);
            }));
        }
        for (Future<Boolean> job : threads.invokeAll(jobs, PATIENCE_NS, TimeUnit.NANOSECONDS)) {
            assertThat(job.get()).isTrue();
        }
    }

    @Test
    void carriesFramesOfEverySize() throws Exception {
        Ends ends = connect(ECHO);
        List<byte[]> frames = IntStream.of(1, 10, 16_383, 16_384, 65_532, 131_068, 131_069, 16 << 20, 3, 1_000_003)
                .mapToObj(Frames::noise)
                .toList();
        frames.forEach(frame -> ends.link().send(frame, Urgency.BURST));
        until(() -> ends.inbox().count() == frames.size());
        assertThat(Arrays.deepEquals(ends.inbox().frames().toArray(), frames.toArray()))
                .isTrue();
    }

    @Test
    void pollingFindsAFrame() throws Exception {
        Ends ends = connect(ECHO);
        assertThat(ends.link().await(() -> ends.inbox().count() > 0, 0)).isFalse();
        ends.link().send(numbered(0), Urgency.BURST);
        until(() -> ends.link().await(() -> ends.inbox().count() > 0, 0));
    }

    @Test
    void waitingLastsItsTimeoutWithoutSpinning() throws Exception {
        Link link = connect(SILENT).link();
        AtomicInteger tests = new AtomicInteger();
        long startNs = link.nowNs();
        assertThat(link.await(() -> tests.incrementAndGet() < 0, 30_500_000)).isFalse();
        assertThat(link.nowNs() - startNs).isGreaterThanOrEqualTo(30_500_000);
        assertThat(tests.get()).isLessThan(20);
    }

    @Test
    void aWaitEndsAtItsTimeoutWhenABusyLinkFallsSilent() throws Exception {
        AtomicInteger echoes = new AtomicInteger();
        Inbox counting = new Inbox() {
            @Override
            public synchronized void onFrame(byte[] frame) {
                echoes.incrementAndGet();
            }
        };
        Link link = connect(counting, ECHO).link();
        for (long timeoutMs : List.of(1, 10, 12, 25, 100)) {
            for (int trip : upTo(20)) {
                int before = echoes.get();
                link.send(numbered(trip), Urgency.NOW);
                assertThat(link.await(() -> echoes.get() > before, PATIENCE_NS)).isTrue();
            }
            long timeoutNs = TimeUnit.MILLISECONDS.toNanos(timeoutMs);
            long startNs = link.nowNs();
            assertThat(threads.submit(() -> link.await(() -> false, timeoutNs)).get(PATIENCE_NS, TimeUnit.NANOSECONDS))
                    .isFalse();
            assertThat(link.nowNs() - startNs).isGreaterThanOrEqualTo(timeoutNs);
        }
    }

    @Test
    void aSignalWakesEveryWaiter() throws Exception {
        Link link = connect(SILENT).link();
        AtomicBoolean changed = new AtomicBoolean();
        List<Future<Boolean>> waiters = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            AtomicInteger tests = new AtomicInteger();
            waiters.add(threads.submit(
                    () -> link.await(() -> changed.get() || tests.incrementAndGet() < 0, Long.MAX_VALUE)));
            until(() -> tests.get() >= 2);
        }
        changed.set(true);
        link.signal();
        for (Future<Boolean> waiter : waiters) {
            assertThat(waiter.get(PATIENCE_NS, TimeUnit.NANOSECONDS)).isTrue();
        }
    }

    @Test
    void anInterruptEndsTheWaitAndLeavesTheLinkOpen() throws Exception {
        Ends ends = connect(ECHO);
        AtomicInteger tests = new AtomicInteger();
        List<Boolean> seen = new ArrayList<>();
        Thread federate = new Thread(() -> {
            seen.add(ends.link().await(() -> tests.incrementAndGet() < 0, Long.MAX_VALUE));
            ends.link().send(numbered(0, 1 << 20), Urgency.NOW);
            seen.add(ends.link().await(() -> false, 0));
            seen.add(ends.link().await(() -> false, Long.MAX_VALUE));
            seen.add(Thread.currentThread().isInterrupted());
        });
        federate.start();
        until(() -> tests.get() >= 2);
        federate.interrupt();
        federate.join();
        assertThat(seen).containsExactly(false, false, false, true);
        ends.link().send(numbered(1), Urgency.NOW);
        ends.awaitFrames(2);
        assertThat(ends.inbox().isClosed()).isFalse();
    }

    @Test
    void theFederateClosesAfterItsLastFrameEvenWhenInterrupted() throws Exception {
        Ends ends = connect(ECHO);
        upTo(2000).forEach(i -> ends.link().send(numbered(i, 5000), Urgency.LATER));
        Thread.currentThread().interrupt();
        ends.link().close();
        assertThat(Thread.interrupted()).isTrue();
        assertThat(ends.inbox().isClosed()).isTrue();
        ends.link().send(numbered(2000), Urgency.NOW);
        ends.link().close();
        ends.awaitClosing();
        assertThat(ends.served().numbers()).isEqualTo(upTo(2000));
    }

    @Test
    void theExecutiveClosesAfterItsLastFrameWhileTheFederateStillSends() throws Exception {
        AtomicBoolean heardWithinTheCall = new AtomicBoolean();
        Ends ends = connect((served, frame) -> {
            upTo(2000).forEach(i -> served.peer().send(numbered(i, 5000), Urgency.LATER));
            served.peer().close();
            heardWithinTheCall.set(served.isClosed());
            served.peer().send(numbered(2000), Urgency.NOW);
        });
        Future<Boolean> waiter = threads.submit(() -> ends.link().await(ends.inbox()::isClosed, Long.MAX_VALUE));
        upTo(2000).forEach(i -> ends.link().send(numbered(i, 1000), Urgency.NOW));
        assertThat(waiter.get(PATIENCE_NS, TimeUnit.NANOSECONDS)).isTrue();
        ends.awaitClosing();
        assertThat(ends.inbox().numbers()).isEqualTo(upTo(2000));
        assertThat(ends.served().numbers()).containsExactly(0);
        assertThat(heardWithinTheCall).isFalse();
    }

    @Test
    void aFederateThatFailsOnAFrameLosesOnlyItsOwnLink() throws Exception {
        Inbox failing = new Inbox() {
            @Override
            public synchronized void onFrame(byte[] frame) {
                throw new IllegalStateException("on purpose");
            }
        };
        Ends faulty = connect(failing, ECHO);
        Ends sound = connect(ECHO);
        faulty.link().send(numbered(0), Urgency.NOW);
        faulty.awaitClosing();
        assertThat(failing.cause()).contains("on purpose");
        sound.link().send(numbered(0), Urgency.NOW);
        until(() -> sound.inbox().count() == 1);
    }
}
