package org.ordo.lab.puck;

import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;
import org.jspecify.annotations.Nullable;
import org.ordo.api.predictive.Need;
import org.ordo.api.predictive.PredictiveOwnership;

/** The library, on a clock of the player's own that is off from everyone else's. */
final class PredictiveTactic implements Tactic {
    private final PredictiveOwnership predictive;
    private final long skewNs;
    private @Nullable Need need;

    PredictiveTactic(RTIambassador rti, PredictiveOwnership.Strategy strategy, Court court, long skewNs) {
        this.skewNs = skewNs;
        predictive = PredictiveOwnership.builder(rti)
                .strategy(strategy)
                .clock(() -> court.nowNs() + skewNs)
                .marginNs(court.marginNs())
                .build();
    }

    @Override
    public FederateAmbassador callbacks(Player player) {
        return predictive.callbacks(new Senses(player));
    }

    @Override
    public void joined(FederateHandle self) throws RTIexception {
        predictive.start(self);
    }

    @Override
    public void holds(Ball ball) throws RTIexception {
        predictive.share(ball.object(), ball.flight());
    }

    @Override
    public void served(Ball ball, long firstContactNs, long contactNs) throws RTIexception {
        if (contactNs != Long.MAX_VALUE) {
            need = predictive.expect(ball.object(), ball.flight(), contactNs + skewNs);
        }
    }

    @Override
    public void done() {
        if (need != null) {
            need.withdraw();
            need = null;
        }
    }

    @Override
    public boolean take() {
        return need != null && need.isAcquired();
    }

    @Override
    public void evoke(long longestWaitNs) throws RTIexception {
        predictive.evoke(longestWaitNs);
    }
}
