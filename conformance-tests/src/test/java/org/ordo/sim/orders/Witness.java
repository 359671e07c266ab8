package org.ordo.sim.orders;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Judges a run by what federates did and were handed. It keeps its own happens-before graph, as the set of causes of
 * each message, and knows nothing of the orders' headers.
 */
final class Witness {
    /** The promises that a category may or may not make. */
    enum Breach {
        CAUSAL_ORDER,
        TOTAL_ORDER,
        SENDER_ORDER,
        DUPLICATE,
        LOSS,
        /** A message that the subscriptions in force since the join do not ask for. */
        LEAK,
        STALE_VALUE,
        EARLIER_OWNER_LAST,
        REFLECTION_OF_UNKNOWN_OBJECT,
        AFTER_SYNCHRONIZATION,
        AFTER_RESIGNATION
    }

    /**
     * A send. Its id grows with real time.
     *
     * @param object null for an interaction
     * @param places for each class or attribute in it, its region as a bit for each place
     */
    record Message(int id, String sender, Object object, Map<Character, Integer> places, BitSet causes) {}

    /** One class or attribute of a message. */
    private record Part(int id, char topic) {}

    private record Overdue(Breach breach, String federate, Message message) {}

    private static final class View {
        final BitSet past = new BitSet();
        final BitSet causesOfHanded = new BitSet();
        final Set<Integer> handed = new LinkedHashSet<>();
        final Map<Character, Integer> subscribed = new HashMap<>();
        final Set<Character> everChanged = new HashSet<>();
        final Set<Part> owed = new LinkedHashSet<>();
        final Set<Object> known = new HashSet<>();
        final Map<String, Integer> lastBySender = new HashMap<>();
        final Map<List<Object>, Message> lastValues = new HashMap<>();
    }

    final Map<Breach, String> breaches = new EnumMap<>(Breach.class);
    int deliveries;

    private final List<Message> messages = new ArrayList<>();
    private final Map<String, View> views = new LinkedHashMap<>();
    private final Map<Object, String> deleters = new HashMap<>();
    private final Set<String> crashed = new HashSet<>();
    private final Set<String> gone = new HashSet<>();
    private final Map<String, Integer> firstAfterPoint = new HashMap<>();
    private final Set<Object> resignedWith = new HashSet<>();
    /** Judged at the end, since a message that never comes is lost, not late. */
    private final List<Overdue> overdue = new ArrayList<>();

    private final boolean dropsStaleValues;

    Witness(boolean dropsStaleValues) {
        this.dropsStaleValues = dropsStaleValues;
    }

    Message send(String sender, Object object, Map<Character, Integer> places) {
        Message message = new Message(messages.size(), sender, object, places, (BitSet)
                view(sender).past.clone());
        messages.add(message);
        view(sender).past.set(message.id());
        views.forEach((name, view) -> places.forEach((topic, place) -> {
            if (!name.equals(sender) && (view.subscribed.getOrDefault(topic, 0) & place) != 0) {
                view.owed.add(new Part(message.id(), topic));
            }
        }));
        return message;
    }

    /** Hears that a subscription is about to change, after which what is on its way need not come. */
    void unsubscribes(String federate, char topic) {
        View view = view(federate);
        view.subscribed.remove(topic);
        view.everChanged.add(topic);
        view.owed.removeIf(part -> part.topic() == topic);
    }

    void hasSubscribed(String federate, char topic, int places) {
        view(federate).subscribed.put(topic, places);
    }

    /** Hears of a delivery; {@code inTurn} is false where the subscriber has waived the order. */
    void handed(String federate, int id, Set<Character> topics, boolean inTurn) {
        View view = view(federate);
        Message message = messages.get(id);
        deliveries++;
        check(view.handed.add(id), Breach.DUPLICATE, federate, message);
        check(!view.causesOfHanded.get(id), Breach.CAUSAL_ORDER, federate, message);
        if (inTurn) {
            view.causesOfHanded.or(message.causes());
            check(
                    view.lastBySender.merge(message.sender(), id, Math::max) == id,
                    Breach.SENDER_ORDER,
                    federate,
                    message);
        }
        view.past.or(message.causes());
        view.past.set(id);
        for (char topic : topics) {
            view.owed.remove(new Part(id, topic));
            int wanted =
                    view.subscribed.getOrDefault(topic, -1) & message.places().getOrDefault(topic, 0);
            check(wanted != 0 || view.everChanged.contains(topic), Breach.LEAK, federate, message);
            if (message.object() != null) {
                reflected(federate, message, topic);
            }
        }
    }

    void discovered(String federate, Object object) {
        view(federate).known.add(object);
    }

    void deletes(String federate, Object object) {
        deleters.put(object, federate);
    }

    void removed(String federate, Object object, boolean isHeldByTime) {
        view(federate).known.remove(object);
        String deleter = deleters.get(object);
        if (gone.contains(deleter) && resignedWith.contains(object) && !isHeldByTime) {
            owed(federate)
                    .filter(message -> message.sender().equals(deleter))
                    .forEach(message -> overdue.add(new Overdue(Breach.AFTER_RESIGNATION, federate, message)));
        }
    }

    void leaves(String federate, Collection<?> objects, boolean crashes) {
        objects.forEach(object -> deletes(federate, object));
        resignedWith.addAll(objects);
        gone.add(federate);
        if (crashes) {
            crashed.add(federate);
        }
    }

    void achieves(String federate) {
        firstAfterPoint.put(federate, messages.size());
    }

    void isSynchronized(String federate) {
        owed(federate)
                .filter(message -> message.id() < firstAfterPoint.getOrDefault(message.sender(), 0))
                .forEach(message -> overdue.add(new Overdue(Breach.AFTER_SYNCHRONIZATION, federate, message)));
    }

    void end() {
        for (Overdue late : overdue) {
            check(
                    !view(late.federate()).handed.contains(late.message().id()),
                    late.breach(),
                    late.federate(),
                    late.message());
        }
        views.forEach((name, view) -> {
            if (!gone.contains(name)) {
                owed(name).forEach(message -> check(false, Breach.LOSS, name, message));
            }
            views.values().forEach(other -> checkSameOrder(name, view, other));
        });
    }

    private void checkSameOrder(String federate, View view, View other) {
        Iterator<Integer> theirs =
                other.handed.stream().filter(view.handed::contains).iterator();
        view.handed.stream()
                .filter(other.handed::contains)
                .forEach(id -> check(id.equals(theirs.next()), Breach.TOTAL_ORDER, federate, messages.get(id)));
    }

    private void reflected(String federate, Message message, char attribute) {
        View view = view(federate);
        check(view.known.contains(message.object()), Breach.REFLECTION_OF_UNKNOWN_OBJECT, federate, message);
        Message newest = view.lastValues.merge(
                List.of(message.object(), attribute), message, (one, other) -> one.id() > other.id() ? one : other);
        if (newest.id() > message.id()) {
            boolean sameOwner = newest.sender().equals(message.sender());
            check(false, sameOwner ? Breach.STALE_VALUE : Breach.EARLIER_OWNER_LAST, federate, message);
        }
    }

    /** Leaves out what a crash, another federate's deletion, or a newer value of the attribute excuses. */
    private Stream<Message> owed(String federate) {
        View view = view(federate);
        return view.owed.stream()
                .filter(part -> {
                    Message message = messages.get(part.id());
                    if (message.object() == null) {
                        return true;
                    }
                    Message newest = view.lastValues.get(List.of(message.object(), part.topic()));
                    return deleters.getOrDefault(message.object(), message.sender())
                                    .equals(message.sender())
                            && !(dropsStaleValues && newest != null && newest.id() > message.id());
                })
                .map(part -> messages.get(part.id()))
                .filter(message -> !crashed.contains(message.sender()));
    }

    private void check(boolean holds, Breach breach, String federate, Message message) {
        if (!holds) {
            breaches.computeIfAbsent(
                    breach,
                    key -> "at " + federate + ": " + message.id() + " from " + message.sender() + " " + message.places()
                            + " " + message.object());
        }
    }

    private View view(String federate) {
        return views.computeIfAbsent(federate, key -> new View());
    }
}
