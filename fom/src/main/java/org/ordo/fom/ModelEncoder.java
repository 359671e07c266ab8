package org.ordo.fom;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes a model's wire form: the version, then switches, update rates, transportations, dimensions, interaction
 * classes and object classes. Counts are unsigned LEB128, other numbers are big-endian, and a text is an index into
 * the texts so far, followed by its UTF-8 if it is new.
 */
final class ModelEncoder {
    static final int VERSION = 1;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final Map<String, Integer> texts = new HashMap<>();

    private ModelEncoder() {}

    static byte[] encode(ObjectModel model) {
        ModelEncoder encoder = new ModelEncoder();
        encoder.count(VERSION);
        encoder.tables(model);
        encoder.interactionClasses(model.interactionClasses());
        encoder.objectClasses(model.objectClasses());
        return encoder.out.toByteArray();
    }

    private void tables(ObjectModel model) {
        count(Switch.values().length);
        for (Switch each : Switch.values()) {
            flag(model.switches().isEnabled(each));
        }
        text(model.switches().resignActionInModule());
        count(model.updateRatesHz().size());
        for (Map.Entry<String, Double> rate : model.updateRatesHz().entrySet()) {
            text(rate.getKey());
            number(Double.doubleToLongBits(rate.getValue()), Long.BYTES);
        }
        count(model.transportations().size());
        for (Transportation transportation : model.transportations()) {
            named(transportation);
            flag(transportation.reliable());
        }
        count(model.dimensions().size());
        for (Dimension dimension : model.dimensions()) {
            named(dimension);
            text(dimension.dataType());
            number(dimension.upperBound(), Long.BYTES);
            Range range = dimension.defaultRange();
            flag(range != null);
            if (range != null) {
                number(range.lower(), Long.BYTES);
                number(range.upper(), Long.BYTES);
            }
        }
    }

    private void interactionClasses(List<InteractionClass> classes) {
        count(classes.size());
        for (InteractionClass each : classes) {
            place(each);
            count(each.declared().parameters().size());
            for (Parameter parameter : each.declared().parameters()) {
                named(parameter);
                text(parameter.dataType());
            }
            count(each.transportation());
            flag(each.timestampOrder());
            handles(each.dimensions());
        }
    }

    private void objectClasses(List<ObjectClass> classes) {
        count(classes.size());
        for (ObjectClass each : classes) {
            place(each);
            count(each.declared().attributes().size());
            for (Attribute attribute : each.declared().attributes()) {
                named(attribute);
                text(attribute.dataType());
                count(attribute.transportation());
                flag(attribute.timestampOrder());
                handles(attribute.dimensions());
            }
            handles(each.declared().dimensions());
            handles(each.declared().directedInteractions());
        }
    }

    private <C extends ModelClass<C>> void place(C modelClass) {
        number(modelClass.handle(), Integer.BYTES);
        text(modelClass.simpleName());
        C parent = modelClass.parent();
        if (parent != null) {
            number(parent.handle(), Integer.BYTES);
        }
    }

    private void named(Named named) {
        number(named.handle(), Integer.BYTES);
        text(named.name());
    }

    private void handles(HandleSet handles) {
        count(handles.size());
        for (int i = 0; i < handles.size(); i++) {
            number(handles.get(i), Integer.BYTES);
        }
    }

    private void text(String text) {
        int next = texts.size();
        Integer index = texts.putIfAbsent(text, next);
        count(index == null ? next : index);
        if (index == null) {
            byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
            count(utf8.length);
            out.writeBytes(utf8);
        }
    }

    private void flag(boolean set) {
        out.write(set ? 1 : 0);
    }

    private void number(long value, int bytes) {
        for (int shift = Byte.SIZE * (bytes - 1); shift >= 0; shift -= Byte.SIZE) {
            out.write((int) (value >>> shift));
        }
    }

    private void count(int count) {
        int rest = count;
        for (; rest >= 0x80; rest >>>= 7) {
            out.write(rest | 0x80);
        }
        out.write(rest);
    }
}
