package org.ordo.sim;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ordo.sim.Event.Acquired;
import org.ordo.sim.Event.Asked;
import org.ordo.sim.Event.Associated;
import org.ordo.sim.Event.CancellationRequested;
import org.ordo.sim.Event.ClaimEnded;
import org.ordo.sim.Event.Claimed;
import org.ordo.sim.Event.Discovered;
import org.ordo.sim.Event.Divested;
import org.ordo.sim.Event.Finished;
import org.ordo.sim.Event.Joined;
import org.ordo.sim.Event.Kept;
import org.ordo.sim.Event.Left;
import org.ordo.sim.Event.Negotiated;
import org.ordo.sim.Event.Offered;
import org.ordo.sim.Event.Prepared;
import org.ordo.sim.Event.Received;
import org.ordo.sim.Event.RegionMoved;
import org.ordo.sim.Event.Registered;
import org.ordo.sim.Event.RegulationDisabled;
import org.ordo.sim.Event.Retracted;
import org.ordo.sim.Event.Sent;
import org.ordo.sim.Event.Subscribed;

/** All that a federate knows. It follows from the federate's events, so a restore is a replay of them. */
final class Books {
    final ClockBook clock = new ClockBook();
    final Map<Topic, Event.Scope> subscriptions = new EnumMap<>(Topic.class);
    final Set<String> known = new LinkedHashSet<>();
    final Set<Slot> owned = new LinkedHashSet<>();
    final Set<Slot> associated = new HashSet<>();
    final Set<Slot> negotiated = new HashSet<>();
    final Set<Slot> offered = new LinkedHashSet<>();
    /** The attributes that it has asked for, and whether it may still cancel that. */
    final Map<Slot, Boolean> claims = new LinkedHashMap<>();
    /** The requests that it has yet to answer. */
    final Set<Slot> duties = new LinkedHashSet<>();

    final Map<MessageId, Message> retractable = new LinkedHashMap<>();
    boolean joined;
    boolean prepared;
    boolean finished;
    boolean left;
    Box subscriptionBox;
    Box updateBox;
    int lastMessageNumber;

    /** What it had of the objects that it deleted, which a retraction brings back. */
    private final Map<String, List<Event>> beforeDeletion = new HashMap<>();

    /** Gives where it subscribes to a topic; null for nowhere. */
    Box interest(Topic topic) {
        return switch (subscriptions.getOrDefault(topic, Event.Scope.NOWHERE)) {
            case NOWHERE -> null;
            case IN_REGION -> subscriptionBox;
            case EVERYWHERE -> Box.EVERYWHERE;
        };
    }

    void apply(Event event) {
        clock.apply(event);
        applyToMembership(event);
        applyToObjects(event);
        applyToTransfers(event);
    }

    private void applyToMembership(Event event) {
        joined |= event instanceof Joined;
        prepared |= event instanceof Prepared;
        finished |= event instanceof Finished;
        left |= event instanceof Left;
        if (event instanceof Subscribed subscribed) {
            subscriptions.put(subscribed.topic(), subscribed.scope());
        } else if (event instanceof RegionMoved moved) {
            updateBox = moved.forUpdates() ? moved.box() : updateBox;
            subscriptionBox = moved.forUpdates() ? subscriptionBox : moved.box();
        } else if (event instanceof RegulationDisabled) {
            retractable.clear();
        }
    }

    private void applyToObjects(Event event) {
        if (event instanceof Registered registered) {
            known.add(registered.object());
            Topic.ATTRIBUTES.forEach(attribute -> owned.add(new Slot(registered.object(), attribute)));
        } else if (event instanceof Discovered discovered) {
            known.add(discovered.object());
        } else if (event instanceof Associated change) {
            set(associated, change.slot(), change.withRegion());
        } else if (event instanceof Sent sent) {
            noteSent(sent.message());
        } else if (event instanceof Received received && received.message().topic() == Topic.EXISTENCE) {
            forget(received.object());
        } else if (event instanceof Retracted retracted) {
            Message message = retractable.remove(retracted.id());
            if (message.topic() == Topic.EXISTENCE) {
                known.add(message.object());
                beforeDeletion.remove(message.object()).forEach(this::apply);
            }
        }
    }

    private void applyToTransfers(Event event) {
        if (event instanceof Claimed claimed) {
            claims.put(claimed.slot(), !claimed.ifAvailable());
            offered.remove(claimed.slot());
        } else if (event instanceof CancellationRequested cancellation) {
            claims.replace(cancellation.slot(), false);
        } else if (event instanceof ClaimEnded ended) {
            claims.remove(ended.slot());
        } else if (event instanceof Acquired acquired) {
            claims.remove(acquired.slot());
            offered.remove(acquired.slot());
            owned.add(acquired.slot());
        } else if (event instanceof Negotiated change) {
            set(negotiated, change.slot(), change.offered());
            duties.remove(change.slot());
        } else if (event instanceof Asked asked && owned.contains(asked.slot())) {
            // A request of the other kind is stale: the federate has begun or cancelled a divestiture since.
            if (asked.toConfirm() == negotiated.contains(asked.slot())) {
                duties.add(asked.slot());
            }
        } else if (event instanceof Kept kept) {
            duties.remove(kept.slot());
        } else if (event instanceof Divested divested) {
            lose(divested.slot());
        } else if (event instanceof Offered offer) {
            offered.add(offer.slot());
        }
    }

    private void noteSent(Message message) {
        lastMessageNumber = message.id().number();
        if (message.ordered()) {
            retractable.put(message.id(), message);
        }
        if (message.topic() == Topic.EXISTENCE) {
            List<Event> holdings = new ArrayList<>();
            for (Slot slot : owned) {
                if (slot.object().equals(message.object())) {
                    holdings.add(new Acquired(slot));
                    holdings.add(new Associated(slot, associated.contains(slot)));
                }
            }
            beforeDeletion.put(message.object(), holdings);
            forget(message.object());
        }
    }

    private void forget(String object) {
        known.remove(object);
        for (Topic attribute : Topic.ATTRIBUTES) {
            Slot slot = new Slot(object, attribute);
            lose(slot);
            claims.remove(slot);
            offered.remove(slot);
        }
    }

    private void lose(Slot slot) {
        owned.remove(slot);
        associated.remove(slot);
        negotiated.remove(slot);
        duties.remove(slot);
    }

    private static void set(Set<Slot> slots, Slot slot, boolean included) {
        if (included) {
            slots.add(slot);
        } else {
            slots.remove(slot);
        }
    }
}
