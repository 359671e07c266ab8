package org.ordo.exec.ddm;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordo.exec.object.Visibility;
import org.ordo.exec.region.Region;
import org.ordo.exec.region.RegionTable;
import org.ordo.exec.state.FederationState;
import org.ordo.exec.state.Member;
import org.ordo.exec.state.ObjectInstance;
import org.ordo.exec.state.ServiceGroup;
import org.ordo.fom.HandleSet;
import org.ordo.fom.Range;
import org.ordo.net.wire.AttributeRegions;
import org.ordo.net.wire.Fault;
import org.ordo.net.wire.RegionAssociation;
import org.ordo.net.wire.RegionList;
import org.ordo.net.wire.RegionRanges;
import org.ordo.net.wire.Reply;
import org.ordo.net.wire.Request;

/** Creates, moves and deletes regions, and associates them with instance attributes (9.2-9.7). */
public final class RegionService implements ServiceGroup {
    private final FederationState state;
    private final RegionTable regions;
    private final Visibility visibility;

    public RegionService(FederationState state, Visibility visibility) {
        this.state = state;
        this.visibility = visibility;
        regions = state.regions();
    }

    @Override
    public @Nullable Reply serve(Member member, Request request) {
        switch (request.getServiceCase()) {
            case CREATE_REGION -> {
                return create(member, request.getCreateRegion().getDimensionsList());
            }
            case COMMIT_REGIONS -> commit(member, request.getCommitRegions());
            case DELETE_REGION -> delete(member, regions.createdBy(member.handle(), request.getDeleteRegion()));
            case ASSOCIATE_REGIONS -> associate(member, request.getAssociateRegions());
            case UNASSOCIATE_REGIONS -> unassociate(member, request.getUnassociateRegions());
            default -> {
                return null;
            }
        }
        return DONE;
    }

    /** Deletes the regions of a federate that has given up its attributes and its subscriptions. */
    public void resign(Member member) {
        regions.all().stream()
                .filter(region -> region.creator() == member.handle())
                .toList()
                .forEach(this::discard);
    }

    private Reply create(Member member, List<Integer> dimensions) {
        for (int dimension : dimensions) {
            if (state.model().dimension(dimension) == null) {
                throw Fault.INVALID_DIMENSION_HANDLE.because("The FOM has no dimension " + dimension + ".");
            }
        }
        Region region = regions.create(state.nextHandle(), member.handle(), HandleSet.of(dimensions));
        return Reply.newBuilder().setHandle(region.handle()).build();
    }

    /** Looks only at the pairs of instance and federate that a region overlapped before its move, or does after it. */
    private void commit(Member member, RegionList list) {
        Map<Region, Map<Integer, Range>> moves = new LinkedHashMap<>();
        for (RegionRanges wire : list.getRegionsList()) {
            Region region = regions.createdBy(member.handle(), wire.getRegion());
            moves.put(region, RegionTable.ranges(region, wire, state.model()));
        }
        Map<Long, Set<Member>> concerned = new TreeMap<>();
        moves.keySet().forEach(region -> collectPairs(region, member, concerned));
        moves.forEach(regions::commit);
        state.routeChanges().interactions();
        moves.keySet().forEach(region -> collectPairs(region, member, concerned));
        concerned.forEach((object, members) ->
                visibility.refresh(Objects.requireNonNull(state.objects().find(object)), members));
    }

    private void collectPairs(Region moved, Member mover, Map<Long, Set<Member>> concerned) {
        for (Region other : regions.near(moved)) {
            if (other.creator() == mover.handle()) {
                continue;
            }
            other.objects()
                    .forEach(object -> concerned
                            .computeIfAbsent(object, none -> new LinkedHashSet<>())
                            .add(mover));
            Member creator = state.member(other.creator());
            if (creator != null) {
                moved.objects()
                        .forEach(object -> concerned
                                .computeIfAbsent(object, none -> new LinkedHashSet<>())
                                .add(creator));
            }
        }
    }

    private void delete(Member member, Region region) {
        boolean forUpdates = objectsOf(region).anyMatch(ObjectInstance::isAlive);
        if (forUpdates || member.declarations().subscribesWith(region.handle())) {
            throw Fault.REGION_IN_USE_FOR_UPDATE_OR_SUBSCRIPTION.because(
                    "Region " + region.handle() + " is still used for "
                            + (forUpdates ? "updates; unassociate it first." : "a subscription; unsubscribe first."));
        }
        discard(region);
    }

    private void discard(Region region) {
        objectsOf(region).toList().forEach(object -> object.unassociate(attribute -> true, region::equals));
        regions.delete(region);
    }

    private Stream<ObjectInstance> objectsOf(Region region) {
        return region.objects().stream()
                .map(handle -> Objects.requireNonNull(state.objects().find(handle)));
    }

    private void associate(Member member, RegionAssociation request) {
        ObjectInstance object = state.objects().knownTo(member, request.getObject());
        state.usable(member, state.knownClass(object, member), request.getRegionsList())
                .forEach((attribute, used) -> used.forEach(region -> object.associate(attribute, region)));
        visibility.refresh(object);
    }

    private void unassociate(Member member, RegionAssociation request) {
        ObjectInstance object = state.objects().knownTo(member, request.getObject());
        for (AttributeRegions pair : request.getRegionsList()) {
            FederationState.attributes(state.knownClass(object, member), pair.getAttributesList());
            pair.getRegionsList().forEach(region -> regions.createdBy(member.handle(), region));
        }
        for (AttributeRegions pair : request.getRegionsList()) {
            object.unassociate(
                    pair.getAttributesList()::contains,
                    region -> pair.getRegionsList().contains(region.handle()));
        }
        visibility.refresh(object);
    }
}
