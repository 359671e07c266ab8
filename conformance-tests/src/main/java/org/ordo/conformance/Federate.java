package org.ordo.conformance;

import static org.ordo.conformance.Checks.bytes;
import static org.ordo.conformance.Checks.check;
import static org.ordo.conformance.Checks.equal;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.MessageRetractionReturn;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RangeBounds;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAfloat64Interval;
import hla.rti1516e.time.HLAfloat64Time;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A test federate: short verbs over the ambassador, in the names of the kit's {@link Fom}. */
public final class Federate extends Speaker {
    public static final String DISCOVER = "discoverObjectInstance";
    public static final String REFLECT = "reflectAttributeValues";
    public static final String RECEIVE = "receiveInteraction";
    public static final String REMOVE = "removeObjectInstance";
    public static final String PROVIDE = "provideAttributeValueUpdate";
    public static final String GRANT = "timeAdvanceGrant";
    public static final String OFFERED = "requestAttributeOwnershipAssumption";
    public static final String RELEASE = "requestAttributeOwnershipRelease";
    public static final String CONFIRM = "requestDivestitureConfirmation";
    public static final String ACQUIRED = "attributeOwnershipAcquisitionNotification";
    public static final String UNAVAILABLE = "attributeOwnershipUnavailable";

    private volatile @Nullable FederateHandle joinedAs;

    Federate(Stage stage, String name, CallbackModel model, Api api, Object ambassador) {
        super(stage, name, model, api, ambassador);
    }

    /** Joins the stage's federation, with a federate type of its own. */
    public FederateHandle join() throws RTIexception {
        return join(name + "Type");
    }

    public FederateHandle join(String type) throws RTIexception {
        FederateHandle handle = rti.joinFederationExecution(name, type, stage.federation());
        joinedAs = handle;
        return handle;
    }

    /** The handle that joining gave, unless a restore may have changed it. */
    public FederateHandle handle() throws RTIexception {
        FederateHandle handle = joinedAs;
        return handle == null || inbox.everHeld("federationRestored") ? uncounted.getFederateHandle(name) : handle;
    }

    public void resign(ResignAction action) throws RTIexception {
        rti.resignFederationExecution(action);
        joinedAs = null;
    }

    public void resign() throws RTIexception {
        resign(ResignAction.CANCEL_THEN_DELETE_THEN_DIVEST);
    }

    /** A federate takes part in fences if it has joined by {@link #join}. */
    boolean isFenced() {
        return joinedAs != null;
    }

    /** Publishes attributes of an object class, or with no attributes an interaction class. */
    public Federate publish(String path, String... attributes) throws RTIexception {
        if (attributes.length == 0) {
            rti.publishInteractionClass(interaction(path));
        } else {
            rti.publishObjectClassAttributes(objectClass(path), attributes(attributes));
        }
        return this;
    }

    /** Subscribes to attributes of an object class, or with no attributes to an interaction class. */
    public Federate subscribe(String path, String... attributes) throws RTIexception {
        if (attributes.length == 0) {
            rti.subscribeInteractionClass(interaction(path));
        } else {
            rti.subscribeObjectClassAttributes(objectClass(path), attributes(attributes));
        }
        return this;
    }

    public Federate reserve(String objectName) throws Exception {
        rti.reserveObjectInstanceName(objectName);
        gets("objectInstanceNameReservationSucceeded", objectName);
        return this;
    }

    /** Registers an instance, and waits until the given federates have discovered it. */
    public ObjectInstanceHandle register(String path, Federate... discoverers) throws Exception {
        ObjectInstanceHandle object = rti.registerObjectInstance(objectClass(path));
        for (Federate discoverer : discoverers) {
            discoverer.gets(DISCOVER, object);
        }
        return object;
    }

    public void update(ObjectInstanceHandle object, String tag, String... attributes) throws RTIexception {
        rti.updateAttributeValues(object, values(attributes), bytes(tag));
    }

    /** Updates the attribute whose order type is TimeStamp. */
    public MessageRetractionReturn updateAt(ObjectInstanceHandle object, String tag, double time) throws RTIexception {
        return rti.updateAttributeValues(object, values("damage"), bytes(tag), time(time));
    }

    public void delete(ObjectInstanceHandle object) throws RTIexception {
        rti.deleteObjectInstance(object, bytes("deleted"));
    }

    public void send(String path, String tag, String... parameters) throws RTIexception {
        rti.sendInteraction(interaction(path), parameters(parameters), bytes(tag));
    }

    /** Sends the interaction whose order type is TimeStamp. */
    public MessageRetractionReturn sendAt(String tag, double time) throws RTIexception {
        return rti.sendInteraction(interaction("Event"), parameters("cause"), bytes(tag), time(time));
    }

    /** Waits for the reflection of an update: of exactly these attributes, with the values that were sent. */
    public Callback reflects(ObjectInstanceHandle object, String tag, String... attributes) throws Exception {
        Map<Object, Object> received = new HashMap<>();
        Callback callback;
        do {
            callback = gets(REFLECT, object, tag);
            received.putAll(callback.values());
        } while (received.size() < attributes.length);
        sameValues(values(attributes), received);
        return callback;
    }

    /** Waits for an interaction: of this class, with exactly these parameters and the values that were sent. */
    public Callback receives(String path, String tag, String... parameters) throws Exception {
        Callback callback = gets(RECEIVE, tag).with(interaction(path));
        sameValues(parameters(parameters), callback.values());
        return callback;
    }

    /**
     * Waits until callbacks of one name have named exactly these attributes; an RTI may split a set among several. The
     * delete privilege, which is published implicitly, may come along.
     */
    public Callback hears(String name, ObjectInstanceHandle object, String... attributes) throws Exception {
        Set<Object> wanted = new HashSet<>(attributes(attributes));
        Set<Object> heard = new HashSet<>();
        Callback callback;
        do {
            callback = gets(name, object);
            heard.addAll(callback.set());
            if (!name.equals(ACQUIRED) && !List.of(attributes).contains(Fom.PRIVILEGE)) {
                heard.remove(attribute(Fom.PRIVILEGE));
            }
            check(wanted.containsAll(heard), callback + " names only " + List.of(attributes));
        } while (!heard.containsAll(wanted));
        return callback;
    }

    public boolean owns(ObjectInstanceHandle object, String attribute) throws RTIexception {
        return rti.isAttributeOwnedByFederate(object, attribute(attribute));
    }

    public void acquire(ObjectInstanceHandle object, String... attributes) throws RTIexception {
        rti.attributeOwnershipAcquisition(object, attributes(attributes), bytes("wanted"));
    }

    public void offer(ObjectInstanceHandle object, String... attributes) throws RTIexception {
        rti.negotiatedAttributeOwnershipDivestiture(object, attributes(attributes), bytes("offered"));
    }

    public void divest(ObjectInstanceHandle object, String... attributes) throws RTIexception {
        rti.unconditionalAttributeOwnershipDivestiture(object, attributes(attributes));
    }

    /** Takes attributes over from their owner. */
    public void takeFrom(Federate owner, ObjectInstanceHandle object, String... attributes) throws Exception {
        acquire(object, attributes);
        owner.hears(RELEASE, object, attributes);
        owner.divest(object, attributes);
        hears(ACQUIRED, object, attributes);
    }

    public Federate regulate(double lookahead) throws Exception {
        rti.enableTimeRegulation(interval(lookahead));
        gets("timeRegulationEnabled");
        return this;
    }

    public Federate constrain() throws Exception {
        rti.enableTimeConstrained();
        gets("timeConstrainedEnabled");
        return this;
    }

    public double now() throws RTIexception {
        return ((HLAfloat64Time) rti.queryLogicalTime()).getValue();
    }

    public double lookahead() throws RTIexception {
        return ((HLAfloat64Interval) rti.queryLookahead()).getValue();
    }

    public void request(double time) throws RTIexception {
        rti.timeAdvanceRequest(time(time));
    }

    /** Requests a time and is {@link #granted} it. */
    public void advance(double time, String... tags) throws Exception {
        request(time);
        granted(time, tags);
    }

    /** Waits for the next grant: to this time, after exactly the messages with these tags, in this order. */
    public void granted(double time, String... tags) throws Exception {
        List<String> delivered = new ArrayList<>();
        Callback grant = untilGrant(delivered);
        equal(List.of(tags), delivered, "the messages before " + name + "'s grant");
        equal(time, grant.time(), name + "'s grant");
    }

    /** Waits for the next grant, and collects the tags of the messages before it. */
    public Callback untilGrant(List<String> tags) throws Exception {
        while (true) {
            Callback callback = next(GRANT, RECEIVE, REFLECT, REMOVE);
            if (callback.name().equals(GRANT)) {
                return callback;
            }
            tags.add(callback.text());
        }
    }

    /** Creates and commits a region of one dimension. */
    public RegionHandle region(String dimension, long lower, long upper) throws RTIexception {
        RegionHandle region = rti.createRegion(dimensions(dimension));
        move(region, dimension, lower, upper);
        return region;
    }

    public void move(RegionHandle region, String dimension, long lower, long upper) throws RTIexception {
        rti.setRangeBounds(region, dimension(dimension), new RangeBounds(lower, upper));
        rti.commitRegionModifications(regions(region));
    }

    private static void sameValues(Map<?, byte[]> expected, Map<?, ?> actual) {
        equal(new HashSet<>(expected.keySet()), actual.keySet(), "the handles that came with values");
        expected.forEach((handle, value) -> equal(value, actual.get(handle), "the value of " + handle));
    }
}
