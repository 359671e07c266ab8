package org.ordo.lrc.hla2010;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.ObjectInstanceHandle;
import org.jspecify.annotations.Nullable;
import org.ordo.api.predictive.Arbitration;
import org.ordo.lrc.service.In;
import org.ordo.lrc.service.Services;
import org.ordo.net.wire.BidRequest;
import org.ordo.net.wire.BidTimes;
import org.ordo.net.wire.Nothing;
import org.ordo.net.wire.Request;

/** Ordo's arbitration between bids for attributes. */
interface ArbitrationFacade extends Services, Arbitration {
    @Override
    default long readArbitrationClockNs() {
        return call(Request.newBuilder().setReadArbitrationClock(Nothing.getDefaultInstance()))
                .getArbitrationClockNs();
    }

    @Override
    default void bid(
            ObjectInstanceHandle object,
            AttributeHandleSet attributes,
            long needNs,
            long handOverNs,
            byte @Nullable [] tag) {
        federate()
                .ownership()
                .bid(In.object(object), In.attributes(attributes), bidTimes(needNs, handOverNs), In.tagString(tag));
    }

    @Override
    default void reviseBid(ObjectInstanceHandle object, AttributeHandleSet attributes, long needNs, long handOverNs) {
        BidRequest.Builder revision = BidRequest.newBuilder()
                .setSubject(federate().objects().subject(In.object(object), In.attributes(attributes)))
                .setTimes(bidTimes(needNs, handOverNs));
        federate().uplink().remark(Request.newBuilder().setReviseBid(revision));
    }

    @Override
    default void entrust(ObjectInstanceHandle object, AttributeHandleSet attributes) {
        federate().ownership().entrust(In.object(object), In.attributes(attributes));
    }

    private static BidTimes bidTimes(long needNs, long handOverNs) {
        return BidTimes.newBuilder().setNeedNs(needNs).setHandOverNs(handOverNs).build();
    }
}
