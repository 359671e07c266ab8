package org.ordo.lab.puck;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.TransportationTypeHandle;

/** The callbacks that every player needs. */
class Senses extends NullFederateAmbassador {
    private final Player player;

    Senses(Player player) {
        this.player = player;
    }

    @Override
    public void reflectAttributeValues(
            ObjectInstanceHandle object,
            AttributeHandleValueMap values,
            byte[] tag,
            OrderType order,
            TransportationTypeHandle transportation,
            SupplementalReflectInfo info) {
        values.values().forEach(value -> player.see(object, Flight.decode(value)));
    }

    @Override
    public void attributeOwnershipAcquisitionNotification(
            ObjectInstanceHandle object, AttributeHandleSet attributes, byte[] tag) {
        player.acquired();
    }
}
