package org.ordo.fedpro;

import com.google.protobuf.ByteString;
import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.DynamicMessage;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.ordo.fedpro.wire.Choice;
import org.ordo.fedpro.wire.Schema;

/** Writes and reads the protocol's messages briefly. A list stands for a message's fields, or for a set. */
final class Values {
    private Values() {}

    static byte[] request(String service, Object... arguments) {
        FieldDescriptor call = Schema.CALL_REQUEST.findFieldByName(service + "Request");
        return new Choice(call, message(call.getMessageType(), Arrays.asList(arguments))).toBytes();
    }

    static byte[] failure(String exception, String details) {
        FieldDescriptor failed = Schema.CALLBACK_RESPONSE.findFieldByName("callbackFailed");
        return new Choice(failed, message(failed.getMessageType(), List.of(exception, details))).toBytes();
    }

    static List<Object> list(Object... values) {
        return Arrays.asList(values);
    }

    static List<Object> time(double time) {
        return list(ByteString.copyFrom(ByteBuffer.allocate(8).putDouble(time).array()));
    }

    static Object get(Object message, String path) {
        Object value = message;
        for (String name : path.split("\\.", -1)) {
            value = value instanceof DynamicMessage fields
                    ? fields.getField(fields.getDescriptorForType().findFieldByName(name))
                    : ((List<?>) value).get(Integer.parseInt(name));
        }
        return value;
    }

    static ByteBuffer bytes(Object message, String path) {
        return ((ByteString) get(message, path)).asReadOnlyByteBuffer();
    }

    static boolean has(DynamicMessage message, String field) {
        return message.hasField(message.getDescriptorForType().findFieldByName(field));
    }

    private static DynamicMessage message(Descriptor type, List<?> values) {
        DynamicMessage.Builder message = DynamicMessage.newBuilder(type);
        for (int i = 0; i < values.size(); i++) {
            boolean isSet = type.getFields().get(0).isRepeated();
            FieldDescriptor field = type.getFields().get(isSet ? 0 : i);
            if (isSet) {
                message.addRepeatedField(field, value(field, values.get(i)));
            } else if (values.get(i) != null) {
                message.setField(field, value(field, values.get(i)));
            }
        }
        return message.build();
    }

    private static Object value(FieldDescriptor field, Object value) {
        return switch (field.getType()) {
            case MESSAGE -> value instanceof List<?> fields ? message(field.getMessageType(), fields) : value;
            case ENUM ->
                value instanceof Integer number
                        ? field.getEnumType().findValueByNumberCreatingIfUnknown(number)
                        : field.getEnumType().findValueByName((String) value);
            case BYTES -> value instanceof byte[] bytes ? ByteString.copyFrom(bytes) : value;
            default -> value;
        };
    }
}
