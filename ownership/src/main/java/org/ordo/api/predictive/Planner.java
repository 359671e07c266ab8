package org.ordo.api.predictive;

import org.ordo.api.predictive.PredictiveOwnership.Strategy;
import org.ordo.api.predictive.Want.Way;

/** Decides how a need is asked for, and how early. */
final class Planner {
    /** A smaller change of a prediction is not passed on, so hand-overs aim this much early. */
    static final long RESOLUTION_NS = 1_000_000;

    /** The weight of the latest need in the share of contested ones. */
    private static final double CONTENTION_WEIGHT = 0.1;

    private static final double LOW_CONTENTION = 0.05;
    private static final long EQUAL_LINKS_NS = 2_000_000;
    /** The executive hands over up to 50 ms early, and a bid has to be there before that. */
    private static final long ARBITRATION_LEAD_NS = 100_000_000;

    private static final double LEAST_EAGERNESS = 1.1;
    private static final double MOST_EAGERNESS = 4;

    private final Strategy strategy;
    private final long marginNs;
    private final Peers peers;
    private final Samples pulls = new Samples();
    /** Starts high, since a needless queue costs less than an unfair pull. */
    private double contention = 1;

    private boolean contested;
    private double eagerness = LEAST_EAGERNESS;

    Planner(Strategy strategy, long marginNs, Peers peers) {
        this.strategy = strategy;
        this.marginNs = marginNs;
        this.peers = peers;
    }

    Strategy strategy() {
        return strategy;
    }

    /** Chooses for a need that has just come into sight. */
    Way choose(long warningNs) {
        contention += CONTENTION_WEIGHT * ((contested ? 1 : 0) - contention);
        contested = false;
        return switch (strategy) {
            case PREDICTIVE_PULL -> Way.PULL;
            case PULL_PUSH -> Way.QUEUE;
            case ARBITRATED -> Way.BID;
            case ADAPTIVE -> {
                // Over equal links, requests arrive in the order of their needs. A queue needs time to fill.
                boolean rivals = peers.count() > 1 && contention > LOW_CONTENTION;
                boolean queue = rivals && peers.spreadNs() > EQUAL_LINKS_NS && warningNs > peers.longestPathNs();
                yield queue ? Way.QUEUE : Way.PULL;
            }
        };
    }

    /** Gives how long before its time a need is asked for. */
    long leadNs(Way way) {
        // A queued request has to reach the custodian before that starts to hand over to the farthest rival.
        return marginNs
                + switch (way) {
                    case PULL -> pullNs();
                    case QUEUE -> eager(4 * peers.longestPathNs() + peers.longestServiceNs() + slackNs(3));
                    case BID -> eager(peers.longestServiceNs() + ARBITRATION_LEAD_NS + slackNs(1));
                };
    }

    /** Gives what to allow beyond the usual time of some trips. */
    long slackNs(int trips) {
        return marginNs + RESOLUTION_NS + 2L * trips * peers.jitterNs();
    }

    void pulled(long tookNs) {
        pulls.add(tookNs);
    }

    void sawContest() {
        contested = true;
    }

    /** A need that nobody outbid was met late: ask earlier. */
    void cameLate() {
        adapt(1.25);
    }

    void cameInTime() {
        adapt(0.98);
    }

    /** A need won, and then had to give way to an earlier one: ask later. */
    void cameUndeserved() {
        adapt(0.8);
    }

    private long pullNs() {
        if (!pulls.isEmpty()) {
            return pulls.usualNs() + 2 * pulls.deviationNs();
        }
        // Asking at once would jump the line that the adaptive strategy relies on.
        return strategy == Strategy.ADAPTIVE && peers.count() > 1 ? 2 * peers.longestPathNs() : Timeline.HORIZON_NS;
    }

    private long eager(long leadNs) {
        return Math.round(eagerness * (double) leadNs);
    }

    private void adapt(double factor) {
        eagerness = Math.min(MOST_EAGERNESS, Math.max(LEAST_EAGERNESS, eagerness * factor));
    }
}
