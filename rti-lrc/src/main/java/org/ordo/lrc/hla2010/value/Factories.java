package org.ordo.lrc.hla2010.value;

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
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.TransportationTypeHandleFactory;
import hla.rti1516e.exceptions.CouldNotDecode;
import org.ordo.lrc.value.OrdoAttributeHandle;
import org.ordo.lrc.value.OrdoDimensionHandle;
import org.ordo.lrc.value.OrdoFederateHandle;
import org.ordo.lrc.value.OrdoInteractionClassHandle;
import org.ordo.lrc.value.OrdoObjectClassHandle;
import org.ordo.lrc.value.OrdoObjectInstanceHandle;
import org.ordo.lrc.value.OrdoParameterHandle;
import org.ordo.lrc.value.OrdoTransportationTypeHandle;

/** The factories of handles and collections. They hold no state, so every ambassador shares them. */
public final class Factories {
    public static final FederateHandleFactory FEDERATE_HANDLE =
            (buffer, offset) -> OrdoFederateHandle.decode(buffer, offset, CouldNotDecode::new);
    public static final ObjectClassHandleFactory OBJECT_CLASS_HANDLE =
            (buffer, offset) -> OrdoObjectClassHandle.decode(buffer, offset, CouldNotDecode::new);
    public static final AttributeHandleFactory ATTRIBUTE_HANDLE =
            (buffer, offset) -> OrdoAttributeHandle.decode(buffer, offset, CouldNotDecode::new);
    public static final InteractionClassHandleFactory INTERACTION_CLASS_HANDLE =
            (buffer, offset) -> OrdoInteractionClassHandle.decode(buffer, offset, CouldNotDecode::new);
    public static final ParameterHandleFactory PARAMETER_HANDLE =
            (buffer, offset) -> OrdoParameterHandle.decode(buffer, offset, CouldNotDecode::new);
    public static final DimensionHandleFactory DIMENSION_HANDLE =
            (buffer, offset) -> OrdoDimensionHandle.decode(buffer, offset, CouldNotDecode::new);
    public static final TransportationTypeHandleFactory TRANSPORTATION_TYPE_HANDLE = new TransportationTypes();
    public static final ObjectInstanceHandleFactory OBJECT_INSTANCE_HANDLE =
            (buffer, offset) -> OrdoObjectInstanceHandle.decode(buffer, offset, CouldNotDecode::new);

    public static final AttributeHandleSetFactory ATTRIBUTE_HANDLE_SET = OrdoAttributeHandleSet::new;
    public static final DimensionHandleSetFactory DIMENSION_HANDLE_SET = OrdoDimensionHandleSet::new;
    public static final FederateHandleSetFactory FEDERATE_HANDLE_SET = OrdoFederateHandleSet::new;
    public static final RegionHandleSetFactory REGION_HANDLE_SET = OrdoRegionHandleSet::new;
    public static final AttributeHandleValueMapFactory ATTRIBUTE_HANDLE_VALUE_MAP = OrdoAttributeHandleValueMap::new;
    public static final ParameterHandleValueMapFactory PARAMETER_HANDLE_VALUE_MAP = OrdoParameterHandleValueMap::new;
    public static final AttributeSetRegionSetPairListFactory ATTRIBUTE_SET_REGION_SET_PAIR_LIST =
            OrdoAttributeSetRegionSetPairList::new;

    private Factories() {}

    private static final class TransportationTypes implements TransportationTypeHandleFactory {
        private static final long serialVersionUID = 1L;

        @Override
        public TransportationTypeHandle decode(byte[] buffer, int offset) throws CouldNotDecode {
            return OrdoTransportationTypeHandle.decode(buffer, offset, CouldNotDecode::new);
        }

        @Override
        public TransportationTypeHandle getHLAdefaultReliable() {
            return OrdoTransportationTypeHandle.RELIABLE;
        }

        @Override
        public TransportationTypeHandle getHLAdefaultBestEffort() {
            return OrdoTransportationTypeHandle.BEST_EFFORT;
        }
    }
}
