package org.ordo.lrc.core;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ordo.fom.Choices;
import org.ordo.fom.HandleSet;
import org.ordo.fom.InteractionClass;
import org.ordo.fom.Transportation;
import org.ordo.net.wire.AttributeRate;
import org.ordo.net.wire.DataFrame;
import org.ordo.net.wire.InteractionDestination;
import org.ordo.net.wire.InteractionLevel;
import org.ordo.net.wire.InteractionRoute;
import org.ordo.net.wire.ObjectDestination;
import org.ordo.net.wire.ObjectRoute;
import org.ordo.net.wire.RegionList;
import org.ordo.net.wire.RegionRanges;

/** Does at the sender what the executive's routers do in topology relay: it cuts a message for each subscriber. */
final class Fanout {
    private static final double NANOS_PER_SECOND = 1e9;

    private final Federate federate;
    /** When each attribute with a limited update rate was last sent, by object and then by destination. */
    private final Map<Long, Map<List<Integer>, Long>> sentNs = new HashMap<>();

    /** The data frame for each destination, and the strongest category that any of them has chosen. */
    static final class Copies {
        final Map<Integer, byte[]> frames = new LinkedHashMap<>();
        /** Among the choices that the direct path can honour. */
        int strongest = Choices.NONE;
        /** Whether one wants an order that only the executive gives. */
        boolean needExecutive;

        private void add(int destination, byte[] frame, int choice) {
            frames.put(destination, frame);
            if (choice == Transportation.TIMESTAMP_ORDER || choice == Transportation.CAUSAL_TOTAL) {
                needExecutive = true;
            } else if (Choices.strength(choice) > Choices.strength(strongest)) {
                strongest = choice;
            }
        }
    }

    Fanout(Federate federate) {
        this.federate = federate;
    }

    Copies of(DataFrame update, ObjectRoute route, boolean mayBeLost) {
        Copies copies = new Copies();
        Map<List<Object>, byte[]> cuts = new HashMap<>();
        for (ObjectDestination destination : route.getDestinationsList()) {
            boolean limited =
                    mayBeLost && destination.getRatesCount() > 0 && !Choices.needsReliability(destination.getChoice());
            List<Integer> wanted = new ArrayList<>(update.count());
            for (int i = 0; i < update.count(); i++) {
                int attribute = update.handle(i);
                if (destination.getAttributesList().contains(attribute)
                        && (!limited || isDue(route, destination, attribute))) {
                    wanted.add(attribute);
                }
            }
            RegionList regions = destination.getConveyRegions() ? conveyed(route, wanted) : null;
            if (wanted.size() == update.count() && regions == null) {
                copies.add(destination.getFederate(), update.bytes(), destination.getChoice());
            } else if (!wanted.isEmpty()) {
                byte[] cut = cuts.computeIfAbsent(
                        List.of(wanted, regions != null),
                        same -> update.cutTo(wanted::contains).regions(regions).encode());
                copies.add(destination.getFederate(), cut, destination.getChoice());
            }
        }
        return copies;
    }

    Copies of(DataFrame interaction, InteractionRoute route) {
        Copies copies = new Copies();
        RegionList named = interaction.regions();
        HandleSet dimensions =
                federate.model().interactionClass((int) interaction.target()).dimensions();
        Map<List<Object>, byte[]> cuts = new HashMap<>();
        for (InteractionDestination destination : route.getDestinationsList()) {
            InteractionLevel level = interaction.isDirected()
                    ? closestClass(destination, interaction)
                    : closestMatch(destination, named, dimensions);
            if (level != null && named == null && level.getInteractionClass() == interaction.target()) {
                copies.add(destination.getFederate(), interaction.bytes(), level.getChoice());
            } else if (level != null) {
                RegionList conveyed = named != null && destination.getConveyRegions()
                        ? federate.regions().realize(named, dimensions)
                        : null;
                byte[] cut = cuts.computeIfAbsent(
                        List.of(level.getInteractionClass(), conveyed != null),
                        same -> interaction
                                .cutTo(federate.model()
                                        .interactionClass(level.getInteractionClass())
                                        .parameters()::contains)
                                .target(level.getInteractionClass())
                                .regions(conveyed)
                                .encode());
                copies.add(destination.getFederate(), cut, level.getChoice());
            }
        }
        return copies;
    }

    void forget(long object) {
        sentNs.remove(object);
    }

    private @Nullable InteractionLevel closestMatch(
            InteractionDestination destination, @Nullable RegionList named, HandleSet dimensions) {
        for (InteractionLevel level : destination.getLevelsList()) {
            if (named == null
                    || (level.getDefaultRegion() && named.getRegionsCount() > 0)
                    || federate.regions().overlap(named, level.getRegionsList(), dimensions)) {
                return level;
            }
        }
        return null;
    }

    /** The route of an instance has its destinations' subscriptions to all classes, subclasses first. */
    private @Nullable InteractionLevel closestClass(InteractionDestination destination, DataFrame directed) {
        InteractionClass sent = federate.model().interactionClass((int) directed.target());
        for (InteractionLevel level : destination.getLevelsList()) {
            if (sent.isA(level.getInteractionClass())) {
                return level;
            }
        }
        return null;
    }

    private boolean isDue(ObjectRoute route, ObjectDestination destination, int attribute) {
        for (AttributeRate rate : destination.getRatesList()) {
            if (rate.getAttribute() == attribute) {
                long nowNs = federate.uplink().nowNs();
                Map<List<Integer>, Long> ofObject = sentNs.computeIfAbsent(route.getObject(), none -> new HashMap<>());
                List<Integer> key = List.of(destination.getFederate(), attribute);
                Long lastNs = ofObject.get(key);
                if (lastNs != null && (double) (nowNs - lastNs) < NANOS_PER_SECOND / rate.getRateHz()) {
                    return false;
                }
                ofObject.put(key, nowNs);
            }
        }
        return true;
    }

    private static @Nullable RegionList conveyed(ObjectRoute route, List<Integer> attributes) {
        Map<Long, RegionRanges> regions = new LinkedHashMap<>();
        route.getRealizationsList().stream()
                .filter(realization -> attributes.contains(realization.getAttribute()))
                .flatMap(realization -> realization.getRegionsList().stream())
                .forEach(region -> regions.putIfAbsent(region.getRegion(), region));
        return regions.isEmpty()
                ? null
                : RegionList.newBuilder().addAllRegions(regions.values()).build();
    }
}
