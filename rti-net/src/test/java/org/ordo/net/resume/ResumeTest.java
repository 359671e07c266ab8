package org.ordo.net.resume;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ordo.net.link.Frames.upTo;
import static org.ordo.net.resume.Pair.MS;
import static org.ordo.net.resume.Pair.NEVER;
import static org.ordo.net.resume.Pair.SECOND;
import static org.ordo.net.resume.Pair.frame;
import static org.ordo.net.resume.Pair.numbers;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordo.net.link.Inbox;
import org.ordo.net.link.Urgency;
import org.ordo.net.virtual.Delay;
import org.ordo.net.virtual.VirtualLink;
import org.ordo.net.wire.Frames;
import org.ordo.net.wire.MalformedFrameException;

class ResumeTest {
    private static final List<Urgency> URGENCIES = List.of(Urgency.values());

    @Test
    void cutsAtAnyMomentLoseDoubleAndReorderNothing() throws IOException {
        long resumes = 0;
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            Pair pair = new Pair(seed, Patience.DEFAULT);
            pair.script = frame -> {
                pair.peer.send(frame, URGENCIES.get(random.nextInt(4)));
                if (random.nextInt(10) == 0) {
                    pair.peer.moveTo(pair.lanes.get(), () -> {});
                }
            };
            for (int i = 0; i < 100; i++) {
                pair.link.send(frame(i, random.nextInt(8) == 0 ? 50_000 : 8), URGENCIES.get(random.nextInt(4)));
                if (random.nextInt(12) == 0) {
                    pair.connection().cut(random.nextBoolean() ? NEVER : random.nextLong(30 * MS), random.nextLong(MS));
                } else if (random.nextInt(20) == 0) {
                    pair.connection().stall(random.nextLong(40 * MS));
                }
                pair.network.sleep(random.nextLong(6 * MS));
            }
            assertThat(pair.link.await(() -> pair.federate.count() >= 100, SECOND))
                    .as("seed %d", seed)
                    .isTrue();
            pair.network.sleep(100 * SECOND);
            assertThat(numbers(pair.federate)).as("seed %d", seed).isEqualTo(upTo(100));
            assertBothOpen(pair);
            resumes += pair.count(Word.RESUMED);
        }
        assertThat(resumes).isGreaterThan(500);
    }

    @Test
    void anOutageWithinTheWindowIsRiddenOut() throws IOException {
        Pair pair = new Pair();
        pair.exchange(0);
        pair.cutFor(4700 * MS);
        pair.network.sleep(SECOND);
        pair.exchange(1);
        pair.network.sleep(10 * SECOND);
        assertBothOpen(pair);
        assertThat(numbers(pair.federate)).isEqualTo(numbers(pair.executive)).containsExactly(0, 1);
    }

    @Test
    void afterTheWindowBothEndsHearOfTheLoss() throws IOException {
        Pair pair = new Pair();
        pair.cutFor(NEVER);
        pair.network.sleep(4999 * MS);
        assertBothOpen(pair);
        assertThat(pair.link.await(pair.federate::isClosed, 2 * MS)).isTrue();
        pair.network.sleep(100 * SECOND);
        assertBothEnded(pair, "the link was cut, and it did not resume within 5 s");
        assertThat(pair.federate.cause()).contains("Connection refused");
        assertThat(pair.exit).isNull();
    }

    @Test
    void withoutAWindowACutIsALoss() throws IOException {
        Pair pair = new Pair(1, new Patience(0, 0));
        pair.cutFor(0);
        pair.network.sleep(1);
        assertBothEnded(pair, "the link was cut");
    }

    @Test
    void bestEffortFramesAreDroppedAndCountedDuringAnOutage() throws IOException {
        byte[] lossy = {6, 32};
        assertThat(Frames.isLossy(lossy)).isTrue();
        Pair pair = new Pair();
        pair.link.send(lossy, Urgency.LOSSY);
        pair.peer.send(lossy, Urgency.LOSSY);
        pair.network.sleep(SECOND);
        pair.cutFor(SECOND);
        pair.network.sleep(MS);
        pair.link.send(lossy, Urgency.LOSSY);
        pair.peer.send(lossy, Urgency.LOSSY);
        pair.exchange(7);
        pair.network.sleep(100 * SECOND);
        assertThat(pair.federate.frames()).containsExactly(lossy, frame(7, 8));
        assertThat(pair.executive.frames()).containsExactly(lossy, frame(7, 8));
        assertThat(List.of(pair.link.dropped(), pair.peer.dropped())).containsOnly(1L);
    }

    @Test
    void aPathThatDiesWithoutAWordIsFoundByThePings() throws IOException {
        Pair pair = new Pair();
        pair.connection().cut(NEVER, NEVER);
        pair.exchange(0);
        pair.network.sleep(31 * SECOND);
        assertThat(numbers(pair.federate)).isEqualTo(numbers(pair.executive)).containsExactly(0);
        assertBothOpen(pair);
    }

    @Test
    void aLinkIsWatchedFromItsWelcomeOnThoughTheDiallingThreadIsHeldUp() throws IOException {
        Pair pair = new Pair(1, Patience.DEFAULT, dialling -> {
            dialling.network.sleep(SECOND);
            dialling.connection().cut(NEVER, NEVER);
            dialling.network.sleep(100 * SECOND);
        });
        pair.exchange(0);
        pair.network.sleep(SECOND);
        assertBothOpen(pair);
        assertThat(numbers(pair.federate)).isEqualTo(numbers(pair.executive)).containsExactly(0);
        assertThat(pair.connections).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(longs = {20_100, 24_000, 29_900})
    void silenceIsBorneUpToTheLimitAndNoLonger(long startMs) throws IOException {
        Pair pair = new Pair();
        pair.network.sleep(startMs * MS - pair.network.nowNs());
        pair.refusedUntilNs = NEVER;
        pair.connection().cut(NEVER, NEVER);
        pair.network.sleep(60 * SECOND);
        assertBothOpen(pair);
        pair.network.sleep(21 * SECOND);
        assertThat(pair.executive.cause()).isEqualTo("the executive heard nothing from this federate for 60 s");
        assertThat(pair.federate.cause()).startsWith("the executive fell silent");
    }

    @Test
    void withoutALimitSilenceIsBorneForHours() throws IOException {
        Pair pair = new Pair(1, new Patience(5 * SECOND, 0));
        pair.refusedUntilNs = 7200 * SECOND;
        pair.connection().cut(NEVER, NEVER);
        pair.exchange(0);
        pair.network.sleep(7210 * SECOND);
        assertBothOpen(pair);
        assertThat(numbers(pair.federate)).isEqualTo(numbers(pair.executive)).containsExactly(0);
    }

    @Test
    void anAttemptThatGetsNoAnswerMakesWayForAnother() throws IOException {
        Pair pair = new Pair();
        pair.connection().cut(NEVER, NEVER);
        while (pair.connections.size() == 1) {
            pair.network.sleep(MS / 10);
        }
        pair.connection().cut(NEVER, NEVER);
        pair.exchange(0);
        pair.network.sleep(6 * SECOND);
        assertThat(numbers(pair.federate)).isEqualTo(numbers(pair.executive)).containsExactly(0);
    }

    @Test
    void acknowledgementsAreRareAndBoundWhatIsKept() throws IOException {
        Pair pair = new Pair();
        for (int i = 0; i < 20_000; i++) {
            pair.peer.send(frame(i, 1000), Urgency.BURST);
            pair.network.sleep(MS / 20);
        }
        pair.network.sleep(SECOND);
        assertBothOpen(pair);
        assertThat(pair.federate.count()).isEqualTo(20_000);
        assertThat(pair.count(Word.ACK)).isBetween(15L, 25L);
    }

    @Test
    void anIdleLinkCostsAPingAndItsAnswerInTenSeconds() throws IOException {
        Pair pair = new Pair();
        pair.wire.clear();
        pair.network.sleep(1005 * SECOND);
        assertThat(pair.wire).hasSize(200);
        assertThat(pair.connections).hasSize(1);
    }

    @Test
    void aFederateThatAcknowledgesNothingIsLostBeforeMemoryIs() throws IOException {
        Pair pair = new Pair();
        pair.connection().stall(SECOND);
        upTo(50).forEach(i -> pair.peer.send(frame(i, 100_000), Urgency.BURST));
        pair.network.sleep(2 * SECOND);
        assertBothEnded(pair, "keeps at most " + Pair.MOST_KEPT_BYTES);
    }

    @Test
    void aFrameThatBreaksEveryConnectionEndsTheLink() throws IOException {
        Pair pair = new Pair();
        pair.link.send(frame(0, 8), Urgency.NOW);
        for (int i = 0; i < 100 && !pair.federate.isClosed(); i++) {
            long resumes = pair.count(Word.RESUMED);
            pair.connection().cut(0, 0);
            pair.link.await(() -> pair.count(Word.RESUMED) > resumes, SECOND);
            pair.link.await(() -> false, 1);
        }
        pair.network.sleep(10 * SECOND);
        assertThat(pair.federate.cause()).contains("again and again");
        assertThat(pair.executive.keptToTheContract()).isTrue();
    }

    @Test
    void closingIsNoCut() throws IOException {
        Pair byFederate = new Pair();
        byFederate.link.send(frame(0, 8), Urgency.LATER);
        byFederate.link.close();
        byFederate.network.sleep(20 * MS);
        assertBothEnded(byFederate, "the federate closed the connection");
        assertThat(numbers(byFederate.executive)).containsExactly(0);

        Pair byExecutive = new Pair();
        byExecutive.peer.send(frame(0, 8), Urgency.LATER);
        byExecutive.hub.stop("the executive is stopping");
        byExecutive.peer.send(frame(1, 8), Urgency.NOW);
        byExecutive.network.sleep(20 * MS);
        assertBothEnded(byExecutive, "the executive is stopping");
        assertThat(numbers(byExecutive.federate)).containsExactly(0);
    }

    @Test
    void closingDuringAnOutageEndsTheDialling() throws IOException {
        Pair pair = new Pair();
        pair.cutFor(SECOND);
        pair.network.sleep(MS);
        pair.link.close();
        assertThat(pair.federate.isClosed()).isTrue();
        pair.network.sleep(10 * SECOND);
        assertThat(pair.connections).hasSize(1);
        assertBothEnded(pair, "the");
    }

    @Test
    void aJvmThatExitsIsNotWaitedFor() throws IOException {
        Pair pair = new Pair();
        pair.exit.run();
        pair.network.sleep(SECOND);
        assertBothOpen(pair);
        pair.cutFor(NEVER);
        pair.network.sleep(MS);
        assertThat(pair.executive.cause()).isEqualTo("its process has ended");
    }

    @Test
    void aRestartedExecutiveSaysSoAtOnce() throws IOException {
        Pair pair = new Pair();
        pair.restart(Patience.DEFAULT);
        pair.cutFor(0);
        pair.network.sleep(20 * MS);
        assertThat(pair.federate.cause()).contains("no longer knows this federate");
    }

    @Test
    void aWrongTokenOrAnOldAttemptLeavesTheLinkAlone() throws IOException {
        Pair pair = new Pair();
        Token token = Token.of(pair.wire.get(1));
        pair.cutFor(0);
        pair.network.sleep(SECOND);
        for (byte[] claim : List.of(
                Word.RESUME.with(token.high(), token.low() + 1, 9, 0),
                Word.RESUME.with(token.high() + 1, token.low(), 9, 0),
                Word.RESUME.with(token.high(), token.low(), 1, 0))) {
            Inbox stranger = new Inbox();
            VirtualLink connection = pair.network.connect(pair.hub, Delay.fixed(MS), Delay.fixed(MS), stranger);
            connection.send(claim, Urgency.NOW);
            connection.send(frame(9, 8), Urgency.NOW);
            pair.network.sleep(SECOND);
            assertThat(stranger.isClosed()).isTrue();
            assertThat(stranger.frames())
                    .filteredOn(frame -> Word.of(frame) != Word.BYE)
                    .isEmpty();
        }
        pair.exchange(0);
        pair.network.sleep(SECOND);
        assertThat(numbers(pair.executive)).containsExactly(0);
        assertThat(pair.connections).hasSize(2);
        assertThat(Token.of(new Pair().wire.get(1))).isNotEqualTo(token);
    }

    @Test
    void aWordThatCannotBeEndsTheLink() throws IOException {
        for (byte[] wrong : List.of(Word.ACK.with(1), Word.ACK.with(-1), Word.HELLO.with(0, 0), new byte[] {0x74, 0})) {
            Pair up = new Pair();
            up.connection().send(wrong, Urgency.NOW);
            assertThatThrownBy(() -> up.network.sleep(SECOND)).isInstanceOf(MalformedFrameException.class);

            Pair down = new Pair();
            down.deliverToFederate(wrong);
            down.network.sleep(SECOND);
            assertBothEnded(down, "the federate failed on a frame");
            assertThat(down.federate.frames()).isEmpty();
        }
    }

    private static void assertBothOpen(Pair pair) {
        assertThat(List.of(pair.federate, pair.executive)).noneMatch(Inbox::isClosed);
    }

    private static void assertBothEnded(Pair pair, String cause) {
        for (Inbox end : List.of(pair.federate, pair.executive)) {
            assertThat(end.keptToTheContract()).isTrue();
            assertThat(end.cause()).contains(cause);
        }
    }
}
