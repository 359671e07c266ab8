package org.ordo.lrc.hla2010;

import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.exceptions.FederateInternalError;
import org.ordo.lrc.core.Received;
import org.ordo.lrc.service.ControlCallbacks;
import org.ordo.lrc.value.OrdoAttributeHandle;
import org.ordo.lrc.value.OrdoFederateHandle;
import org.ordo.lrc.value.OrdoObjectClassHandle;
import org.ordo.lrc.value.OrdoObjectInstanceHandle;
import org.ordo.net.wire.Callback;
import org.ordo.net.wire.Discovery;

/** Invokes the 2010 federate ambassador's method for each of the core's callbacks. */
final class Callbacks extends ControlCallbacks {
    private final FederateAmbassador federate;
    private final ApiTimes times;
    private final DiscoveryForm discoveryForm;
    private final MessageCallbacks messages;

    Callbacks(FederateAmbassador federate, ApiTimes times, DiscoveryForm discoveryForm) {
        super(FederateAmbassador.class, federate, Out.DIALECT, times);
        this.federate = federate;
        this.times = times;
        this.discoveryForm = discoveryForm;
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
            case CONFIRMATION_REQUESTED -> about("requestDivestitureConfirmation", call.getConfirmationRequested());
            case UNAVAILABLE -> about("attributeOwnershipUnavailable", call.getUnavailable());
            case OWNER ->
                owner(call.getOwner(), new OrdoAttributeHandle(call.getOwner().getAttribute()));
            default -> super.control(call);
        }
    }

    private void discover(Discovery discovery) throws FederateInternalError {
        ObjectInstanceHandle object = new OrdoObjectInstanceHandle(discovery.getObject());
        ObjectClassHandle objectClass = new OrdoObjectClassHandle(discovery.getObjectClass());
        if (discovery.getProducer() > 0 && discoveryForm.namesProducer(!discovery.getProducerWithheld())) {
            federate.discoverObjectInstance(
                    object, objectClass, discovery.getName(), new OrdoFederateHandle(discovery.getProducer()));
        } else {
            federate.discoverObjectInstance(object, objectClass, discovery.getName());
        }
    }
}
