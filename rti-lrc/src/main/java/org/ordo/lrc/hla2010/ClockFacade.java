package org.ordo.lrc.hla2010;

import hla.rti1516e.LogicalTime;
import org.jspecify.annotations.Nullable;
import org.ordo.api.ClockTuning;
import org.ordo.api.RealTime;
import org.ordo.lrc.clock.Clocks;

/** Ordo's services for real time and clock tuning. */
interface ClockFacade extends Facade, RealTime, ClockTuning {
    @Override
    default void setScaleFactor(double factor) {
        clocks().wall().setScale(factor);
    }

    @Override
    default double getScaleFactor() {
        return clocks().wall().scale();
    }

    @Override
    default void setPacing(@Nullable Pacing pacing) {
        if (pacing == null) {
            throw new IllegalArgumentException("The pacing is null.");
        }
        clocks().wall().setPacing(pacing);
    }

    @Override
    default Pacing getPacing() {
        return clocks().wall().pacing();
    }

    @Override
    default void pauseClock() {
        clocks().wall().setPaused(true);
    }

    @Override
    default void resumeClock() {
        clocks().wall().setPaused(false);
    }

    @Override
    default boolean isClockPaused() {
        return clocks().wall().isPaused();
    }

    @Override
    default LogicalTime<?, ?> queryWallClockTime() {
        return times().time(clocks().wall().read().encode());
    }

    @Override
    default LogicalTime<?, ?> queryCurrentTime() {
        return times().time(clocks().wall()
                .currentTime(federate().timing().clock().time())
                .encode());
    }

    @Override
    default Deadlines queryDeadlines() {
        return clocks().wall().deadlines();
    }

    @Override
    default long readDeviatedClockNs() {
        return clocks().tuned().readNs();
    }

    @Override
    default long queryDeviationNs() {
        return clocks().tuned().deviationNs();
    }

    @Override
    default long queryLastEventDueNs() {
        return clocks().tuned().lastDueNs();
    }

    @Override
    default Consistency queryConsistency() {
        return clocks().tuned().consistency();
    }

    @Override
    default Consistency queryFederationConsistency() {
        return clocks().tuned().federationConsistency();
    }

    private Clocks clocks() {
        return federate().uplink().clocks();
    }
}
