package org.ordo.ownership;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class AttributeOwnershipTest {
    private static final Tag OFFER = new Tag(new byte[] {0x0f});

    private final AttributeOwnership attribute = new AttributeOwnership(7, 1);
    private final List<String> news = new ArrayList<>();
    private final Consumer<OwnershipEvent> events = this::note;

    @Test
    void theOwnerIsAskedAndTheFirstClaimantWins() {
        acquire(2);
        acquire(3);
        acquire(2);
        news.clear();
        attribute.divest(events);
        assertThat(attribute.owner()).isEqualTo(2);
        assertThat(news).containsExactly("DIVESTED 1", "ACQUIRED 2 02", "RELEASE_REQUESTED 2 03");
    }

    @Test
    void aNegotiatingOwnerStaysOwnerUntilItConfirms() {
        attribute.negotiate(OFFER, events);
        attribute.offerTo(1, events);
        attribute.offerTo(2, events);
        attribute.offerTo(2, events);
        acquireIfAvailable(2);
        acquireIfAvailable(3);
        assertThat(attribute.owner()).isEqualTo(1);
        attribute.confirm(new Tag(new byte[] {0x0c}), events);
        assertThat(news)
                .containsExactly(
                        "OFFERED 2 0f",
                        "CONFIRMATION_REQUESTED 1 02",
                        "DIVESTED 1",
                        "ACQUIRED 2 0c",
                        "UNAVAILABLE 3 03");
        assertThat(attribute.isBeingDivested()).isFalse();
    }

    @Test
    void anAttributeIsAvailableOnlyWithoutAWillingOwner() {
        acquireIfAvailable(2);
        attribute.divest(events);
        acquireIfAvailable(2);
        assertThat(news).containsExactly("UNAVAILABLE 2 02", "DIVESTED 1", "ACQUIRED 2 02");
    }

    @Test
    void cancellingADivestitureKeepsOnlyStandingClaims() {
        attribute.negotiate(OFFER, events);
        acquireIfAvailable(2);
        acquire(3);
        news.clear();
        attribute.cancelDivestiture(events);
        assertThat(news).containsExactly("UNAVAILABLE 2 02", "RELEASE_REQUESTED 1 03");
        assertThat(attribute.claimOf(2)).isEmpty();
        assertThat(attribute.claimOf(3)).isPresent();
    }

    @Test
    void denialAndCancellationEndClaims() {
        acquire(2);
        acquire(3);
        news.clear();
        attribute.cancelAcquisition(2, events);
        attribute.cancelAcquisition(2, events);
        attribute.denyRelease(Tag.NONE, events);
        assertThat(news).containsExactly("CANCELLATION_CONFIRMED 2", "UNAVAILABLE 3");
        assertThat(attribute.isWanted()).isFalse();
    }

    @Test
    void anOrphanIsOfferedToNewcomersButNotToItsLastOwner() {
        attribute.divest(events);
        attribute.offerTo(1, events);
        attribute.offerTo(2, events);
        attribute.withdraw(2, events);
        attribute.offerTo(2, events);
        assertThat(news).containsExactly("DIVESTED 1", "OFFERED 2", "OFFERED 2");
        assertThat(attribute.owner()).isEqualTo(AttributeOwnership.NOBODY);
    }

    @Test
    void anOwnerThatLeavesHandsOverToAClaimantThatStays() {
        acquire(2);
        acquire(3);
        attribute.withdraw(2, events);
        attribute.withdraw(1, events);
        assertThat(attribute.owner()).isEqualTo(3);
    }

    @Test
    void aTagIsAValueThatNobodyCanChange() {
        byte[] bytes = {0x0f};
        Tag tag = new Tag(bytes);
        bytes[0] = 0;
        tag.bytes()[0] = 0;
        assertThat(tag).isEqualTo(OFFER).hasSameHashCodeAs(OFFER);
    }

    private void note(OwnershipEvent event) {
        news.add((event.kind() + " " + event.federate() + " " + event.tag()).strip());
    }

    private void acquire(int federate) {
        attribute.acquire(new Claim(federate, false, new Tag(new byte[] {(byte) federate})), events);
    }

    private void acquireIfAvailable(int federate) {
        attribute.acquire(new Claim(federate, true, new Tag(new byte[] {(byte) federate})), events);
    }
}
