package org.ordo.lrc.hla2025;

import hla.rti1516_2025.AttributeHandleFactory;
import hla.rti1516_2025.AttributeHandleSetFactory;
import hla.rti1516_2025.AttributeHandleValueMapFactory;
import hla.rti1516_2025.AttributeSetRegionSetPairListFactory;
import hla.rti1516_2025.DimensionHandleFactory;
import hla.rti1516_2025.DimensionHandleSetFactory;
import hla.rti1516_2025.FederateHandleFactory;
import hla.rti1516_2025.FederateHandleSetFactory;
import hla.rti1516_2025.InteractionClassHandleFactory;
import hla.rti1516_2025.InteractionClassHandleSetFactory;
import hla.rti1516_2025.MessageRetractionHandleFactory;
import hla.rti1516_2025.ObjectClassHandleFactory;
import hla.rti1516_2025.ObjectInstanceHandleFactory;
import hla.rti1516_2025.ParameterHandleFactory;
import hla.rti1516_2025.ParameterHandleValueMapFactory;
import hla.rti1516_2025.RegionHandleFactory;
import hla.rti1516_2025.RegionHandleSetFactory;
import hla.rti1516_2025.TransportationTypeHandleFactory;
import org.ordo.lrc.hla2025.value.Factories;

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

    default InteractionClassHandleSetFactory getInteractionClassHandleSetFactory() {
        return Factories.INTERACTION_CLASS_HANDLE_SET;
    }

    default MessageRetractionHandleFactory getMessageRetractionHandleFactory() {
        return Factories.MESSAGE_RETRACTION_HANDLE;
    }

    default RegionHandleFactory getRegionHandleFactory() {
        return Factories.REGION_HANDLE;
    }
}
