package org.ordo.lrc.core;

import com.google.protobuf.ByteString;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordo.fom.Attribute;
import org.ordo.fom.HandleSet;
import org.ordo.net.wire.Fault;
import org.ordo.net.wire.Frames;
import org.ordo.net.wire.InstanceAttributes;
import org.ordo.net.wire.LrcState;
import org.ordo.net.wire.Refusal;
import org.ordo.net.wire.Registration;
import org.ordo.net.wire.Reply;
import org.ordo.net.wire.Request;
import org.ordo.net.wire.SavedKnownObject;
import org.ordo.time.Time;
import org.ordo.time.TimeDomain;

/** The object instances that the federate knows, and the services that add or drop one. */
public final class KnownObjects {
    private final Uplink uplink;
    private final Model model;
    private final Defaults defaults;
    private final Map<Long, KnownObject> byHandle = new LinkedHashMap<>();
    private final Map<String, KnownObject> byName = new HashMap<>();
    /** Its own timestamped deletions by serial, while a retraction can still undo them. */
    private final Map<Long, Deletion> deletions = new LinkedHashMap<>();
    /** Lets the instances of one class share one set. */
    private HandleSet lastRegistered = HandleSet.EMPTY;

    private record Deletion(KnownObject object, Time time) {}

    KnownObjects(Uplink uplink, Model model, Defaults defaults) {
        this.defaults = defaults;
        this.uplink = uplink;
        this.model = model;
    }

    public KnownObject get(long handle) {
        KnownObject object = byHandle.get(handle);
        if (object == null) {
            throw Fault.OBJECT_INSTANCE_NOT_KNOWN.because("This federate knows no object instance " + handle
                    + ": it has not discovered it, or the instance has been deleted.");
        }
        return object;
    }

    public KnownObject get(String name) {
        KnownObject object = byName.get(name);
        if (object == null) {
            throw Fault.OBJECT_INSTANCE_NOT_KNOWN.because("This federate knows no object instance \"" + name + "\".");
        }
        return object;
    }

    public long register(Registration.Builder registration) {
        uplink.spend(Frames.REGISTRATION_COST_BYTES);
        registration.putAllTransportations(defaults.transportations(registration.getObjectClass()));
        Reply reply = uplink.call(Request.newBuilder().setRegister(registration));
        KnownObject object = new KnownObject(reply.getHandle(), reply.getName(), registration.getObjectClass());
        HandleSet owned = HandleSet.of(reply.getAttributesList());
        lastRegistered = owned.equals(lastRegistered) ? lastRegistered : owned;
        object.owned = lastRegistered;
        defaults.apply(object, owned);
        add(object);
        return object.handle();
    }

    /** Gives an instance's place in the HLAobjectInstance dimension. The federate need not know the instance. */
    public long normalize(long handle) {
        return uplink.call(Request.newBuilder().setNormalizeInstance(handle)).getHandle();
    }

    public void localDelete(long handle) {
        KnownObject object = get(handle);
        object.requireNotAcquiring(attribute -> true);
        if (!object.owned.isEmpty()) {
            throw Fault.FEDERATE_OWNS_ATTRIBUTES.because("This federate owns attributes of \"" + object.name() + "\".");
        }
        call(Request.newBuilder().setLocalDelete(handle));
        remove(object);
    }

    /** Checks that the federate knows an instance and that its known class has the attributes. */
    public InstanceAttributes.Builder subject(long handle, HandleSet attributes) {
        KnownObject object = get(handle);
        attributes.stream().forEach(attribute -> model.attribute(object.knownClass(), attribute));
        return InstanceAttributes.newBuilder().setObject(handle).addAllAttributes(attributes.toList());
    }

    /**
     * Makes a request about a known instance. If another federate has deleted it meanwhile, the removal is on its way
     * and is all the answer there is.
     */
    public Reply call(Request.Builder request) {
        try {
            return uplink.call(request);
        } catch (Refusal refusal) {
            if (refusal.fault() != Fault.OBJECT_INSTANCE_NOT_KNOWN) {
                throw refusal;
            }
            return Reply.getDefaultInstance();
        }
    }

    void acquired(KnownObject object, HandleSet attributes) {
        defaults.acquired(object, attributes.minus(object.owned));
        object.owned = object.owned.union(attributes);
    }

    Attribute ownedAttribute(KnownObject object, int handle) {
        Attribute attribute = model.attribute(object.knownClass(), handle);
        if (!object.owns(handle)) {
            throw Fault.ATTRIBUTE_NOT_OWNED.because(
                    "This federate does not own attribute " + attribute.name() + " of \"" + object.name() + "\".");
        }
        return attribute;
    }

    InstanceAttributes.Builder ownedSubject(long handle, HandleSet attributes) {
        InstanceAttributes.Builder subject = subject(handle, attributes);
        attributes.stream().forEach(attribute -> ownedAttribute(get(handle), attribute));
        return subject;
    }

    @Nullable
    KnownObject find(long handle) {
        return byHandle.get(handle);
    }

    /** Gives the instances known as a class, and those that a retraction would bring back. */
    List<KnownObject> knownAs(int objectClass) {
        return Stream.concat(
                        byHandle.values().stream(), deletions.values().stream().map(Deletion::object))
                .filter(object -> object.knownClass() == objectClass)
                .toList();
    }

    void add(KnownObject object) {
        byHandle.put(object.handle(), object);
        byName.put(object.name(), object);
    }

    void remove(KnownObject object) {
        byHandle.remove(object.handle());
        // The name may be another instance's by now.
        byName.remove(object.name(), object);
    }

    void keepForRetraction(long serial, KnownObject object, Time time) {
        deletions.put(serial, new Deletion(object, time));
    }

    void retracted(long serial) {
        Deletion undone = deletions.remove(serial);
        if (undone != null) {
            add(undone.object());
        }
    }

    void expireDeletions(Time upTo) {
        if (!deletions.isEmpty()) {
            deletions.values().removeIf(deletion -> !upTo.isBefore(deletion.time()));
        }
    }

    void save(LrcState.Builder saved) {
        byHandle.values().forEach(object -> saved.addObjects(object.toSaved()));
        deletions.forEach((serial, deletion) -> saved.addObjects(deletion.object()
                .toSaved()
                .setDeletionSerial(serial)
                .setDeletionTime(ByteString.copyFrom(deletion.time().encode()))));
    }

    void restore(LrcState saved, TimeDomain domain) {
        for (SavedKnownObject each : saved.getObjectsList()) {
            if (each.getDeletionSerial() == 0) {
                add(new KnownObject(each));
            } else {
                keepForRetraction(
                        each.getDeletionSerial(),
                        new KnownObject(each),
                        domain.decodeTime(each.getDeletionTime().toByteArray()));
            }
        }
    }
}
