package org.ordo.exec.save;

import com.google.protobuf.ByteString;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.ordo.exec.region.Region;
import org.ordo.exec.state.FederationState;
import org.ordo.exec.state.ObjectInstance;
import org.ordo.exec.state.View;
import org.ordo.fom.HandleSet;
import org.ordo.net.wire.AttributeRegions;
import org.ordo.net.wire.AttributeTransportation;
import org.ordo.net.wire.SavedAdvice;
import org.ordo.net.wire.SavedClaim;
import org.ordo.net.wire.SavedObject;
import org.ordo.net.wire.SavedOwnership;
import org.ordo.net.wire.SavedView;
import org.ordo.ownership.AttributeOwnership;
import org.ordo.ownership.Bid;
import org.ordo.ownership.Claim;
import org.ordo.ownership.Tag;

/** The part of a save that belongs to one object instance. */
final class ObjectSnapshots {
    private final FederationState state;
    /** Lets restored instances share equal sets, as they did before. */
    private final Map<List<Integer>, HandleSet> sets = new HashMap<>();

    ObjectSnapshots(FederationState state) {
        this.state = state;
    }

    static SavedObject take(ObjectInstance object) {
        SavedObject.Builder saved = SavedObject.newBuilder()
                .setHandle(object.handle())
                .setName(object.name())
                .setRegisteredClass(object.registeredClass())
                .setRegistrar(object.registrar())
                .addAllRegisteredAttributes(object.registeredAttributes().toList())
                .setLife(object.life().name());
        object.views().forEach(view -> saved.addViews(take(view)));
        object.transfers().forEach(ownership -> saved.addOwnerships(take(ownership.state())));
        object.associations()
                .forEach((attribute, regions) -> saved.addAssociations(AttributeRegions.newBuilder()
                        .addAttributes(attribute)
                        .addAllRegions(regions.stream().map(Region::handle).toList())));
        object.transportations()
                .forEach((attribute, transportation) -> saved.addTransportations(AttributeTransportation.newBuilder()
                        .addAttributes(attribute)
                        .setTransportation(transportation)));
        object.advisedUpdates()
                .forEach((attribute, rate) -> saved.addAdvisedUpdates(
                        SavedAdvice.newBuilder().setAttribute(attribute).setUpdateRate(rate)));
        return saved.build();
    }

    void restore(SavedObject saved) {
        ObjectInstance object = new ObjectInstance(
                saved.getHandle(),
                saved.getName(),
                saved.getRegisteredClass(),
                saved.getRegistrar(),
                set(saved.getRegisteredAttributesList()));
        object.setLife(ObjectInstance.Life.valueOf(saved.getLife()));
        saved.getViewsList().forEach(view -> object.putView(restore(view)));
        saved.getOwnershipsList().forEach(ownership -> object.putOwnership(restore(ownership)));
        for (AttributeRegions each : saved.getAssociationsList()) {
            each.getRegionsList()
                    .forEach(region -> object.associate(
                            each.getAttributes(0), state.regions().get(region)));
        }
        saved.getTransportationsList()
                .forEach(each -> object.setTransportation(each.getAttributes(0), each.getTransportation()));
        if (saved.getAdvisedUpdatesCount() > 0) {
            Map<Integer, String> advised = new TreeMap<>();
            saved.getAdvisedUpdatesList().forEach(each -> advised.put(each.getAttribute(), each.getUpdateRate()));
            object.setAdvisedUpdates(advised);
        }
        state.objects().add(object);
    }

    private static SavedView take(View view) {
        SavedView.Builder saved = SavedView.newBuilder()
                .setFederate(view.member.handle())
                .setKnownClass(view.knownClass)
                .setForgotten(view.forgotten)
                .setUpdated(view.updated)
                .setReflected(view.reflected)
                .addAllScope(view.scope.toList())
                .addAllAdvisedScope(view.advisedScope.toList());
        view.terms.forEach((attribute, terms) -> saved.addTerms(MemberSnapshots.take(attribute, terms)));
        return saved.build();
    }

    private View restore(SavedView saved) {
        View view = new View(Objects.requireNonNull(state.member(saved.getFederate())), saved.getKnownClass());
        view.forgotten = saved.getForgotten();
        view.updated = saved.getUpdated();
        view.reflected = saved.getReflected();
        view.scope = set(saved.getScopeList());
        view.advisedScope = set(saved.getAdvisedScopeList());
        if (saved.getTermsCount() > 0) {
            view.terms = new TreeMap<>();
            saved.getTermsList().forEach(each -> view.terms.put(each.getHandle(), MemberSnapshots.terms(each)));
        }
        return view;
    }

    private static SavedOwnership take(AttributeOwnership.State ownership) {
        SavedOwnership.Builder saved = SavedOwnership.newBuilder()
                .setAttribute(ownership.attribute())
                .setOwner(ownership.owner())
                .setEntrusted(ownership.entrusted())
                .addAllOfferedTo(ownership.offeredTo());
        Optional.ofNullable(ownership.offer()).ifPresent(tag -> saved.setOffer(ByteString.copyFrom(tag.bytes())));
        for (Claim claim : ownership.claims()) {
            SavedClaim.Builder each = saved.addClaimsBuilder()
                    .setFederate(claim.federate())
                    .setIfAvailable(claim.ifAvailable())
                    .setTag(ByteString.copyFrom(claim.tag().bytes()));
            Optional.ofNullable(claim.bid())
                    .ifPresent(
                            bid -> each.getBidBuilder().setNeedNs(bid.needNs()).setHandOverNs(bid.handOverNs()));
        }
        return saved.build();
    }

    private static AttributeOwnership restore(SavedOwnership saved) {
        List<Claim> claims = saved.getClaimsList().stream()
                .map(claim -> new Claim(
                        claim.getFederate(),
                        claim.getIfAvailable(),
                        new Tag(claim.getTag().toByteArray()),
                        claim.hasBid()
                                ? new Bid(
                                        claim.getBid().getNeedNs(),
                                        claim.getBid().getHandOverNs())
                                : null))
                .toList();
        Tag offer = saved.hasOffer() ? new Tag(saved.getOffer().toByteArray()) : null;
        return new AttributeOwnership(new AttributeOwnership.State(
                saved.getAttribute(), saved.getOwner(), offer, claims, saved.getOfferedToList(), saved.getEntrusted()));
    }

    private HandleSet set(List<Integer> handles) {
        return sets.computeIfAbsent(handles, HandleSet::of);
    }
}
