package org.ordo.api.predictive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class PathTest {
    private static final long SECOND = 1_000_000_000;

    @Test
    void aurasMeetBeforeTheBodiesDo() {
        Path ball = Path.linear(5 * SECOND, of(0), of(10));
        assertThat(ball.collisionNs(Path.at(10.5), 0.5, 5 * SECOND)).hasValue(6 * SECOND);
        assertThat(ball.collisionNs(Path.at(10), 0, 5 * SECOND)).hasValue(6 * SECOND);
    }

    @Test
    void anOverlapIsNowAndAMissIsNever() {
        Path ball = Path.linear(0, of(0, 0), of(10, 0));
        assertThat(ball.collisionNs(Path.at(10, 0), 1, SECOND)).hasValue(SECOND);
        assertThat(ball.collisionNs(Path.at(10, 0), 1, 2 * SECOND)).isEmpty();
        assertThat(ball.collisionNs(Path.at(10, 1.001), 1, 0)).isEmpty();
        assertThat(ball.collisionNs(Path.linear(0, of(5, 0), of(10, 0)), 1, 0)).isEmpty();
        assertThat(ball.collisionNs(Path.at(10, 1), 1, 0).orElseThrow()).isCloseTo(SECOND, within(100L));
    }

    @Test
    void aThrownBallIsCaughtOnItsWayDown() {
        Path ball = Path.accelerated(0, of(0, 0, 0), of(3, 4, 10), of(0, 0, -10));
        assertThat(ball.collisionNs(Path.at(6, 8, 0), 0, 0).orElseThrow()).isCloseTo(2 * SECOND, within(1L));
    }

    @Test
    void aQueuedPathBouncesOffTheWall() {
        Path straight = Path.linear(-SECOND, of(0, 0), of(5, 5));
        Path bouncing = straight.then(Path.linear(0, of(5, 5), of(5, -5)));
        assertThat(straight.collisionNs(Path.at(10, 0), 0, -SECOND)).isEmpty();
        assertThat(Path.at(10, 0).collisionNs(bouncing, 0, -SECOND)).hasValue(SECOND);
        assertThat(bouncing.collisionNs(Path.at(10, 10), 1, -SECOND)).isEmpty();
        assertThat(bouncing.positionAt(2 * SECOND)).containsExactly(15, -5, 0);
    }

    @Test
    void randomPathsMeetWhenSteppingFirstFindsThemInReach() {
        SplittableRandom random = new SplittableRandom(1);
        long stepNs = SECOND / 100;
        int meetings = 0;
        for (int i = 0; i < 300; i++) {
            Path one = anyPath(random, 0).then(anyPath(random, 2 * SECOND));
            Path other = anyPath(random, 0);
            long foundNs = one.collisionNs(other, 4, 0).orElse(Long.MAX_VALUE);
            for (long ns = 0; ns < Math.min(foundNs, 5 * SECOND); ns += stepNs) {
                assertThat(distance(one, other, ns)).isGreaterThan(4);
            }
            if (foundNs != Long.MAX_VALUE) {
                assertThat(distance(one, other, foundNs)).isLessThan(4.000001);
                meetings++;
            }
        }
        assertThat(meetings).isBetween(50, 250);
    }

    @Test
    void badCoordinatesAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Path.at(1, 2, 3, 4))
                .withMessageContaining("one to three");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Path.at(Double.NaN))
                .withMessageContaining("NaN");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Path.linear(0, of(1), of(1, 2)))
                .withMessageContaining("equally many");
        assertThatIllegalArgumentException().isThrownBy(() -> Path.at(0).collisionNs(Path.at(1), -1, 0));
    }

    private static Path anyPath(SplittableRandom random, long startNs) {
        return Path.accelerated(
                startNs,
                random.doubles(3, -5, 5).toArray(),
                random.doubles(3, -5, 5).toArray(),
                random.doubles(3, -3, 3).toArray());
    }

    private static double distance(Path one, Path other, long timeNs) {
        double[] here = one.positionAt(timeNs);
        double[] there = other.positionAt(timeNs);
        return Math.hypot(Math.hypot(here[0] - there[0], here[1] - there[1]), here[2] - there[2]);
    }

    private static double[] of(double... coordinates) {
        return coordinates;
    }
}
