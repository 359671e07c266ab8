package org.ordo.lab.puck;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ordo.api.predictive.Path;

/** Who plays over which links, and who runs for the ball in each round. */
enum Game {
    /** Two players, 10 m apart, hit the ball back and forth. */
    RALLY(false, 100, 100),
    OUTLIERS(true, 12, 12),
    /** One of four serves a new ball, and the other three reach it one after the other. */
    CONTEST(false, 20, 80, 140, 200),
    /** The same, but in every other round the first runner turns away at a random moment. */
    FEINTS(false, 20, 80, 140, 200);

    static final long MS = 1_000_000;
    /** The sum of the auras of ball and player. */
    static final double REACH_METRES = 0.5;

    private static final double BALL_METRES_PER_SECOND = 10;
    private static final double RUNNER_METRES_PER_SECOND = 5;
    private static final long FLIGHT_NS = 1000 * MS;
    private static final long WARNING_NS = 2000 * MS;
    private static final long LEAST_GAP_NS = 10 * MS;
    private static final long MOST_GAP_NS = 100 * MS;
    /** Lets the requests of one contest die down before the next. */
    static final long PAUSE_NS = 1500 * MS;

    private final boolean outliers;

    @SuppressWarnings("ImmutableEnumChecker") // Never changed, and never handed out.
    private final int[] delaysMs;

    /**
     * One player's run for the ball.
     *
     * @param turnsAwayNs {@link Long#MAX_VALUE} for a player who goes through with it
     */
    record Run(int player, Path path, long turnsAwayNs) {
        boolean isFeint() {
            return turnsAwayNs != Long.MAX_VALUE;
        }
    }

    Game(boolean outliers, int... delaysMs) {
        this.outliers = outliers;
        this.delaysMs = delaysMs;
    }

    int players() {
        return delaysMs.length;
    }

    Line line(int player) {
        return new Line(delaysMs[player], outliers);
    }

    /** Whether each hit is the next serve. */
    boolean isRally() {
        return players() == 2;
    }

    static Path ball(Flight flight) {
        return Path.linear(flight.servedNs(), new double[] {0, 0}, new double[] {BALL_METRES_PER_SECOND, 0});
    }

    /** Gives a round's runs in the order in which they reach the ball. Every player works out the same. */
    List<Run> runs(Flight flight, long seed) {
        Path ball = ball(flight);
        if (isRally()) {
            double metres = ball.positionAt(flight.servedNs() + FLIGHT_NS)[0] + REACH_METRES;
            return List.of(new Run(1 - flight.server(), Path.at(metres, 0), Long.MAX_VALUE));
        }
        SplittableRandom random = new SplittableRandom(new SplittableRandom(seed).nextLong() + flight.round());
        List<Integer> waiting = new ArrayList<>(IntStream.range(0, players())
                .filter(player -> player != flight.server())
                .boxed()
                .toList());
        List<Run> runs = new ArrayList<>();
        long contactNs = flight.servedNs() + WARNING_NS;
        while (!waiting.isEmpty()) {
            boolean feint = this == FEINTS && runs.isEmpty() && flight.round() % 2 == 1;
            runs.add(new Run(
                    waiting.remove(random.nextInt(waiting.size())),
                    intercept(ball, contactNs, random.nextDouble(-1, 1)),
                    feint ? random.nextLong(flight.servedNs(), contactNs) : Long.MAX_VALUE));
            contactNs += random.nextLong(LEAST_GAP_NS, MOST_GAP_NS);
        }
        return runs;
    }

    /** Makes the path of a runner who comes at the ball from ahead, at an angle, and touches it at the given time. */
    private static Path intercept(Path ball, long contactNs, double radians) {
        double x = StrictMath.cos(radians);
        double y = StrictMath.sin(radians);
        double[] there = {ball.positionAt(contactNs)[0] + REACH_METRES * x, REACH_METRES * y};
        return Path.linear(
                contactNs, there, new double[] {-RUNNER_METRES_PER_SECOND * x, -RUNNER_METRES_PER_SECOND * y});
    }
}
