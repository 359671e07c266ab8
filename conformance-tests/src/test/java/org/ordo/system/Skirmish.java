package org.ordo.system;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.CallbackModel;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.encoding.ByteWrapper;
import hla.rti1516e.encoding.DataElement;
import hla.rti1516e.encoding.EncoderFactory;
import hla.rti1516e.encoding.HLAfixedArray;
import hla.rti1516e.encoding.HLAfixedRecord;
import hla.rti1516e.encoding.HLAfloat32BE;
import hla.rti1516e.encoding.HLAfloat64BE;
import hla.rti1516e.encoding.HLAinteger16BE;
import hla.rti1516e.encoding.HLAoctet;
import hla.rti1516e.encoding.HLAvariantRecord;
import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** An RPR FOM 2.0 aircraft and its WeaponFire as Java values, and the process that sends them. */
final class Skirmish {
    static final String AIRCRAFT = "BaseEntity.PhysicalEntity.Platform.Aircraft";

    /** A SpatialVariantStruct. */
    record Spatial(byte algorithm, List<?> value) {}

    private static final List<Double> LOCATION = List.of(3_980_000.5, -10_000.25, 4_966_000.0);
    private static final List<Float> VELOCITY = List.of(250f, -2.5f, 0f);
    private static final List<?> AT_REST = List.of(LOCATION, (byte) 0, List.of(1.5f, 0.25f, -0.5f));
    private static final List<?> TURNING = List.of(
            LOCATION, (byte) 1, List.of(1.5f, 0.25f, -0.5f), VELOCITY, List.of(0f, 9.75f, 1f), List.of(0.125f, 0f, 2f));

    /** A list is a fixed record, and a string is an array of its characters. */
    static final Map<String, Object> ATTRIBUTES = Map.of(
            "EntityType", List.of((byte) 1, (byte) 2, (short) 225, (byte) 1, (byte) 3, (byte) 4, (byte) 0),
            "EntityIdentifier", List.of(List.of((short) 7, (short) 3001), (short) 42),
            "Marking", List.of((byte) 1, "VIPER 1\0\0\0\0"),
            "Spatial", new Spatial((byte) 4, TURNING));

    static final Map<String, Object> PARAMETERS = Map.of(
            "EventIdentifier",
            List.of((short) 9, "Viper\0"),
            "FiringLocation",
            LOCATION,
            "FiringObjectIdentifier",
            "Viper\0",
            "InitialVelocityVector",
            VELOCITY,
            "MunitionType",
            List.of((byte) 2, (byte) 1, (short) 225, (byte) 1, (byte) 2, (byte) 0, (byte) 0),
            "QuantityFired",
            (short) 2);

    private Skirmish() {}

    public static void main(String[] arguments) throws Exception {
        Sailor shooter = new Sailor(CallbackModel.HLA_EVOKED).connect("");
        RTIambassador rti = shooter.rti;
        rti.joinFederationExecution("shooter", "skirmish");
        ObjectClassHandle aircraft = rti.getObjectClassHandle(AIRCRAFT);
        AttributeHandleValueMap state = rti.getAttributeHandleValueMapFactory().create(4);
        for (Map.Entry<String, Object> each : ATTRIBUTES.entrySet()) {
            state.put(
                    rti.getAttributeHandle(aircraft, each.getKey()),
                    element(each.getValue(), true).toByteArray());
        }
        AttributeHandleSet published = rti.getAttributeHandleSetFactory().create();
        published.addAll(state.keySet());
        rti.publishObjectClassAttributes(aircraft, published);
        rti.reserveObjectInstanceName("Viper");
        shooter.await("objectInstanceNameReservationSucceeded");
        rti.updateAttributeValues(rti.registerObjectInstance(aircraft, "Viper"), state, null);

        InteractionClassHandle fire = rti.getInteractionClassHandle("WeaponFire");
        ParameterHandleValueMap shot = rti.getParameterHandleValueMapFactory().create(6);
        for (Map.Entry<String, Object> each : PARAMETERS.entrySet()) {
            shot.put(
                    rti.getParameterHandle(fire, each.getKey()),
                    element(each.getValue(), true).toByteArray());
        }
        rti.publishInteractionClass(fire);
        rti.sendInteraction(fire, shot, null);
        rti.resignFederationExecution(ResignAction.DELETE_OBJECTS);
        rti.disconnect();
    }

    /** Decodes into blank elements of a value's shape. */
    static Object decode(byte[] bytes, Object shape) throws Exception {
        DataElement element = element(shape, false);
        ByteWrapper wrapper = new ByteWrapper(bytes);
        element.decode(wrapper);
        assertThat(wrapper.remaining()).isZero();
        return valueOf(element);
    }

    private static DataElement element(Object value, boolean filled) throws RTIexception {
        EncoderFactory encoders = RtiFactoryFactory.getRtiFactory().getEncoderFactory();
        if (value instanceof Byte octet) {
            return encoders.createHLAoctet(filled ? octet : 0);
        } else if (value instanceof Short number) {
            return encoders.createHLAinteger16BE(filled ? number : 0);
        } else if (value instanceof Float number) {
            return encoders.createHLAfloat32BE(filled ? number : 0);
        } else if (value instanceof Double number) {
            return encoders.createHLAfloat64BE(filled ? number : 0);
        } else if (value instanceof String text) {
            return encoders.createHLAfixedArray(
                    index -> encoders.createHLAoctet(filled ? (byte) text.charAt(index) : 0), text.length());
        } else if (value instanceof Spatial spatial) {
            HLAvariantRecord<DataElement> variant = encoders.createHLAvariantRecord(element((byte) 1, true));
            variant.setVariant(element((byte) 1, true), element(AT_REST, filled));
            variant.setVariant(element(spatial.algorithm(), true), element(spatial.value(), filled));
            variant.setDiscriminant(element(filled ? spatial.algorithm() : (byte) 1, true));
            return variant;
        }
        HLAfixedRecord record = encoders.createHLAfixedRecord();
        for (Object field : (List<?>) value) {
            record.add(element(field, filled));
        }
        return record;
    }

    private static Object valueOf(DataElement element) {
        if (element instanceof HLAoctet octet) {
            return octet.getValue();
        } else if (element instanceof HLAinteger16BE number) {
            return number.getValue();
        } else if (element instanceof HLAfloat32BE number) {
            return number.getValue();
        } else if (element instanceof HLAfloat64BE number) {
            return number.getValue();
        } else if (element instanceof HLAfixedArray<?> letters) {
            StringBuilder text = new StringBuilder();
            letters.forEach(letter -> text.append((char) ((HLAoctet) letter).getValue()));
            return text.toString();
        } else if (element instanceof HLAvariantRecord<?> variant) {
            return new Spatial((Byte) valueOf(variant.getDiscriminant()), (List<?>) valueOf(variant.getValue()));
        }
        List<Object> fields = new ArrayList<>();
        ((HLAfixedRecord) element).forEach(field -> fields.add(valueOf(field)));
        return fields;
    }
}
