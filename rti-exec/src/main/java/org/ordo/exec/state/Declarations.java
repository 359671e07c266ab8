package org.ordo.exec.state;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ordo.fom.Choices;
import org.ordo.fom.DirectedTable;
import org.ordo.fom.HandleSet;
import org.ordo.fom.InteractionClass;

/** What one federate publishes and subscribes to. No map holds an empty entry. */
public final class Declarations {
    /** By object class. */
    public final Map<Integer, HandleSet> publishedAttributes = new LinkedHashMap<>();
    /** The classes whose delete privilege is published only because other attributes are. */
    public final Set<Integer> implicitPrivileges = new LinkedHashSet<>();
    /** The transportation type of each published interaction class. */
    public final Map<Integer, Integer> publishedInteractions = new LinkedHashMap<>();
    /** By object class and attribute. */
    public final Map<Integer, Map<Integer, Subscription>> subscribedAttributes = new LinkedHashMap<>();

    public final Map<Integer, Subscription> subscribedInteractions = new LinkedHashMap<>();
    /** The object classes whose registration it has been told to start. */
    public final Set<Integer> advisedObjectClasses = new LinkedHashSet<>();
    /** The interaction classes that it has been told to turn on. */
    public final Set<Integer> advisedInteractions = new LinkedHashSet<>();

    public final Choices choices = new Choices();

    public final DirectedTable publishedDirected = new DirectedTable();

    /** The transportation type of each class that is published as a directed interaction. */
    public final Map<Integer, Integer> directedTransportations = new LinkedHashMap<>();

    /** The subscriptions for the instances of which the federate owns an attribute. None is also universal. */
    public final DirectedTable directedByOwnership = new DirectedTable();

    public final DirectedTable directedUniversally = new DirectedTable();

    /** Gives how the federate sends a class, whether it publishes that plainly, as directed, or not at all. */
    public int transportation(InteractionClass sent) {
        return publishedInteractions.getOrDefault(
                sent.handle(), directedTransportations.getOrDefault(sent.handle(), sent.transportation()));
    }

    public HandleSet published(int objectClass) {
        return publishedAttributes.getOrDefault(objectClass, HandleSet.EMPTY);
    }

    public Map<Integer, Subscription> subscribed(int objectClass) {
        return subscribedAttributes.getOrDefault(objectClass, Map.of());
    }

    public boolean subscribesWith(long region) {
        return Stream.concat(
                        subscribedInteractions.values().stream(),
                        subscribedAttributes.values().stream().flatMap(attributes -> attributes.values().stream()))
                .anyMatch(subscription -> subscription.byRegion().containsKey(region));
    }
}
