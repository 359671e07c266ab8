package org.ordo.exec.save;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import org.ordo.exec.federation.Execution;
import org.ordo.exec.federation.SynchronizationService;
import org.ordo.exec.flow.Outbox;
import org.ordo.exec.region.Region;
import org.ordo.exec.region.RegionTable;
import org.ordo.exec.state.FederationModel;
import org.ordo.exec.state.FederationState;
import org.ordo.exec.state.Member;
import org.ordo.fom.HandleSet;
import org.ordo.net.guard.Limits;
import org.ordo.net.wire.RegionRanges;
import org.ordo.net.wire.SaveProgress;
import org.ordo.net.wire.SaveRequest;
import org.ordo.net.wire.SavedFederation;
import org.ordo.net.wire.SavedLoad;
import org.ordo.net.wire.SavedMember;
import org.ordo.net.wire.SavedOwnRegion;
import org.ordo.net.wire.SavedPoint;
import org.ordo.net.wire.SavedRegion;
import org.ordo.net.wire.SavedReservation;
import org.ordo.net.wire.SynchronizationPoint;

/** Turns a federation's whole state into a save's content, and back. */
final class Snapshots {
    private Snapshots() {}

    static SavedFederation take(Execution execution, SaveRequest request, Map<Member, SaveProgress> fromLrcs) {
        FederationState state = execution.state();
        SavedFederation.Builder saved = SavedFederation.newBuilder()
                .setName(state.name())
                .setRouted(state.routeChanges().isTracked())
                .setLabel(request.getLabel())
                .setTimeType(state.timeDomain().name())
                .setAutoProvide(state.isAutoProvide())
                .setLastFederate(state.lastFederate())
                .setLastHandle(state.lastHandle())
                .setArbitrationClockNs(execution.transfers().arbiter().nowNs())
                .setLastSequence(execution.time().lastSequence());
        if (request.hasTime()) {
            saved.setTime(request.getTime());
        }
        Optional.ofNullable(state.models().mim()).ifPresent(saved::setMim);
        saved.addAllLoads(state.models().loads());
        for (Member member : state.members()) {
            saved.addMembers(
                    MemberSnapshots.take(member, execution.time(), Objects.requireNonNull(fromLrcs.get(member))));
        }
        for (Region region : state.regions().all()) {
            saved.addRegions(SavedRegion.newBuilder()
                    .setCreator(region.creator())
                    .setRegion(SavedOwnRegion.newBuilder()
                            .addAllDimensions(region.dimensions().toList())
                            .setRanges(region.toWire())
                            .setCommitted(region.isCommitted())));
        }
        state.objects().all().forEach(object -> saved.addObjects(ObjectSnapshots.take(object)));
        state.objects()
                .reservations()
                .forEach((name, federate) -> saved.addReservations(
                        SavedReservation.newBuilder().setName(name).setFederate(federate)));
        for (SynchronizationService.Point point : execution.points().points().values()) {
            saved.addPoints(SavedPoint.newBuilder()
                    .setPoint(SynchronizationPoint.newBuilder()
                            .setLabel(point.label())
                            .setTag(point.tag())
                            .addAllFederates(point.members()))
                    .setForAll(point.forAll())
                    .addAllAwaited(point.awaited())
                    .addAllFailed(point.failed()));
        }
        execution.realTime().save(saved);
        execution.tuning().save(saved);
        return saved.build();
    }

    /** Merges the saved modules in their original steps, which gives the original handles. */
    static FederationModel models(SavedFederation saved) {
        FederationModel models = FederationModel.create(
                saved.hasMim() ? saved.getMim() : null,
                saved.getLoads(0).getModulesList(),
                saved.getLoads(0).getStandard(),
                Limits.WIDEST);
        for (SavedLoad load : saved.getLoadsList().subList(1, saved.getLoadsCount())) {
            models = models.extend(load.getModulesList(), load.getStandard(), Limits.WIDEST);
        }
        // A federate of HLA 4 may take the place of an older one.
        for (SavedMember member : saved.getMembersList()) {
            models = models.extend(List.of(), member.getStandard(), Limits.WIDEST);
        }
        return models;
    }

    /** Fills an empty execution, and sends nothing. */
    static void restore(SavedFederation saved, Execution execution, Map<Integer, Outbox> outboxes) {
        FederationState state = execution.state();
        state.setAutoProvide(saved.getAutoProvide());
        SaveRequest.Builder request = SaveRequest.newBuilder().setLabel(saved.getLabel());
        state.chronicle().setLastSave((saved.hasTime() ? request.setTime(saved.getTime()) : request).build());
        execution.time().restoreSequence(saved.getLastSequence());
        for (SavedMember member : saved.getMembersList()) {
            MemberSnapshots.restore(member, Objects.requireNonNull(outboxes.get(member.getHandle())), execution);
        }
        execution.realTime().restore(saved);
        execution.tuning().restore(saved);
        state.restoreCounters(saved.getLastFederate(), saved.getLastHandle());
        for (SavedRegion each : saved.getRegionsList()) {
            RegionRanges ranges = each.getRegion().getRanges();
            Region region = state.regions()
                    .create(
                            ranges.getRegion(),
                            each.getCreator(),
                            HandleSet.of(each.getRegion().getDimensionsList()));
            if (each.getRegion().getCommitted()) {
                state.regions().commit(region, RegionTable.ranges(region, ranges, state.model()));
            }
        }
        ObjectSnapshots objects = new ObjectSnapshots(state);
        saved.getObjectsList().forEach(objects::restore);
        execution
                .transfers()
                .arbiter()
                .restore(saved.getArbitrationClockNs(), state.objects().all());
        saved.getReservationsList()
                .forEach(each -> state.objects().reservations().put(each.getName(), each.getFederate()));
        for (SavedPoint each : saved.getPointsList()) {
            SynchronizationPoint point = each.getPoint();
            execution
                    .points()
                    .points()
                    .put(
                            point.getLabel(),
                            new SynchronizationService.Point(
                                    point.getLabel(),
                                    point.getTag(),
                                    each.getForAll(),
                                    new TreeSet<>(point.getFederatesList()),
                                    new TreeSet<>(each.getAwaitedList()),
                                    new TreeSet<>(each.getFailedList())));
        }
    }
}
