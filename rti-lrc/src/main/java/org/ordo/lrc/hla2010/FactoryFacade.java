package org.ordo.lrc.hla2010;

import hla.rti1516e.AttributeHandleFactory;
import hla.rti1516e.AttributeHandleSetFactory;
import hla.rti1516e.AttributeHandleValueMapFactory;
import hla.rti1516e.AttributeSetRegionSetPairListFactory;
import hla.rti1516e.DimensionHandleFactory;
import hla.rti1516e.DimensionHandleSetFactory;
import hla.rti1516e.FederateHandleFactory;
import hla.rti1516e.FederateHandleSetFactory;
import hla.rti1516e.InteractionClassHandleFactory;
import hla.rti1516e.ObjectClassHandleFactory;
import hla.rti1516e.ObjectInstanceHandleFactory;
import hla.rti1516e.ParameterHandleFactory;
import hla.rti1516e.ParameterHandleValueMapFactory;
import hla.rti1516e.RegionHandleSetFactory;
import hla.rti1516e.TransportationTypeHandleFactory;
import org.ordo.lrc.hla2010.value.Factories;

/** The factories of handles and collections. */
interface FactoryFacade {
    default AttributeHandleFactory getAttributeHandleFactory() {
        return Factories.ATTRIBUTE_HANDLE;
    }

    default AttributeHandleSetFactory getAttributeHandleSetFactory() {
        return Factories.ATTRIBUTE_HANDLE_SET;
    }

    default AttributeHandleValueMapFactory getAttributeHandleValueMapFactory() {
        return Factories.ATTRIBUTE_HANDLE_VALUE_MAP;
    }

    default AttributeSetRegionSetPairListFactory getAttributeSetRegionSetPairListFactory() {
        return Factories.ATTRIBUTE_SET_REGION_SET_PAIR_LIST;
    }

    default DimensionHandleFactory getDimensionHandleFactory() {
        return Factories.DIMENSION_HANDLE;
    }

    default DimensionHandleSetFactory getDimensionHandleSetFactory() {
        return Factories.DIMENSION_HANDLE_SET;
    }

    default FederateHandleFactory getFederateHandleFactory() {
        return Factories.FEDERATE_HANDLE;
    }

    default FederateHandleSetFactory getFederateHandleSetFactory() {
        return Factories.FEDERATE_HANDLE_SET;
    }

    default InteractionClassHandleFactory getInteractionClassHandleFactory() {
        return Factories.INTERACTION_CLASS_HANDLE;
    }

    default ObjectClassHandleFactory getObjectClassHandleFactory() {
        return Factories.OBJECT_CLASS_HANDLE;
    }

    default ObjectInstanceHandleFactory getObjectInstanceHandleFactory() {
        return Factories.OBJECT_INSTANCE_HANDLE;
    }

    default ParameterHandleFactory getParameterHandleFactory() {
        return Factories.PARAMETER_HANDLE;
    }

    default ParameterHandleValueMapFactory getParameterHandleValueMapFactory() {
        return Factories.PARAMETER_HANDLE_VALUE_MAP;
    }

    default RegionHandleSetFactory getRegionHandleSetFactory() {
        return Factories.REGION_HANDLE_SET;
    }

    default TransportationTypeHandleFactory getTransportationTypeHandleFactory() {
        return Factories.TRANSPORTATION_TYPE_HANDLE;
    }
}
