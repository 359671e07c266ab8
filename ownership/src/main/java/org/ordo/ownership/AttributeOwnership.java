package org.ordo.ownership;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ordo.ownership.OwnershipEvent.Kind;

/**
 * The ownership of one instance attribute. Callers check a service's preconditions for all its attributes first, so
 * that a refused call changes nothing. Each claim ends in exactly one of ACQUIRED, UNAVAILABLE and
 * CANCELLATION_CONFIRMED, unless its federate leaves.
 */
public final class AttributeOwnership {
    public static final int NOBODY = 0;

    private final int attribute;
    private int owner;
    /** The tag of the standing offer: the owner is negotiating, or the attribute was let go and has no owner. */
    private @Nullable Tag offer;

    private final List<Claim> claims = new ArrayList<>(0);
    private final Set<Integer> offeredTo = new TreeSet<>();
    private boolean entrusted;

    /** Everything that a save has to keep. */
    public record State(
            int attribute,
            int owner,
            @Nullable Tag offer,
            List<Claim> claims,
            List<Integer> offeredTo,
            boolean entrusted) {}

    public AttributeOwnership(int attribute, int owner) {
        this.attribute = attribute;
        this.owner = owner;
    }

    public AttributeOwnership(State state) {
        this(state.attribute(), state.owner());
        offer = state.offer();
        claims.addAll(state.claims());
        offeredTo.addAll(state.offeredTo());
        entrusted = state.entrusted();
    }

    public State state() {
        return new State(attribute, owner, offer, List.copyOf(claims), List.copyOf(offeredTo), entrusted);
    }

    public int attribute() {
        return attribute;
    }

    public int owner() {
        return owner;
    }

    public boolean isBeingDivested() {
        return owner != NOBODY && offer != null;
    }

    public boolean isWanted() {
        return !claims.isEmpty();
    }

    public Optional<Claim> claimOf(int federate) {
        return claims.stream().filter(claim -> claim.federate() == federate).findFirst();
    }

    /** Takes a claim (7.8, 7.9). A federate that claims again keeps its place in the line. */
    public void acquire(Claim claim, Consumer<OwnershipEvent> events) {
        if (owner == NOBODY) {
            enter(claim);
            handOver(claim.tag(), events);
        } else if (claim.ifAvailable() && offer == null) {
            events.accept(event(Kind.UNAVAILABLE, claim.federate(), claim.tag()));
        } else {
            boolean first = claims.isEmpty();
            enter(claim);
            if (offer == null) {
                events.accept(event(Kind.RELEASE_REQUESTED, owner, claim.tag()));
            } else if (first) {
                events.accept(event(Kind.CONFIRMATION_REQUESTED, owner, claim.tag()));
            }
        }
    }

    /** Lets go at once (7.2, and 7.13 where somebody wants it). */
    public void divest(Consumer<OwnershipEvent> events) {
        divest(Tag.NONE, events);
    }

    /** Does so with HLA 4's tag, which goes to the next owner or to those who are offered the attribute. */
    public void divest(Tag tag, Consumer<OwnershipEvent> events) {
        boolean tagged = !tag.equals(Tag.NONE);
        if (isWanted()) {
            handOver(tagged ? tag : claims.get(0).tag(), events);
            return;
        }
        events.accept(event(Kind.DIVESTED, owner, Tag.NONE));
        if (offer == null || tagged) {
            offer = tag;
        }
        offeredTo.add(owner);
        owner = NOBODY;
    }

    /** Starts a negotiated divestiture (7.3). The owner stays owner until it confirms. */
    public void negotiate(Tag tag, Consumer<OwnershipEvent> events) {
        offer = tag;
        if (isWanted()) {
            events.accept(
                    event(Kind.CONFIRMATION_REQUESTED, owner, claims.get(0).tag()));
        }
    }

    /** Completes a negotiated divestiture that somebody wants (7.6). */
    public void confirm(Tag tag, Consumer<OwnershipEvent> events) {
        handOver(tag, events);
    }

    /** Ends a negotiated divestiture (7.14). */
    public void cancelDivestiture(Consumer<OwnershipEvent> events) {
        closeOffer(events);
    }

    /** Turns every claim down (7.12). */
    public void denyRelease(Tag tag, Consumer<OwnershipEvent> events) {
        claims.forEach(claim -> events.accept(event(Kind.UNAVAILABLE, claim.federate(), tag)));
        claims.clear();
    }

    /** Takes a claim back (7.15). */
    public void cancelAcquisition(int federate, Consumer<OwnershipEvent> events) {
        if (claims.removeIf(claim -> claim.federate() == federate)) {
            events.accept(event(Kind.CANCELLATION_CONFIRMED, federate, Tag.NONE));
        }
    }

    /** Makes the standing offer (7.4) to an eligible federate, unless it has had it or somebody already wants it. */
    public void offerTo(int federate, Consumer<OwnershipEvent> events) {
        if (offer != null && federate != owner && !isWanted() && offeredTo.add(federate)) {
            events.accept(event(Kind.OFFERED, federate, offer));
        }
    }

    /** Takes out a federate that can no longer own the attribute. Should it become eligible again, it is a newcomer. */
    public void withdraw(int federate, Consumer<OwnershipEvent> events) {
        claims.removeIf(claim -> claim.federate() == federate);
        if (owner == federate) {
            divest(events);
        }
        offeredTo.remove(federate);
    }

    /** Makes a federate the owner without notifying it, as the MOM does. Its own claim ends with no event. */
    public void assign(int federate, Consumer<OwnershipEvent> events) {
        if (owner != NOBODY) {
            events.accept(event(Kind.DIVESTED, owner, Tag.NONE));
        }
        claims.removeIf(claim -> claim.federate() == federate);
        owner = federate;
        closeOffer(events);
    }

    /** Lets go at once, and offers the attribute to nobody: it waits for claims and bids. */
    public void entrust(Consumer<OwnershipEvent> events) {
        divest(events);
        offer = null;
        offeredTo.clear();
        entrusted = owner == NOBODY;
    }

    /** Whether it has no owner only because it waits for a bid. */
    public boolean isEntrusted() {
        return entrusted;
    }

    public boolean hasBids() {
        return claims.stream().anyMatch(claim -> claim.bid() != null);
    }

    /** Changes the times of a federate's bid, if that still stands. */
    public void revise(int federate, Bid bid) {
        claimOf(federate)
                .filter(claim -> claim.bid() != null)
                .ifPresent(claim -> enter(new Claim(federate, false, claim.tag(), bid)));
    }

    /**
     * Finds an owner for an attribute that has none: the bid with the earliest need once its hand-over is due, and
     * until then any ordinary claim. Of equal bids the older wins.
     */
    public void arbitrate(long nowNs, Consumer<OwnershipEvent> events) {
        if (owner != NOBODY) {
            return;
        }
        claims.stream()
                .filter(claim -> claim.bid() != null)
                .min(Comparator.comparingLong(claim -> bidOf(claim).needNs()))
                .filter(claim -> bidOf(claim).handOverNs() <= nowNs)
                .or(() -> claims.stream().filter(claim -> claim.bid() == null).findFirst())
                .ifPresent(claim -> grant(claim, claim.tag(), events));
    }

    private static Bid bidOf(Claim claim) {
        return Objects.requireNonNull(claim.bid());
    }

    private void enter(Claim claim) {
        claimOf(claim.federate())
                .ifPresentOrElse(earlier -> claims.set(claims.indexOf(earlier), claim), () -> claims.add(claim));
    }

    /** Passes the attribute to the first in line. If that is a bid, the choice is left to {@link #arbitrate}. */
    private void handOver(Tag tag, Consumer<OwnershipEvent> events) {
        if (owner != NOBODY) {
            events.accept(event(Kind.DIVESTED, owner, Tag.NONE));
            offer = Objects.requireNonNullElse(offer, Tag.NONE);
            offeredTo.add(owner);
            owner = NOBODY;
        }
        if (claims.get(0).bid() == null) {
            grant(claims.get(0), tag, events);
        }
    }

    private void grant(Claim claim, Tag tag, Consumer<OwnershipEvent> events) {
        claims.remove(claim);
        entrusted = false;
        owner = claim.federate();
        events.accept(event(Kind.ACQUIRED, owner, tag));
        closeOffer(events);
    }

    /** Leaves an owner that is not divesting: standing claims go to it, and the others lapse. */
    private void closeOffer(Consumer<OwnershipEvent> events) {
        offer = null;
        offeredTo.clear();
        for (Claim claim : claims) {
            events.accept(
                    claim.ifAvailable()
                            ? event(Kind.UNAVAILABLE, claim.federate(), claim.tag())
                            : event(Kind.RELEASE_REQUESTED, owner, claim.tag()));
        }
        claims.removeIf(Claim::ifAvailable);
    }

    private OwnershipEvent event(Kind kind, int federate, Tag tag) {
        return new OwnershipEvent(kind, federate, attribute, tag);
    }
}
