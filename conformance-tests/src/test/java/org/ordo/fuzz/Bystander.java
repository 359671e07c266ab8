package org.ordo.fuzz;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAinteger64TimeFactory;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.ordo.lrc.value.OrdoObjectInstanceHandle;

/** A correct federate on a real LRC. Whatever another member sends, it must keep its connection. */
final class Bystander extends NullFederateAmbassador {
    private final RTIambassador rti;
    private final Queue<Call> duties = new ArrayDeque<>();
    private final AttributeHandleSet attributes;
    private final ObjectInstanceHandle ship;
    private String lost;
    private long time;

    private interface Call {
        void make() throws RTIexception;
    }

    Bystander(Harbour harbour, String settings) throws RTIexception {
        rti = harbour.found("sea", this, settings);
        rti.joinFederationExecution("honest", "honest", "sea");
        ObjectClassHandle ships = rti.getObjectClassHandle("Ship");
        attributes = rti.getAttributeHandleSetFactory().create();
        attributes.add(rti.getAttributeHandle(ships, "Position"));
        attributes.add(rti.getAttributeHandle(ships, "Cargo"));
        rti.publishObjectClassAttributes(ships, attributes);
        rti.subscribeObjectClassAttributes(ships, attributes);
        for (String name : List.of("Signal", "Chat", "Rumour")) {
            rti.subscribeInteractionClass(rti.getInteractionClassHandle(name));
        }
        ship = rti.registerObjectInstance(ships);
    }

    long ship() {
        return ((OrdoObjectInstanceHandle) ship).value();
    }

    void act(Draws draws) {
        attempt(draws.pick(List.of(
                rti::enableTimeConstrained,
                () -> rti.enableTimeRegulation(rti.getTimeFactory().makeEpsilon()),
                () -> rti.timeAdvanceRequest(later()),
                () -> rti.nextMessageRequest(later()),
                () -> rti.negotiatedAttributeOwnershipDivestiture(ship, attributes, null),
                () -> rti.attributeOwnershipAcquisition(ship, attributes, null),
                () -> rti.deleteObjectInstance(ship, null),
                () -> {
                    AttributeHandleValueMap values =
                            rti.getAttributeHandleValueMapFactory().create(2);
                    attributes.forEach(attribute -> values.put(attribute, new byte[1]));
                    rti.updateAttributeValues(ship, values, null);
                })));
    }

    void listen() throws RTIexception {
        rti.evokeMultipleCallbacks(0, 1);
        while (!duties.isEmpty()) {
            attempt(duties.remove());
        }
        if (lost != null) {
            throw new AssertionError("A correct federate lost its connection: " + lost);
        }
    }

    @Override
    public void connectionLost(String cause) {
        lost = cause;
    }

    @Override
    public void initiateFederateSave(String label) {
        duties.add(rti::federateSaveBegun);
        duties.add(rti::federateSaveComplete);
    }

    @Override
    public void initiateFederateRestore(String label, String name, FederateHandle handle) {
        duties.add(rti::federateRestoreComplete);
    }

    private LogicalTime<?, ?> later() throws RTIexception {
        time += 4;
        return ((HLAinteger64TimeFactory) rti.getTimeFactory()).makeTime(time);
    }

    private static void attempt(Call call) {
        try {
            call.make();
        } catch (NotConnected e) {
            throw new AssertionError("A correct federate lost its connection", e);
        } catch (RTIexception expected) {
            // The state that the others have brought about need not allow the call.
        }
    }
}
