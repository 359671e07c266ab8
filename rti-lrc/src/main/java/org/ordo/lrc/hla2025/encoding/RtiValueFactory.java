package org.ordo.lrc.hla2025.encoding;

import hla.rti1516_2025.AttributeHandle;
import hla.rti1516_2025.DimensionHandle;
import hla.rti1516_2025.FederateHandle;
import hla.rti1516_2025.InteractionClassHandle;
import hla.rti1516_2025.MessageRetractionHandle;
import hla.rti1516_2025.ObjectClassHandle;
import hla.rti1516_2025.ObjectInstanceHandle;
import hla.rti1516_2025.ParameterHandle;
import hla.rti1516_2025.RTIambassador;
import hla.rti1516_2025.RegionHandle;
import hla.rti1516_2025.TransportationTypeHandle;
import hla.rti1516_2025.encoding.EncoderFactory;
import hla.rti1516_2025.encoding.HLAattributeHandle;
import hla.rti1516_2025.encoding.HLAdimensionHandle;
import hla.rti1516_2025.encoding.HLAfederateHandle;
import hla.rti1516_2025.encoding.HLAinteractionClassHandle;
import hla.rti1516_2025.encoding.HLAlogicalTime;
import hla.rti1516_2025.encoding.HLAlogicalTimeInterval;
import hla.rti1516_2025.encoding.HLAmessageRetractionHandle;
import hla.rti1516_2025.encoding.HLAobjectClassHandle;
import hla.rti1516_2025.encoding.HLAobjectInstanceHandle;
import hla.rti1516_2025.encoding.HLAparameterHandle;
import hla.rti1516_2025.encoding.HLAregionHandle;
import hla.rti1516_2025.encoding.HLAtransportationTypeHandle;
import hla.rti1516_2025.time.LogicalTime;
import hla.rti1516_2025.time.LogicalTimeInterval;

/** The part of the encoder factory that makes elements of handles and logical times. */
interface RtiValueFactory extends EncoderFactory {
    @Override
    default HLAattributeHandle createHLAattributeHandle(RTIambassador rti) {
        return new RtiValues.OfAttribute(rti);
    }

    @Override
    default HLAattributeHandle createHLAattributeHandle(RTIambassador rti, AttributeHandle value) {
        return createHLAattributeHandle(rti).setValue(value);
    }

    @Override
    default HLAdimensionHandle createHLAdimensionHandle(RTIambassador rti) {
        return new RtiValues.OfDimension(rti);
    }

    @Override
    default HLAdimensionHandle createHLAdimensionHandle(RTIambassador rti, DimensionHandle value) {
        return createHLAdimensionHandle(rti).setValue(value);
    }

    @Override
    default HLAfederateHandle createHLAfederateHandle(RTIambassador rti) {
        return new RtiValues.OfFederate(rti);
    }

    @Override
    default HLAfederateHandle createHLAfederateHandle(RTIambassador rti, FederateHandle value) {
        return createHLAfederateHandle(rti).setValue(value);
    }

    @Override
    default HLAinteractionClassHandle createHLAinteractionClassHandle(RTIambassador rti) {
        return new RtiValues.OfInteractionClass(rti);
    }

    @Override
    default HLAinteractionClassHandle createHLAinteractionClassHandle(RTIambassador rti, InteractionClassHandle value) {
        return createHLAinteractionClassHandle(rti).setValue(value);
    }

    @Override
    default HLAmessageRetractionHandle createHLAmessageRetractionHandle(RTIambassador rti) {
        return new RtiValues.OfMessageRetraction(rti);
    }

    @Override
    default HLAmessageRetractionHandle createHLAmessageRetractionHandle(
            RTIambassador rti, MessageRetractionHandle value) {
        return createHLAmessageRetractionHandle(rti).setValue(value);
    }

    @Override
    default HLAobjectClassHandle createHLAobjectClassHandle(RTIambassador rti) {
        return new RtiValues.OfObjectClass(rti);
    }

    @Override
    default HLAobjectClassHandle createHLAobjectClassHandle(RTIambassador rti, ObjectClassHandle value) {
        return createHLAobjectClassHandle(rti).setValue(value);
    }

    @Override
    default HLAobjectInstanceHandle createHLAobjectInstanceHandle(RTIambassador rti) {
        return new RtiValues.OfObjectInstance(rti);
    }

    @Override
    default HLAobjectInstanceHandle createHLAobjectInstanceHandle(RTIambassador rti, ObjectInstanceHandle value) {
        return createHLAobjectInstanceHandle(rti).setValue(value);
    }

    @Override
    default HLAparameterHandle createHLAparameterHandle(RTIambassador rti) {
        return new RtiValues.OfParameter(rti);
    }

    @Override
    default HLAparameterHandle createHLAparameterHandle(RTIambassador rti, ParameterHandle value) {
        return createHLAparameterHandle(rti).setValue(value);
    }

    @Override
    default HLAregionHandle createHLAregionHandle(RTIambassador rti) {
        return new RtiValues.OfRegion(rti);
    }

    @Override
    default HLAregionHandle createHLAregionHandle(RTIambassador rti, RegionHandle value) {
        return createHLAregionHandle(rti).setValue(value);
    }

    @Override
    default HLAtransportationTypeHandle createHLAtransportationTypeHandle(RTIambassador rti) {
        return new RtiValues.OfTransportationType(rti);
    }

    @Override
    default HLAtransportationTypeHandle createHLAtransportationTypeHandle(
            RTIambassador rti, TransportationTypeHandle value) {
        return createHLAtransportationTypeHandle(rti).setValue(value);
    }

    @Override
    default <T extends LogicalTime<T, U>, U extends LogicalTimeInterval<U>> HLAlogicalTime<T, U> createHLAlogicalTime(
            RTIambassador rti) {
        return new RtiValues.OfTime<>(rti);
    }

    @Override
    default <T extends LogicalTime<T, U>, U extends LogicalTimeInterval<U>> HLAlogicalTime<T, U> createHLAlogicalTime(
            RTIambassador rti, T value) {
        return this.<T, U>createHLAlogicalTime(rti).setValue(value);
    }

    @Override
    default <T extends LogicalTime<T, U>, U extends LogicalTimeInterval<U>>
            HLAlogicalTimeInterval<T, U> createHLAlogicalTimeInterval(RTIambassador rti) {
        return new RtiValues.OfInterval<>(rti);
    }

    @Override
    default <T extends LogicalTime<T, U>, U extends LogicalTimeInterval<U>>
            HLAlogicalTimeInterval<T, U> createHLAlogicalTimeInterval(RTIambassador rti, U value) {
        return this.<T, U>createHLAlogicalTimeInterval(rti).setValue(value);
    }
}
