package org.ordo.system.categories;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Loops of services other than sends, which cause callbacks at a federate that takes none. */
class RequestFloodTest {
    /** A callback counts for more than 64 bytes. */
    private static final long MOST_CALLS = (Range.SMALL.fullBytes() + Range.SMALL.windowBytes()) / 64;

    @AutoClose
    private Range range;

    private Gunner stuck;
    private Gunner looper;
    private ObjectInstanceHandle target;
    private AttributeHandleSet state;
    private int calls;

    private interface Call {
        void run() throws RTIexception;
    }

    @ParameterizedTest
    @ValueSource(strings = {"topology=relay", "topology=direct"})
    void aLoopIsRefusedAtTheLimitAndOtherServicesGoOn(String topology) throws Exception {
        join(topology);
        Call request = () -> looper.rti.requestAttributeValueUpdate(target, state, null);
        assertRefused(request, "\"stuck\"");

        looper.rti.registerFederationSynchronizationPoint("still served", null);
        stuck.listen();
        request.run();
        looper.rti.resignFederationExecution(ResignAction.NO_ACTION);
    }

    @Test
    void aLoopOfSubscriptionsIsRefusedToo() throws Exception {
        join("");
        stuck.rti.enableAttributeRelevanceAdvisorySwitch();
        assertRefused(
                () -> {
                    looper.rti.unsubscribeObjectClass(looper.target());
                    looper.rti.subscribeObjectClassAttributes(looper.target(), state);
                },
                "\"stuck\"");
    }

    @Test
    void aFederateThatFloodsItselfIsToldWithoutWaiting() throws Exception {
        join("");
        assertRefused(
                () -> looper.rti.queryAttributeOwnership(
                        target, state.iterator().next()),
                "\"looper\"");
        long startNs = range.network.nowNs();
        assertThat(catchThrowable(() -> looper.rti.queryAttributeOwnership(
                        target, state.iterator().next())))
                .isInstanceOf(RTIinternalError.class);
        assertThat(range.network.nowNs() - startNs).isEqualTo(2 * Range.MS);
    }

    @Test
    void aReceiverThatIsOnlySlowSlowsTheLoop() throws Exception {
        join("");
        for (int second = 1; second <= 60; second++) {
            range.network.schedule(second * 500L * Range.MS, () -> evoke(50));
        }
        for (; range.network.nowNs() < 29_000 * Range.MS; calls++) {
            looper.rti.requestAttributeValueUpdate(target, state, null);
        }
        assertThat((long) calls).isBetween(60 * 50L, 60 * 50 + MOST_CALLS);
    }

    private void evoke(int callbacks) {
        try {
            for (int i = 0; i < callbacks; i++) {
                stuck.rti.evokeCallback(0);
            }
        } catch (RTIexception e) {
            throw new AssertionError(e);
        }
    }

    private void join(String topology) throws RTIexception {
        range = new Range(topology, Range.SMALL);
        stuck = range.join("stuck");
        looper = range.join("looper");
        target = stuck.rti.registerObjectInstance(stuck.target());
        state = looper.rti.getAttributeHandleSetFactory().create();
        state.add(looper.rti.getAttributeHandle(looper.target(), "State"));
        looper.listen();
    }

    private void assertRefused(Call call, String receiver) {
        Throwable refusal = catchThrowable(() -> {
            for (; calls <= MOST_CALLS; calls++) {
                call.run();
            }
        });
        assertThat(refusal)
                .isInstanceOf(RTIinternalError.class)
                .hasMessageContainingAll("Nothing was done", receiver, "evoke callbacks");
        assertThat(calls).isGreaterThan(500);
    }
}
