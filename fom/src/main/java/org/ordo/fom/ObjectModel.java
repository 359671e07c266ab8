package org.ordo.fom;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A federation's merged object model. Lists are in order of declaration, with each class before its subclasses. */
public final class ObjectModel {
    private final Index<ObjectClass> objectClasses;
    private final Index<InteractionClass> interactionClasses;
    private final Index<Dimension> dimensions;
    private final Index<Transportation> transportations;
    private final IntMap<Attribute> attributes;
    private final IntMap<Parameter> parameters;
    private final Map<String, Double> updateRatesHz;
    private final Switches switches;
    private final int privilegeToDelete;
    private final Provenance provenance;

    /** All that both the executive and an LRC know. */
    record Tables(
            List<ObjectClass> objectClasses,
            List<InteractionClass> interactionClasses,
            List<Dimension> dimensions,
            List<Transportation> transportations,
            Map<String, Double> updateRatesHz,
            Switches switches) {}

    /** What only the side that merged the modules knows. */
    record Provenance(
            List<Merger.Input> inputs,
            Map<String, Integer> handles,
            Map<String, DataType> dataTypes,
            List<String> warnings) {
        static final Provenance UNKNOWN = new Provenance(List.of(), Map.of(), Map.of(), List.of());
    }

    ObjectModel(Tables tables, Provenance provenance) {
        this.provenance = provenance;
        objectClasses = new Index<>(tables.objectClasses());
        interactionClasses = new Index<>(tables.interactionClasses());
        dimensions = new Index<>(tables.dimensions());
        transportations = new Index<>(tables.transportations());
        updateRatesHz = Collections.unmodifiableMap(tables.updateRatesHz());
        switches = tables.switches();
        List<Attribute> allAttributes = new ArrayList<>();
        for (ObjectClass objectClass : objectClasses.all()) {
            joinParent(objectClass);
            allAttributes.addAll(objectClass.declared().attributes());
        }
        attributes = byHandle(allAttributes);
        List<Parameter> allParameters = new ArrayList<>();
        for (InteractionClass interactionClass : interactionClasses.all()) {
            joinParent(interactionClass);
            allParameters.addAll(interactionClass.declared().parameters());
        }
        parameters = byHandle(allParameters);
        Attribute privilege = objectClasses.all().get(0).attribute(Keywords.PRIVILEGE_TO_DELETE);
        if (privilege == null) {
            throw new IllegalArgumentException("the root class lacks the privilege to delete");
        }
        privilegeToDelete = privilege.handle();
    }

    /**
     * Merges the modules of a new federation.
     *
     * @param mim replaces the standard MIM, unless null
     * @param hla4Api whether they come through the HLA 4 API, which lets a repeated class gain members, and makes
     *     the standard MIM that of both editions
     */
    public static ObjectModel create(@Nullable FomModule mim, List<FomModule> modules, boolean hla4Api)
            throws FomException {
        List<FomModule> all = new ArrayList<>();
        if (mim != null) {
            all.add(mim);
        } else {
            all.add(hla4Api ? StandardMim.Hla4.BOTH : StandardMim.EDITION_2010);
        }
        all.addAll(modules);
        return Merger.merge(Merger.append(List.of(), all, hla4Api), Map.of());
    }

    /**
     * Returns the model with a joining federate's modules, in which every handle of this one means the same. That is
     * this very model if it has all those modules already.
     *
     * @throws IllegalStateException if this model was decoded, and so has no modules to merge with
     */
    public ObjectModel extend(List<FomModule> modules, boolean hla4Api) throws FomException {
        if (provenance.inputs().isEmpty()) {
            throw new IllegalStateException("a decoded object model cannot be extended");
        }
        List<Merger.Input> inputs = Merger.append(provenance.inputs(), modules, hla4Api);
        return inputs.size() == provenance.inputs().size() ? this : Merger.merge(inputs, provenance.handles());
    }

    /** Returns the model that one edition's standard MIM makes by itself. */
    public static ObjectModel standardMim(Edition edition) {
        try {
            return create(
                    edition == Edition.HLA_2010 ? StandardMim.EDITION_2010 : StandardMim.Hla4.EDITION_2025,
                    List.of(),
                    false);
        } catch (FomException broken) {
            throw new IllegalStateException("Ordo's own MIM is wrong", broken);
        }
    }

    /** Returns the model with the standard MOM of both editions, and the same handles. A supplied MIM stays. */
    public ObjectModel withBothMoms() throws FomException {
        return withMim(StandardMim.EDITION_2010, StandardMim.Hla4.BOTH);
    }

    /** Returns the model with the standard MOM of one edition, if it has that of both. The handles are the same. */
    public ObjectModel seenBy(Edition edition) throws FomException {
        return withMim(StandardMim.Hla4.BOTH, Objects.requireNonNull(StandardMim.Hla4.SEEN_BY.get(edition)));
    }

    /**
     * Reads what {@link #encode} wrote.
     *
     * @throws IllegalArgumentException if the bytes are malformed or of an unknown version
     */
    public static ObjectModel decode(byte[] encoded) {
        return ModelDecoder.decode(encoded);
    }

    /** Returns the compact form for an LRC: everything but the datatypes' definitions and the warnings. */
    public byte[] encode() {
        return ModelEncoder.encode(this);
    }

    /** Returns the model as IEEE 1516-2010 XML. What only HLA 4 can say is in extension elements. */
    public String toXml() {
        return toXml(Edition.HLA_2010);
    }

    public String toXml(Edition edition) {
        return DifWriter.write(this, edition);
    }

    public @Nullable ObjectClass objectClass(int handle) {
        return objectClasses.get(handle);
    }

    /** The root may be left out of the name, or spelled as in HLA 1.3. */
    public @Nullable ObjectClass objectClass(String name) {
        ObjectClass found = objectClasses.get(name);
        return found == null ? objectClasses.get(ClassKind.OBJECT.qualify(name)) : found;
    }

    public @Nullable InteractionClass interactionClass(int handle) {
        return interactionClasses.get(handle);
    }

    /** The root may be left out of the name, or spelled as in HLA 1.3. */
    public @Nullable InteractionClass interactionClass(String name) {
        InteractionClass found = interactionClasses.get(name);
        return found == null ? interactionClasses.get(ClassKind.INTERACTION.qualify(name)) : found;
    }

    public @Nullable Dimension dimension(int handle) {
        return dimensions.get(handle);
    }

    public @Nullable Dimension dimension(String name) {
        return dimensions.get(name);
    }

    public @Nullable Transportation transportation(int handle) {
        return transportations.get(handle);
    }

    public @Nullable Transportation transportation(String name) {
        return transportations.get(name);
    }

    public List<ObjectClass> objectClasses() {
        return objectClasses.all();
    }

    public List<InteractionClass> interactionClasses() {
        return interactionClasses.all();
    }

    public List<Dimension> dimensions() {
        return dimensions.all();
    }

    public List<Transportation> transportations() {
        return transportations.all();
    }

    /** Whether any class has that attribute. */
    public boolean definesAttribute(int handle) {
        return attributes.get(handle) != null;
    }

    /** Whether any class has that parameter. */
    public boolean definesParameter(int handle) {
        return parameters.get(handle) != null;
    }

    public @Nullable Double updateRateHz(String name) {
        return updateRatesHz.get(name);
    }

    public Map<String, Double> updateRatesHz() {
        return updateRatesHz;
    }

    public Switches switches() {
        return switches;
    }

    /** Returns the handle of HLAprivilegeToDeleteObject. */
    public int privilegeToDelete() {
        return privilegeToDelete;
    }

    public @Nullable DataType dataType(String name) {
        return provenance.dataTypes().get(name);
    }

    public List<DataType> dataTypes() {
        return List.copyOf(provenance.dataTypes().values());
    }

    /** What is odd about the modules and their merging, each with file and line. */
    public List<String> warnings() {
        return provenance.warnings();
    }

    private ObjectModel withMim(FomModule present, FomModule next) throws FomException {
        List<Merger.Input> inputs = new ArrayList<>(provenance.inputs());
        if (inputs.isEmpty() || inputs.get(0).module() != present) {
            return this;
        }
        inputs.set(0, new Merger.Input(next, inputs.get(0).hla4()));
        return Merger.merge(inputs, provenance.handles());
    }

    private static <C extends ModelClass<C>> void joinParent(C child) {
        C parent = child.parent();
        if (parent != null) {
            parent.adopt(child);
        }
    }

    private static <T extends Named> IntMap<T> byHandle(List<T> members) {
        IntMap<T> map = new IntMap<>(members.size());
        for (T member : members) {
            map.put(member.handle(), member);
        }
        return map;
    }
}
