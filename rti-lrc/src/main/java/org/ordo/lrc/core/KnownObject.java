package org.ordo.lrc.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.ordo.fom.Attribute;
import org.ordo.fom.HandleSet;
import org.ordo.net.wire.Fault;
import org.ordo.net.wire.SavedKnownObject;

/** An object instance that the federate has registered or discovered. */
public final class KnownObject {
    private final long handle;
    private final String name;
    private final int knownClass;

    HandleSet owned = HandleSet.EMPTY;
    HandleSet divesting = HandleSet.EMPTY;
    /** An attribute stands once for each claim whose outcome the federate has not been told. */
    List<Integer> acquiring = List.of();
    /** Only those that differ from the FOM's. */
    private Map<Integer, Handling> handlings = Map.of();

    KnownObject(long handle, String name, int knownClass) {
        this.handle = handle;
        this.name = name;
        this.knownClass = knownClass;
    }

    KnownObject(SavedKnownObject saved) {
        this(saved.getHandle(), saved.getName(), saved.getKnownClass());
        owned = HandleSet.of(saved.getOwnedList());
        divesting = HandleSet.of(saved.getDivestingList());
        acquiring = List.copyOf(saved.getAcquiringList());
        saved.getHandlingsList().forEach(each -> setHandling(each.getHandle(), Handling.of(each)));
    }

    public long handle() {
        return handle;
    }

    public String name() {
        return name;
    }

    public int knownClass() {
        return knownClass;
    }

    public boolean owns(int attribute) {
        return owned.contains(attribute);
    }

    Handling handling(Attribute attribute) {
        Handling changed = handlings.isEmpty() ? null : handlings.get(attribute.handle());
        return changed != null ? changed : new Handling(attribute.transportation(), attribute.timestampOrder(), false);
    }

    void setHandling(int attribute, Handling handling) {
        if (handlings.isEmpty()) {
            handlings = new TreeMap<>();
        }
        handlings.put(attribute, handling);
    }

    /** Gives attributes up, with the owner's choice of order and transportation. */
    void release(HandleSet attributes) {
        owned = owned.minus(attributes);
        divesting = divesting.minus(attributes);
        if (!handlings.isEmpty()) {
            handlings.keySet().removeIf(attributes::contains);
        }
    }

    void claim(List<Integer> attributes) {
        acquiring = Stream.concat(acquiring.stream(), attributes.stream()).toList();
    }

    void claimsAnswered(List<Integer> attributes) {
        List<Integer> left = new ArrayList<>(acquiring);
        attributes.forEach(left::remove);
        acquiring = List.copyOf(left);
    }

    void requireNotAcquiring(IntPredicate attributes) {
        if (acquiring.stream().anyMatch(attributes::test)) {
            throw Fault.OWNERSHIP_ACQUISITION_PENDING.because(
                    "This federate is acquiring attributes of \"" + name + "\".");
        }
    }

    SavedKnownObject.Builder toSaved() {
        SavedKnownObject.Builder saved = SavedKnownObject.newBuilder()
                .setHandle(handle)
                .setName(name)
                .setKnownClass(knownClass)
                .addAllOwned(owned.toList())
                .addAllDivesting(divesting.toList())
                .addAllAcquiring(acquiring);
        handlings.forEach((attribute, handling) -> saved.addHandlings(handling.toSaved(attribute)));
        return saved;
    }
}
