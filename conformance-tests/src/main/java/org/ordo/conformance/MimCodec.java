package org.ordo.conformance;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static org.ordo.conformance.Checks.check;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.DimensionHandle;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeInterval;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.TransportationTypeHandle;
import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/**
 * Encodes and decodes the MOM's values. It does not use the RTI's encoders, so that a fault in them cannot hide the
 * same fault in the MOM.
 */
public final class MimCodec {
    private static final int BOUNDARY = 4;

    private MimCodec() {}

    /**
     * Decodes a value with no byte left over. Text gives a string, an enumeration its enumerator's name, a number an
     * integer, an array of bytes its {@link #id}, and any other array or record a list.
     */
    public static Object decode(Api api, String datatype, byte[] value, String what) {
        ByteBuffer buffer = ByteBuffer.wrap(value);
        try {
            Object decoded = read(api, datatype, buffer);
            check(!buffer.hasRemaining(), "no byte left over");
            return decoded;
        } catch (BufferUnderflowException | IllegalArgumentException | AssertionError e) {
            throw new AssertionError(what + " is no " + datatype + ": " + Checks.show(value), e);
        }
    }

    /** What a handle, a time or an interval decodes to. */
    public static String id(Object value) {
        return HexFormat.of().formatHex(content(value));
    }

    /** Encodes text, a boolean, an integer, opaque data, a handle, a time, an interval or a collection of those. */
    public static byte[] encode(Object value) {
        if (value instanceof Boolean truth) {
            return encode(truth ? 1 : 0);
        }
        if (value instanceof Integer number) {
            return ByteBuffer.allocate(Integer.BYTES).putInt(number).array();
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        if (value instanceof String text) {
            out.writeBytes(encode(text.length()));
            out.writeBytes(text.getBytes(UTF_16BE));
        } else if (value instanceof Collection<?> elements) {
            out.writeBytes(encode(elements.size()));
            for (Object element : elements) {
                out.writeBytes(new byte[Math.floorMod(-out.size(), BOUNDARY)]);
                out.writeBytes(encode(element));
            }
        } else {
            byte[] content = value instanceof byte[] opaque ? opaque : content(value);
            out.writeBytes(encode(content.length));
            out.writeBytes(content);
        }
        return out.toByteArray();
    }

    /** What a handle, a time or an interval writes. They have the two methods in common, but no interface. */
    public static byte[] encoded(Object value) {
        Class<?> type = Stream.of(
                        FederateHandle.class,
                        ObjectClassHandle.class,
                        ObjectInstanceHandle.class,
                        AttributeHandle.class,
                        InteractionClassHandle.class,
                        ParameterHandle.class,
                        DimensionHandle.class,
                        TransportationTypeHandle.class,
                        LogicalTime.class,
                        LogicalTimeInterval.class)
                .filter(candidate -> candidate.isInstance(value))
                .findFirst()
                .orElseThrow();
        try {
            byte[] encoded = new byte[(int) type.getMethod("encodedLength").invoke(value)];
            type.getMethod("encode", byte[].class, int.class).invoke(value, encoded, 0);
            return encoded;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(value + " cannot be encoded", e);
        }
    }

    /** RTIs differ on whether a handle's own encoding is the whole HLAhandle or only its elements. */
    private static byte[] content(Object value) {
        byte[] encoded = encoded(value);
        boolean counted = !(value instanceof LogicalTime || value instanceof LogicalTimeInterval)
                && encoded.length > Integer.BYTES
                && ByteBuffer.wrap(encoded).getInt() == encoded.length - Integer.BYTES;
        return counted ? Arrays.copyOfRange(encoded, Integer.BYTES, encoded.length) : encoded;
    }

    private static Object read(Api api, String datatype, ByteBuffer buffer) {
        buffer.position(buffer.position() + Math.floorMod(-buffer.position(), BOUNDARY));
        Mim.Entry type = Mim.datatype(api, datatype);
        if (type.kind().equals("reference")) {
            return read(api, type.details().get(0), buffer);
        }
        if (type.kind().equals("record")) {
            List<Object> fields = new ArrayList<>();
            type.members().values().forEach(field -> fields.add(read(api, field, buffer)));
            return fields;
        }
        int number = type.details().contains("HLAinteger16BE") ? buffer.getShort() : buffer.getInt();
        return switch (type.kind()) {
            case "array" -> readElements(api, type.details().get(0), number, buffer);
            case "enum" ->
                type.members().entrySet().stream()
                        .filter(enumerator -> Integer.parseInt(enumerator.getValue()) == number)
                        .findFirst()
                        .orElseThrow(() -> new AssertionError("no enumerator has the value " + number))
                        .getKey();
            default -> number;
        };
    }

    private static Object readElements(Api api, String element, int count, ByteBuffer buffer) {
        check(count >= 0 && count <= buffer.remaining(), "a count that fits");
        boolean text = element.equals("HLAunicodeChar");
        if (text || element.equals("HLAbyte")) {
            byte[] content = new byte[text ? 2 * count : count];
            buffer.get(content);
            return text ? new String(content, UTF_16BE) : HexFormat.of().formatHex(content);
        }
        List<Object> elements = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            elements.add(read(api, element, buffer));
        }
        return elements;
    }
}
