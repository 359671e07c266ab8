package org.ordo.fedpro.wire;

import com.google.protobuf.CodedInputStream;
import com.google.protobuf.DescriptorProtos.FileDescriptorProto;
import com.google.protobuf.DescriptorProtos.FileDescriptorSet;
import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.DescriptorValidationException;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Descriptors.FileDescriptor;
import com.google.protobuf.DynamicMessage;
import com.google.protobuf.WireFormat;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The protocol's protobuf messages, as the build has compiled them from {@code src/main/protobuf}. */
public final class Schema {
    /** A field of two bytes takes about a hundred once parsed, so the size alone does not bound the memory. */
    private static final int MAX_FIELDS = 500_000;

    public static final List<FileDescriptor> FILES = load();
    public static final Descriptor CALL_REQUEST = message("CallRequest");
    public static final Descriptor CALL_RESPONSE = message("CallResponse");
    public static final Descriptor CALLBACK_REQUEST = message("CallbackRequest");
    public static final Descriptor CALLBACK_RESPONSE = message("CallbackResponse");

    private Schema() {}

    public static Descriptor message(String name) {
        return FILES.stream()
                .map(file -> file.findMessageTypeByName(name))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("The schema has no message " + name));
    }

    /** Parses one of the four outermost messages, each of which is a choice, and gives what it has chosen. */
    public static Choice parse(Descriptor type, ByteBuffer body) throws BadMessageException {
        DynamicMessage parsed;
        try {
            if (body.remaining() > MAX_FIELDS && countFields(type, CodedInputStream.newInstance(body)) > MAX_FIELDS) {
                throw new BadMessageException("a " + type.getName() + " has more than " + MAX_FIELDS + " fields");
            }
            parsed = DynamicMessage.parseFrom(type, CodedInputStream.newInstance(body));
        } catch (IOException e) {
            throw new BadMessageException("a " + type.getName() + " is malformed (" + e.getMessage() + ")");
        }
        FieldDescriptor chosen = parsed.getOneofFieldDescriptor(type.getOneofs().get(0));
        if (chosen == null) {
            throw new BadMessageException("a " + type.getName() + " is of an unknown kind"
                    + parsed.getUnknownFields().asMap().keySet().stream()
                            .findFirst()
                            .map(number -> ", number " + number)
                            .orElse(": it is empty"));
        }
        return new Choice(chosen, (DynamicMessage) parsed.getField(chosen));
    }

    /** Gives a field's value, or its default. Fields are counted from 0, in the order of their declaration. */
    public static Object field(DynamicMessage message, int index) {
        return message.getField(message.getDescriptorForType().getFields().get(index));
    }

    private static int countFields(Descriptor type, CodedInputStream in) throws IOException {
        int count = 0;
        while (count <= MAX_FIELDS && !in.isAtEnd()) {
            int tag = in.readTag();
            FieldDescriptor field = type.findFieldByNumber(WireFormat.getTagFieldNumber(tag));
            int wireType = WireFormat.getTagWireType(tag);
            count++;
            if (wireType == WireFormat.WIRETYPE_START_GROUP || wireType == WireFormat.WIRETYPE_END_GROUP) {
                throw new IOException("it has a group, which proto3 lacks");
            } else if (field != null
                    && field.getType() == FieldDescriptor.Type.MESSAGE
                    && wireType == WireFormat.WIRETYPE_LENGTH_DELIMITED) {
                // No message of the schema contains itself, so the depth is bounded.
                int outer = in.pushLimit(in.readRawVarint32());
                count += countFields(field.getMessageType(), in);
                in.popLimit(outer);
            } else {
                in.skipField(tag);
            }
        }
        return count;
    }

    private static List<FileDescriptor> load() {
        try (InputStream in = Schema.class.getResourceAsStream("/org/ordo/fedpro/schema.binpb")) {
            List<FileDescriptor> files = new ArrayList<>();
            // A file comes after those that it imports.
            for (FileDescriptorProto file : FileDescriptorSet.parseFrom(
                            Objects.requireNonNull(in, "The build has not compiled the Federate Protocol's schema."))
                    .getFileList()) {
                files.add(FileDescriptor.buildFrom(file, files.toArray(FileDescriptor[]::new)));
            }
            return List.copyOf(files);
        } catch (IOException | DescriptorValidationException e) {
            throw new IllegalStateException("The Federate Protocol's schema is damaged.", e);
        }
    }
}
