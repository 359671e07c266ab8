package org.ordo.sim.orders;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.AttributeRegionAssociation;
import hla.rti1516e.AttributeSetRegionSetPairList;
import hla.rti1516e.DimensionHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RangeBounds;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ordo.api.Category;
import org.ordo.net.virtual.Delay;

/**
 * Sends and answers at random, in regions; changes its subscriptions; registers, deletes and takes over attribute Y of
 * objects; and may resign or crash. Interaction classes A and B and attribute X have regions.
 */
final class Brawler extends Actor {
    private static final int STEPS = 30;
    private static final int PLACES = 4;
    private static final int EVERYWHERE = (1 << PLACES) - 1;
    private static final byte[] NO_TAG = {};

    private final Brawl brawl;
    private final Witness witness;
    private final SplittableRandom dice;
    private final List<ObjectInstanceHandle> registered = new ArrayList<>();
    private final List<ObjectInstanceHandle> discovered = new ArrayList<>();
    private final List<ObjectInstanceHandle> owned = new ArrayList<>();
    private final Set<ObjectInstanceHandle> wanted = new HashSet<>();
    private final Set<Character> subscribed = new HashSet<>();
    private RegionHandleSet region;
    private int places;
    private boolean regulating;
    private boolean constrained;
    /** Whether it has waived the order of class B. */
    private boolean hasty;

    private boolean pointAnnounced;
    private int stepsLeft = STEPS;

    Brawler(Brawl brawl, String name, SplittableRandom dice) {
        super(brawl.world, name);
        this.brawl = brawl;
        this.dice = dice;
        witness = brawl.witness;
    }

    @Override
    void publish() throws RTIexception {
        rti.publishInteractionClass(interaction('A'));
        rti.publishInteractionClass(interaction('B'));
        rti.publishObjectClassAttributes(thing, attributes("XY"));
    }

    void enter(Delay toExecutive) throws RTIexception {
        join(toExecutive);
        constrained = dice.nextInt(3) == 0 && brawl.timed && brawl.kind != Kind.RTS;
        hasty = dice.nextInt(5) == 0 && brawl.kind == Kind.RCO && brawl.chooser != Brawl.Chooser.SUBSCRIBER;
        if (constrained) {
            rti.enableAsynchronousDelivery();
            rti.enableTimeConstrained();
            advancing = true;
        } else if (brawl.kind == Kind.RTS) {
            rti.enableTimeRegulation(times().makeInterval(1));
            while (!regulating) {
                rti.evokeCallback(1);
            }
        }
        if (brawl.chooser == Brawl.Chooser.SUBSCRIBER) {
            rti.chooseCategory(thing, brawl.kind.category);
            rti.chooseCategory(interaction('A'), brawl.kind.category);
            rti.chooseCategory(interaction('B'), brawl.kind.category);
        } else if (hasty) {
            rti.chooseCategory(interaction('B'), Category.RELIABLE);
        }
        createRegion();
        for (char topic : letters("ABXY")) {
            if (dice.nextInt(4) > 0) {
                toggleSubscription(topic);
            }
        }
        register();
    }

    void start() {
        world.network.schedule(dice.nextLong(10 * World.MS), () -> World.unchecked(this::step));
    }

    /** Releases what waits for its time. */
    void finish() throws RTIexception {
        if (constrained && world.actors.contains(this)) {
            advanceTo(Long.MAX_VALUE / 2);
        }
    }

    @Override
    void hear(String callback, Object[] arguments) throws RTIexception {
        trace(callback, arguments);
        switch (callback) {
            case "receiveInteraction" -> {
                char topic = arguments[0].equals(interaction('A')) ? 'A' : 'B';
                handed(arguments[2], Set.of(topic), !hasty || topic == 'A');
            }
            case "reflectAttributeValues" -> {
                Set<Character> topics = new HashSet<>();
                for (AttributeHandle attribute : ((AttributeHandleValueMap) arguments[1]).keySet()) {
                    topics.add(rti.getAttributeName(thing, attribute).charAt(0));
                }
                handed(arguments[2], topics, true);
            }
            case "discoverObjectInstance" -> {
                discovered.add((ObjectInstanceHandle) arguments[0]);
                witness.discovered(name, arguments[0]);
            }
            case "removeObjectInstance" -> {
                forget((ObjectInstanceHandle) arguments[0]);
                witness.removed(name, arguments[0], constrained);
            }
            case "requestAttributeOwnershipRelease" -> release((ObjectInstanceHandle) arguments[0]);
            case "attributeOwnershipAcquisitionNotification" -> {
                wanted.remove((ObjectInstanceHandle) arguments[0]);
                owned.add((ObjectInstanceHandle) arguments[0]);
                update((ObjectInstanceHandle) arguments[0]);
            }
            case "announceSynchronizationPoint" -> pointAnnounced = true;
            case "federationSynchronized" -> {
                if (!constrained) {
                    witness.isSynchronized(name);
                }
            }
            case "timeAdvanceGrant", "timeConstrainedEnabled" -> advancing = false;
            case "timeRegulationEnabled" -> regulating = true;
            default -> {}
        }
    }

    private void handed(Object tag, Set<Character> topics, boolean inTurn) throws RTIexception {
        witness.handed(name, Integer.parseInt(text(tag)), topics, inTurn);
        if (stepsLeft > 0 && dice.nextInt(4) == 0) {
            interact();
        }
    }

    private void step() throws RTIexception {
        evoke(dice.nextInt(8));
        if (pointAnnounced) {
            pointAnnounced = false;
            witness.achieves(name);
            rti.synchronizationPointAchieved("point");
        }
        if (name.equals("f0") && stepsLeft == 2 * STEPS / 3) {
            rti.registerFederationSynchronizationPoint("point", NO_TAG);
        }
        int choice = dice.nextInt(100);
        if (choice < 2 && brawl.mayLeave(this)) {
            leave(choice == 0);
            return;
        }
        act(choice);
        if (--stepsLeft > 0) {
            start();
        }
    }

    private void act(int choice) throws RTIexception {
        if (choice < 40) {
            interact();
        } else if (choice < 72 && !(owned.isEmpty() && registered.isEmpty())) {
            update(pick(owned.isEmpty() || (!registered.isEmpty() && dice.nextBoolean()) ? registered : owned));
        } else if (choice < 78) {
            register();
        } else if (choice < 82 && !registered.isEmpty()) {
            ObjectInstanceHandle object = pick(registered);
            update(object);
            trace("deletes", object);
            witness.deletes(name, object);
            forget(object);
            rti.deleteObjectInstance(object, NO_TAG);
        } else if (choice < 86) {
            toggleSubscription("ABXY".charAt(dice.nextInt(4)));
        } else if (choice < 94 && !discovered.isEmpty()) {
            acquire(pick(discovered));
        } else if (constrained && !advancing) {
            advanceTo(world.nowMs());
        }
    }

    private void interact() throws RTIexception {
        char topic = dice.nextBoolean() ? 'A' : 'B';
        boolean inRegion = dice.nextBoolean();
        byte[] tag = announce(null, Map.of(topic, inRegion ? places : EVERYWHERE));
        InteractionClassHandle interaction = interaction(topic);
        LogicalTime<?, ?> time = drawTime();
        if (brawl.chooser == Brawl.Chooser.EACH_SEND) {
            rti.sendInteraction(brawl.kind.category, interaction, noParameters(), inRegion ? region : null, tag, time);
        } else if (inRegion && time != null) {
            rti.sendInteractionWithRegions(interaction, noParameters(), region, tag, time);
        } else if (inRegion) {
            rti.sendInteractionWithRegions(interaction, noParameters(), region, tag);
        } else if (time != null) {
            rti.sendInteraction(interaction, noParameters(), tag, time);
        } else {
            rti.sendInteraction(interaction, noParameters(), tag);
        }
    }

    private void update(ObjectInstanceHandle object) throws RTIexception {
        String letters = (registered.contains(object) ? "X" : "") + (owned.contains(object) ? "Y" : "");
        Map<Character, Integer> parts = new TreeMap<>();
        letters.chars().forEach(letter -> parts.put((char) letter, letter == 'X' ? places : EVERYWHERE));
        byte[] tag = announce(object, parts);
        LogicalTime<?, ?> time = drawTime();
        unlessDeleted(() -> {
            if (brawl.chooser == Brawl.Chooser.EACH_SEND) {
                rti.updateAttributeValues(brawl.kind.category, object, values(letters), tag, time);
            } else if (time != null) {
                rti.updateAttributeValues(object, values(letters), tag, time);
            } else {
                rti.updateAttributeValues(object, values(letters), tag);
            }
        });
    }

    private byte[] announce(Object object, Map<Character, Integer> parts) {
        int id = witness.send(name, object, parts).id();
        trace("sends", id, parts, object);
        return bytes(Integer.toString(id));
    }

    private LogicalTime<?, ?> drawTime() throws RTIexception {
        long time = world.nowMs() + 1 + dice.nextInt(50);
        return brawl.timed ? time(time) : null;
    }

    private void createRegion() throws RTIexception {
        int lower = dice.nextInt(PLACES);
        int upper = dice.nextInt(lower, PLACES) + 1;
        places = (1 << upper) - (1 << lower);
        DimensionHandleSet dimensions = rti.getDimensionHandleSetFactory().create();
        dimensions.add(rti.getDimensionHandle("Place"));
        RegionHandle handle = rti.createRegion(dimensions);
        rti.setRangeBounds(handle, rti.getDimensionHandle("Place"), new RangeBounds(lower, upper));
        region = rti.getRegionHandleSetFactory().create();
        region.add(handle);
        rti.commitRegionModifications(region);
    }

    private AttributeSetRegionSetPairList regionOfX() throws RTIexception {
        AttributeSetRegionSetPairList pairs =
                rti.getAttributeSetRegionSetPairListFactory().create(1);
        pairs.add(new AttributeRegionAssociation(attributes("X"), region));
        return pairs;
    }

    private void register() throws RTIexception {
        ObjectInstanceHandle object = rti.registerObjectInstanceWithRegions(thing, regionOfX());
        trace("registered", object);
        witness.discovered(name, object);
        registered.add(object);
        owned.add(object);
        update(object);
    }

    private void toggleSubscription(char topic) throws RTIexception {
        trace("toggles", topic);
        if (subscribed.remove(topic)) {
            witness.unsubscribes(name, topic);
            switch (topic) {
                case 'A' -> rti.unsubscribeInteractionClassWithRegions(interaction('A'), region);
                case 'B' -> rti.unsubscribeInteractionClass(interaction('B'));
                case 'X' -> rti.unsubscribeObjectClassAttributesWithRegions(thing, regionOfX());
                default -> rti.unsubscribeObjectClassAttributes(thing, attributes("Y"));
            }
            return;
        }
        switch (topic) {
            case 'A' -> rti.subscribeInteractionClassWithRegions(interaction('A'), region);
            case 'B' -> rti.subscribeInteractionClass(interaction('B'));
            case 'X' -> rti.subscribeObjectClassAttributesWithRegions(thing, regionOfX());
            default -> rti.subscribeObjectClassAttributes(thing, attributes("Y"));
        }
        subscribed.add(topic);
        trace("subscribed", topic);
        witness.hasSubscribed(name, topic, topic == 'A' || topic == 'X' ? places : EVERYWHERE);
    }

    private void acquire(ObjectInstanceHandle object) throws RTIexception {
        if (!owned.contains(object) && wanted.add(object)) {
            trace("acquires", object);
            unlessDeleted(() -> rti.attributeOwnershipAcquisition(object, attributes("Y"), NO_TAG));
        }
    }

    private void release(ObjectInstanceHandle object) throws RTIexception {
        if (owned.contains(object)) {
            update(object);
            owned.remove(object);
            unlessDeleted(() -> rti.unconditionalAttributeOwnershipDivestiture(object, attributes("Y")));
        }
    }

    private void leave(boolean crashes) throws RTIexception {
        interact();
        trace(crashes ? "crashes" : "resigns");
        world.actors.remove(this);
        witness.leaves(name, registered, crashes);
        brawl.admitNewcomer();
        if (crashes) {
            // By then some of the last multicast has arrived, and some never will.
            world.network.schedule(dice.nextLong(20 * World.MS), () -> link.crash(dice.nextLong(100 * World.MS)));
        } else {
            rti.resignFederationExecution(ResignAction.CANCEL_THEN_DELETE_THEN_DIVEST);
            rti.disconnect();
        }
    }

    private void forget(ObjectInstanceHandle object) {
        List.of(registered, discovered, owned).forEach(objects -> objects.remove(object));
    }

    private ObjectInstanceHandle pick(List<ObjectInstanceHandle> objects) {
        return objects.get(dice.nextInt(objects.size()));
    }

    private void unlessDeleted(World.Call call) throws RTIexception {
        try {
            call.run();
        } catch (ObjectInstanceNotKnown overtaken) {
            trace("is too late:", overtaken.getMessage());
        }
    }

    private void trace(String what, Object... details) {
        if (Brawl.TRACE) {
            Stream<Object> words =
                    Stream.ofNullable(details).flatMap(Arrays::stream).limit(3);
            System.out.println(world.network.nowNs() / 1000 + " us " + name + " " + what + " "
                    + words.map(word -> word instanceof byte[] ? "#" + text(word) : word)
                            .toList());
        }
    }
}
