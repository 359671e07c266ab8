package org.ordo.lrc.hla2010;

import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.RegionHandleSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ordo.api.EventInfo;
import org.ordo.lrc.core.Received;
import org.ordo.lrc.value.OrdoFederateHandle;
import org.ordo.lrc.value.OrdoMessageRetractionHandle;
import org.ordo.net.wire.DataFrame;

/** What comes along with a reflection, an interaction or a removal. */
record Supplement(Received message)
        implements FederateAmbassador.SupplementalReflectInfo,
                FederateAmbassador.SupplementalReceiveInfo,
                FederateAmbassador.SupplementalRemoveInfo,
                EventInfo {
    @Override
    public @Nullable MessageRetractionHandle retractionHandle() {
        DataFrame frame = message.frame();
        return frame.serial() == 0 ? null : new OrdoMessageRetractionHandle(frame.sender(), frame.serial());
    }

    @Override
    public boolean hasProducingFederate() {
        return message.producerConveyed() && message.frame().sender() > 0;
    }

    /** Answers whatever the switch says, since federates written for some other RTIs do not ask first. */
    @Override
    public @Nullable FederateHandle getProducingFederate() {
        return message.frame().sender() > 0
                ? new OrdoFederateHandle(message.frame().sender())
                : null;
    }

    @Override
    public boolean hasSentRegions() {
        return message.regions() != null;
    }

    @Override
    public @Nullable RegionHandleSet getSentRegions() {
        List<Long> regions = message.regions();
        return regions == null ? null : Out.DIALECT.regions(regions);
    }

    @Override
    public String toString() {
        return "{producingFederate=" + getProducingFederate() + ", sentRegions=" + getSentRegions() + "}";
    }
}
