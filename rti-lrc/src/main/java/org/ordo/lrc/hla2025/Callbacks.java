package org.ordo.lrc.hla2025;

import hla.rti1516_2025.FederateAmbassador;
import hla.rti1516_2025.FederationExecutionMemberInformation;
import hla.rti1516_2025.exceptions.FederateInternalError;
import java.util.List;
import org.ordo.lrc.core.Received;
import org.ordo.lrc.hla2025.value.OrdoFederationExecutionMemberInformationSet;
import org.ordo.lrc.service.ControlCallbacks;
import org.ordo.lrc.service.Dialect;
import org.ordo.lrc.value.OrdoFederateHandle;
import org.ordo.lrc.value.OrdoObjectClassHandle;
import org.ordo.lrc.value.OrdoObjectInstanceHandle;
import org.ordo.net.wire.AttributeOwner;
import org.ordo.net.wire.Callback;
import org.ordo.net.wire.Discovery;
import org.ordo.net.wire.MemberList;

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
            case OWNER -> owner(call.getOwner(), Out.DIALECT.attributes(attributesOf(call.getOwner())));
            case MEMBERS -> members(call.getMembers());
            case NO_SUCH_FEDERATION -> federate.reportFederationExecutionDoesNotExist(call.getNoSuchFederation());
            case RESIGNED -> federate.federateResigned(call.getResigned());
            case FLUSH_GRANTED ->
                federate.flushQueueGrant(
                        times.time(call.getFlushGranted().getTime().toByteArray()),
                        times.time(call.getFlushGranted().getOptimisticTime().toByteArray()));
            default -> super.control(call);
        }
    }

    private void members(MemberList list) throws FederateInternalError {
        federate.reportFederationExecutionMembers(
                list.getFederation(),
                Dialect.fill(
                        new OrdoFederationExecutionMemberInformationSet(),
                        list.getMembersList(),
                        each -> new FederationExecutionMemberInformation(each.getName(), each.getType())));
    }

    /** An answer that waited in an older save names its one attribute only. */
    private static List<Integer> attributesOf(AttributeOwner owner) {
        return owner.getAttributesCount() == 0 ? List.of(owner.getAttribute()) : owner.getAttributesList();
    }

    private void discover(Discovery discovery) throws FederateInternalError {
        federate.discoverObjectInstance(
                new OrdoObjectInstanceHandle(discovery.getObject()),
                new OrdoObjectClassHandle(discovery.getObjectClass()),
                discovery.getName(),
                new OrdoFederateHandle(discovery.getProducer()));
    }
}
