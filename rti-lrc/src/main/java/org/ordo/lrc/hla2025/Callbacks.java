package org.ordo.lrc.hla2025;

import hla.rti1516_2025.FederateAmbassador;
import hla.rti1516_2025.exceptions.FederateInternalError;
import org.ordo.lrc.core.Received;
import org.ordo.lrc.service.ControlCallbacks;
import org.ordo.lrc.value.OrdoFederateHandle;
import org.ordo.lrc.value.OrdoObjectClassHandle;
import org.ordo.lrc.value.OrdoObjectInstanceHandle;
import org.ordo.net.wire.Callback;
import org.ordo.net.wire.Discovery;

/** Invokes the 2025 federate ambassador's method for each of the core's callbacks. */
final class Callbacks extends ControlCallbacks {
    private final FederateAmbassador federate;
    private final ApiTimes times;
    private final MessageCallbacks messages;

    Callbacks(FederateAmbassador federate, ApiTimes times) {
        super(FederateAmbassador.class, federate, Out.DIALECT, times);
        this.federate = federate;
        this.times = times;
        messages = new MessageCallbacks(federate, times);
    }

    @Override
    public void message(Received message) throws FederateInternalError {
        messages.invoke(message);
    }

    @Override
    public void grant(byte[] time) throws FederateInternalError {
        federate.timeAdvanceGrant(times.time(time));
    }

    @Override
    public void control(Callback call) throws Exception {
        switch (call.getServiceCase()) {
            case DISCOVER -> discover(call.getDiscover());
            case CONFIRMATION_REQUESTED -> tagged("requestDivestitureConfirmation", call.getConfirmationRequested());
            case UNAVAILABLE -> tagged("attributeOwnershipUnavailable", call.getUnavailable());
            case OWNER ->
                owner(call.getOwner(), Out.DIALECT.attributes(call.getOwner().getAttributesList()));
            default -> super.control(call);
        }
    }

    private void discover(Discovery discovery) throws FederateInternalError {
        federate.discoverObjectInstance(
                new OrdoObjectInstanceHandle(discovery.getObject()),
                new OrdoObjectClassHandle(discovery.getObjectClass()),
                discovery.getName(),
                new OrdoFederateHandle(discovery.getProducer()));
    }
}
