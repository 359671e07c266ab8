package org.ordo.fuzz;

import com.google.protobuf.ByteString;
import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.ordo.fom.Dimension;
import org.ordo.fom.InteractionClass;
import org.ordo.fom.ObjectClass;
import org.ordo.fom.ObjectModel;
import org.ordo.fom.Transportation;
import org.ordo.net.wire.DataFrameBuilder;
import org.ordo.net.wire.FrameKind;
import org.ordo.net.wire.RegionList;
import org.ordo.net.wire.Request;

/**
 * Makes well-formed messages with arbitrary content. Random bytes hardly ever hold a real handle, so most values are
 * drawn from those that the federation knows, by the field's name.
 */
final class Forger {
    private static final int MAX_DEPTH = 5;
    private static final int OWN_INTERACTIONS = 3;
    private static final List<String> WORDS =
            List.of("a", "b", "", "sea", "honest", "HLAx", "Near", "at ten", "ALIVE", "DELETED", "autoProvide");
    private static final List<Double> FRACTIONS =
            List.of(1.0, 0.0, -1.0, 0.1, 1e-300, 1e300, Double.NaN, Double.POSITIVE_INFINITY);
    private static final List<Long> EXTREMES =
            List.of(-1L, Long.MAX_VALUE, Long.MIN_VALUE, 1_000_000_000L, (long) Integer.MAX_VALUE);

    private final Draws draws;
    private final ObjectModel model;
    private final Map<Descriptor, List<Message>> known = new HashMap<>();
    private final List<Long> instances = new ArrayList<>(List.of(0L));

    Forger(Draws draws, ObjectModel model) {
        this.draws = draws;
        this.model = model;
    }

    /** Notes the handle of an object instance or a region. */
    void learn(long handle) {
        instances.add(0, handle);
    }

    /** Notes the messages inside an answer, such as handles, to be used again wherever their type is wanted. */
    void learn(Message answer) {
        answer.getAllFields().values().forEach(value -> {
            if (value instanceof Message inner) {
                known.computeIfAbsent(inner.getDescriptorForType(), first -> new ArrayList<>())
                        .add(0, inner);
                learn(inner);
            }
        });
    }

    Request request() {
        return (Request) any(Request.newBuilder());
    }

    /** Makes one alternative of a choice. */
    Message any(Message.Builder choice) {
        return fill(choice, 0);
    }

    /** Changes one field, somewhere inside a message. */
    void alter(Message.Builder message) {
        List<FieldDescriptor> fields = message.getDescriptorForType().getFields();
        if (fields.isEmpty()) {
            return;
        }
        FieldDescriptor field = draws.pick(fields);
        boolean nested = field.getJavaType() == FieldDescriptor.JavaType.MESSAGE && !draws.oneIn(8);
        int count = field.isRepeated() ? message.getRepeatedFieldCount(field) : 0;
        if (nested && count > 0) {
            int index = draws.below(count);
            Message.Builder inner = ((Message) message.getRepeatedField(field, index)).toBuilder();
            alter(inner);
            message.setRepeatedField(field, index, inner.build());
        } else if (nested && !field.isRepeated()) {
            Message.Builder inner = ((Message) message.getField(field)).toBuilder();
            alter(inner);
            message.setField(field, inner.build());
        } else if (draws.oneIn(4)) {
            message.clearField(field);
        } else {
            set(message, field, 1);
        }
    }

    byte[] message(int sender) {
        FrameKind kind = draws.pick(List.of(FrameKind.UPDATE, FrameKind.INTERACTION, FrameKind.DELETE));
        boolean interaction = kind == FrameKind.INTERACTION;
        long target = number(interaction ? "interaction" : "object");
        DataFrameBuilder message =
                new DataFrameBuilder(kind, sender, target, (int) number("transportation"), new byte[0]);
        if (draws.oneIn(2)) {
            message.time(time()).serial(1 + draws.below(4), draws.oneIn(2));
        }
        if (draws.oneIn(4)) {
            message.regions((RegionList) fill(RegionList.newBuilder(), 1));
        }
        List<Integer> parameters = interaction && model.interactionClass((int) target) != null
                ? model.interactionClass((int) target).parameters().toList()
                : List.of();
        parameters.forEach(parameter -> message.add(parameter, value()));
        for (int left = parameters.isEmpty() ? draws.below(3) : 0; left > 0; left--) {
            message.add((int) number("attribute"), value());
        }
        byte[] frame = message.encode();
        if (draws.oneIn(8)) {
            frame[draws.below(frame.length)] ^= (byte) (1 << draws.below(8));
        }
        return frame;
    }

    byte[] time() {
        return ByteBuffer.allocate(Long.BYTES).putLong(number("")).array();
    }

    long number(String name) {
        if (draws.oneIn(16)) {
            return draws.oneIn(2) ? draws.anyLong() : draws.pick(EXTREMES);
        } else if (name.contains("interaction")) {
            List<InteractionClass> all = model.interactionClasses();
            return handle(
                    draws.oneIn(2) ? all : all.subList(all.size() - OWN_INTERACTIONS, all.size()),
                    InteractionClass::handle);
        } else if (name.contains("class")) {
            return draws.oneIn(4)
                    ? handle(model.objectClasses(), ObjectClass::handle)
                    : model.objectClass("Ship").handle();
        } else if (name.contains("attribute") || name.contains("scope")) {
            return draws.pick(model.objectClass("Ship").attributes().toList());
        } else if (name.contains("dimension")) {
            return handle(model.dimensions(), Dimension::handle);
        } else if (name.contains("transportation") || name.equals("choice")) {
            return handle(model.transportations(), Transportation::handle);
        } else if (Stream.of("object", "region", "delete", "discovery", "target", "route")
                .anyMatch(name::contains)) {
            return draws.pick(instances);
        }
        return draws.below(draws.oneIn(2) ? 24 : 4);
    }

    /** Counts from the end, where the FOM's own come. */
    private <T> int handle(List<T> defined, ToIntFunction<T> handle) {
        return handle.applyAsInt(defined.get(defined.size() - 1 - draws.below(defined.size())));
    }

    /** Gives what the MOM's parameters hold: a counted handle, a number or a time, or else anything. */
    private byte[] value() {
        return switch (draws.below(5)) {
            case 0 -> counted(draws.pick(List.of("", "class", "interaction", "attribute", "transportation")));
            case 1 ->
                ByteBuffer.allocate(Integer.BYTES).putInt((int) number("")).array();
            case 2 ->
                ByteBuffer.allocate(12)
                        .putInt(8)
                        .putLong(number(draws.oneIn(2) ? "object" : ""))
                        .array();
            case 3 ->
                ByteBuffer.allocate(12).putInt(1).put(counted("attribute")).array();
            default -> draws.bytes();
        };
    }

    private byte[] counted(String kind) {
        return ByteBuffer.allocate(8).putInt(4).putInt((int) number(kind)).array();
    }

    private Message fill(Message.Builder message, int depth) {
        List<FieldDescriptor> fields = message.getDescriptorForType().getFields();
        if (!message.getDescriptorForType().getRealOneofs().isEmpty()) {
            set(message, draws.pick(fields), depth);
        } else if (depth < MAX_DEPTH) {
            fields.stream()
                    .filter(field -> !field.hasPresence() || !draws.oneIn(4))
                    .forEach(field -> set(message, field, depth));
        }
        return message.build();
    }

    private void set(Message.Builder message, FieldDescriptor field, int depth) {
        if (!field.isRepeated()) {
            message.setField(field, valueOf(message, field, depth));
            return;
        }
        for (int left = draws.below(3); left > 0; left--) {
            message.addRepeatedField(field, valueOf(message, field, depth));
        }
    }

    private Object valueOf(Message.Builder message, FieldDescriptor field, int depth) {
        return switch (field.getJavaType()) {
            case INT -> (int) number(field.getName());
            case LONG -> number(field.getName());
            case FLOAT -> draws.pick(FRACTIONS).floatValue();
            case DOUBLE -> draws.pick(FRACTIONS);
            case BOOLEAN -> draws.oneIn(2);
            case STRING -> draws.oneIn(16) ? new String(draws.bytes(), StandardCharsets.UTF_8) : draws.pick(WORDS);
            case BYTE_STRING -> ByteString.copyFrom(bytes());
            case ENUM -> field.getEnumType().findValueByNumberCreatingIfUnknown(draws.below(8));
            case MESSAGE ->
                known.containsKey(field.getMessageType()) && !draws.oneIn(8)
                        ? draws.pick(known.get(field.getMessageType()))
                        : fill(message.newBuilderForField(field), depth + 1);
        };
    }

    private byte[] bytes() {
        return switch (draws.below(4)) {
            case 2 -> draws.bytes();
            case 3 -> message((int) number(""));
            default -> time();
        };
    }
}
