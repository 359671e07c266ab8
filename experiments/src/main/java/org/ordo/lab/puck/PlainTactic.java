package org.ordo.lab.puck;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The standard's services with no prediction. To pull, a player asks as it touches the ball. To push, the owner
 * divests unconditionally at the first touch, and a player takes the offer once it has touched the ball itself.
 */
final class PlainTactic implements Tactic {
    private static final long NEVER = Long.MAX_VALUE;

    private final RTIambassador rti;
    private final LongSupplier clockNs;
    private final boolean push;
    private @Nullable Ball ball;
    private long askNs = NEVER;
    private long divestNs = NEVER;
    private boolean owns;
    private boolean holding;
    private boolean offered;
    private boolean requested;

    PlainTactic(RTIambassador rti, LongSupplier clockNs, boolean push) {
        this.rti = rti;
        this.clockNs = clockNs;
        this.push = push;
    }

    @Override
    public FederateAmbassador callbacks(Player player) {
        return new Senses(player) {
            @Override
            public void attributeOwnershipAcquisitionNotification(
                    ObjectInstanceHandle object, AttributeHandleSet attributes, byte[] tag) {
                super.attributeOwnershipAcquisitionNotification(object, attributes, tag);
                owns = true;
            }

            @Override
            public void requestAttributeOwnershipRelease(
                    ObjectInstanceHandle object, AttributeHandleSet attributes, byte[] tag) {
                requested = true;
            }

            @Override
            public void requestAttributeOwnershipAssumption(
                    ObjectInstanceHandle object, AttributeHandleSet attributes, byte[] tag) {
                offered = true;
            }

            @Override
            public void removeObjectInstance(
                    ObjectInstanceHandle object, byte[] tag, OrderType order, SupplementalRemoveInfo info) {
                if (ball != null && ball.object().equals(object)) {
                    ball = null;
                }
            }
        };
    }

    @Override
    public void joined(FederateHandle self) {}

    @Override
    public void holds(Ball registered) {
        ball = registered;
        owns = true;
    }

    @Override
    public void served(Ball inPlay, long firstContactNs, long contactNs) {
        owns &= inPlay.equals(ball);
        ball = inPlay;
        askNs = contactNs;
        offered = false;
        divestNs = push && owns ? firstContactNs : NEVER;
    }

    @Override
    public void done() {
        askNs = NEVER;
        holding = false;
    }

    @Override
    public boolean take() {
        holding = owns;
        return owns;
    }

    @Override
    public void evoke(long longestWaitNs) throws RTIexception {
        long dueNs = Math.min(divestNs, push && !offered ? NEVER : askNs);
        long waitNs = ball != null && act(ball) ? 0 : Math.min(longestWaitNs, dueNs - clockNs.getAsLong());
        if (rti.evokeCallback(waitNs <= 0 ? 0 : ((double) waitNs + 0.5) / 1e9)) {
            rti.evokeMultipleCallbacks(0, 0.01);
        }
    }

    private boolean act(Ball ball) throws RTIexception {
        long nowNs = clockNs.getAsLong();
        if (requested) {
            requested = false;
            if (holding) {
                rti.attributeOwnershipReleaseDenied(ball.object(), ball.flight());
            } else if (owns) {
                owns = rti.attributeOwnershipDivestitureIfWanted(ball.object(), ball.flight())
                        .isEmpty();
            }
        } else if (nowNs >= divestNs) {
            divestNs = NEVER;
            owns = false;
            rti.unconditionalAttributeOwnershipDivestiture(ball.object(), ball.flight());
        } else if (nowNs >= askNs && (offered || !push)) {
            askNs = NEVER;
            offered = false;
            ask(ball);
        } else {
            return false;
        }
        return true;
    }

    private void ask(Ball ball) throws RTIexception {
        if (push && !owns) {
            rti.attributeOwnershipAcquisitionIfAvailable(ball.object(), ball.flight());
        } else if (!owns) {
            rti.attributeOwnershipAcquisition(ball.object(), ball.flight(), new byte[0]);
        }
    }
}
