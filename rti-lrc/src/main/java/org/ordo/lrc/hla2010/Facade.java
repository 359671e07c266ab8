package org.ordo.lrc.hla2010;

import hla.rti1516e.MessageRetractionReturn;
import hla.rti1516e.RTIambassador;
import org.ordo.lrc.binding.ServiceGate;
import org.ordo.lrc.core.Federate;
import org.ordo.lrc.core.Lrc;
import org.ordo.lrc.hla2010.value.OrdoMessageRetractionHandle;
import org.ordo.net.wire.Reply;
import org.ordo.net.wire.Request;

/**
 * What each service group's part of the ambassador builds on. The parts declare no exceptions: they run behind a
 * {@link ServiceGate}, which has checked the general preconditions and turns refusals into the standard's exceptions.
 */
interface Facade extends RTIambassador {
    Lrc lrc();

    Times times();

    default Federate federate() {
        return lrc().federate();
    }

    default Reply call(Request.Builder request) {
        return federate().uplink().call(request);
    }

    default MessageRetractionReturn retraction(long serial) {
        return new MessageRetractionReturn(
                serial != 0,
                serial == 0 ? null : new OrdoMessageRetractionHandle(federate().handle(), serial));
    }
}
