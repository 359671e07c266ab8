package org.ordo.exec.state;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.collections4.SetValuedMap;
import org.apache.commons.collections4.multimap.LinkedHashSetValuedLinkedHashMap;
import org.jspecify.annotations.Nullable;
import org.ordo.fom.ObjectClass;
import org.ordo.net.wire.Fault;

/** A federation's object instances and reserved names. */
public final class ObjectTable {
    private final Map<Long, ObjectInstance> byHandle = new LinkedHashMap<>();
    private final Set<String> namesInUse = new HashSet<>();
    private final SetValuedMap<Integer, ObjectInstance> byClass = new LinkedHashSetValuedLinkedHashMap<>();
    private final Map<String, Integer> reservations = new LinkedHashMap<>();

    public void add(ObjectInstance object) {
        byHandle.put(object.handle(), object);
        namesInUse.add(object.name());
        byClass.put(object.registeredClass(), object);
    }

    /** Ends a deleted instance, once no federate knows it and its deletion stands. */
    public void purgeIfDone(ObjectInstance object) {
        if (object.life() == ObjectInstance.Life.DELETED
                && object.views().isEmpty()
                && byHandle.remove(object.handle()) != null) {
            namesInUse.remove(object.name());
            byClass.removeMapping(object.registeredClass(), object);
            object.unassociate(attribute -> true, region -> true);
        }
    }

    public @Nullable ObjectInstance find(long handle) {
        return byHandle.get(handle);
    }

    public ObjectInstance knownTo(Member member, long handle) {
        ObjectInstance object = byHandle.get(handle);
        if (object == null || object.knownTo(member.handle()) == null) {
            throw Fault.OBJECT_INSTANCE_NOT_KNOWN.because("The federate knows no object instance " + handle + ".");
        }
        return object;
    }

    /** Gives a copy, in the order of registration. */
    public List<ObjectInstance> all() {
        return List.copyOf(byHandle.values());
    }

    /** Gives the instances of a class and of its subclasses. */
    public List<ObjectInstance> ofClass(ObjectClass objectClass) {
        List<ObjectInstance> found = new ArrayList<>();
        Deque<ObjectClass> classes = new ArrayDeque<>(List.of(objectClass));
        while (!classes.isEmpty()) {
            ObjectClass next = classes.poll();
            found.addAll(byClass.get(next.handle()));
            classes.addAll(next.children());
        }
        return found;
    }

    /** Counts the instances that were registered as exactly this class. */
    public int countOf(int objectClass) {
        return byClass.get(objectClass).size();
    }

    public int size() {
        return byHandle.size();
    }

    public boolean isNameInUse(String name) {
        return namesInUse.contains(name);
    }

    /** Gives the federate that has reserved each name. */
    public Map<String, Integer> reservations() {
        return reservations;
    }
}
