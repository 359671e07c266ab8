package org.ordo.fom;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads what {@link ModelEncoder} writes, and checks that every reference in it resolves. */
final class ModelDecoder {
    private final ByteBuffer in;
    private final List<String> texts = new ArrayList<>();
    private final Map<Integer, Transportation> transportations = new LinkedHashMap<>();
    private final Map<Integer, Dimension> dimensions = new LinkedHashMap<>();
    private final Map<Integer, InteractionClass> interactionClasses = new LinkedHashMap<>();
    private final Map<Integer, ObjectClass> objectClasses = new LinkedHashMap<>();
    private final Set<Integer> taken = new HashSet<>();

    private ModelDecoder(byte[] encoded) {
        in = ByteBuffer.wrap(encoded);
    }

    static ObjectModel decode(byte[] encoded) {
        try {
            return new ModelDecoder(encoded).model();
        } catch (BufferUnderflowException cutShort) {
            throw new IllegalArgumentException("the encoded object model is cut short", cutShort);
        }
    }

    private ObjectModel model() {
        int version = unsigned();
        if (version != ModelEncoder.VERSION) {
            throw new IllegalArgumentException("the encoded object model has version " + version
                    + ", and this Ordo reads " + ModelEncoder.VERSION);
        }
        Switches switches = switches();
        Map<String, Double> updateRatesHz = new LinkedHashMap<>();
        for (int left = count(); left > 0; left--) {
            updateRatesHz.put(text(), in.getDouble());
        }
        for (int left = count(); left > 0; left--) {
            int handle = newHandle();
            transportations.put(handle, new Transportation(handle, text(), flag()));
        }
        for (int left = count(); left > 0; left--) {
            int handle = newHandle();
            dimensions.put(
                    handle,
                    new Dimension(
                            handle,
                            text(),
                            text(),
                            in.getLong(),
                            flag() ? new Range(in.getLong(), in.getLong()) : null));
        }
        for (int left = count(); left > 0; left--) {
            interactionClass();
        }
        for (int left = count(); left > 0; left--) {
            objectClass();
        }
        require(!objectClasses.isEmpty() && !interactionClasses.isEmpty(), "a root class is missing");
        require(!in.hasRemaining(), "bytes are left over");
        ObjectModel.Tables tables = new ObjectModel.Tables(
                List.copyOf(objectClasses.values()),
                List.copyOf(interactionClasses.values()),
                List.copyOf(dimensions.values()),
                List.copyOf(transportations.values()),
                updateRatesHz,
                switches);
        return new ObjectModel(tables, ObjectModel.Provenance.UNKNOWN);
    }

    private Switches switches() {
        List<Switch> enabled = new ArrayList<>();
        Switch[] known = Switch.values();
        int count = count();
        for (int i = 0; i < count; i++) {
            if (flag() && i < known.length) {
                enabled.add(known[i]);
            }
        }
        String resignAction = text();
        require(Switches.RESIGN_ACTIONS.contains(resignAction), "the resign action is unknown");
        return new Switches(enabled, resignAction);
    }

    private void interactionClass() {
        int handle = newHandle();
        String name = text();
        InteractionClass parent = parent(interactionClasses);
        List<Parameter> parameters = new ArrayList<>();
        for (int left = count(); left > 0; left--) {
            parameters.add(new Parameter(newHandle(), text(), text()));
        }
        InteractionClass.Declared declared =
                new InteractionClass.Declared(parameters, transportation(), flag(), handles(dimensions));
        interactionClasses.put(handle, new InteractionClass(handle, name, parent, declared));
    }

    private void objectClass() {
        int handle = newHandle();
        String name = text();
        ObjectClass parent = parent(objectClasses);
        List<Attribute> attributes = new ArrayList<>();
        for (int left = count(); left > 0; left--) {
            attributes.add(new Attribute(newHandle(), text(), text(), transportation(), flag(), handles(dimensions)));
        }
        ObjectClass.Declared declared =
                new ObjectClass.Declared(attributes, handles(dimensions), handles(interactionClasses));
        objectClasses.put(handle, new ObjectClass(handle, name, parent, declared));
    }

    /** The first class is the root; every other names a parent that came before it. */
    private <C> @Nullable C parent(Map<Integer, C> classes) {
        return classes.isEmpty() ? null : classes.get(known(in.getInt(), classes));
    }

    private int transportation() {
        return known(unsigned(), transportations);
    }

    private HandleSet handles(Map<Integer, ?> defined) {
        int[] handles = new int[count()];
        for (int i = 0; i < handles.length; i++) {
            handles[i] = known(in.getInt(), defined);
        }
        return HandleSet.of(handles);
    }

    private int known(int handle, Map<Integer, ?> defined) {
        require(defined.containsKey(handle), "a handle refers to nothing");
        return handle;
    }

    private int newHandle() {
        int handle = in.getInt();
        require(handle > 0 && taken.add(handle), "a handle is not positive, or is given twice");
        return handle;
    }

    private String text() {
        int index = unsigned();
        require(index <= texts.size(), "a text refers to nothing");
        if (index == texts.size()) {
            byte[] utf8 = new byte[count()];
            in.get(utf8);
            texts.add(new String(utf8, StandardCharsets.UTF_8));
        }
        return texts.get(index);
    }

    private boolean flag() {
        byte flag = in.get();
        require(flag == 0 || flag == 1, "a flag is neither 0 nor 1");
        return flag == 1;
    }

    /** Each item takes a byte at least, so a false count cannot claim more memory than the input has. */
    private int count() {
        int count = unsigned();
        if (count > in.remaining()) {
            throw new BufferUnderflowException();
        }
        return count;
    }

    private int unsigned() {
        long value = 0;
        byte next = -1;
        for (int shift = 0; next < 0; shift += 7) {
            next = in.get();
            value |= (long) (next & 0x7F) << shift;
            require(shift < Integer.SIZE && value <= Integer.MAX_VALUE, "a number is too large");
        }
        return (int) value;
    }

    private void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalArgumentException(
                    "the encoded object model is malformed at byte " + in.position() + ": " + otherwise);
        }
    }
}
