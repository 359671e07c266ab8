package org.ordo.ownership;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Random legal calls, judged by what the federates can tell from the events alone. */
class AttributeOwnershipPropertyTest {
    private static final int FEDERATES = 4;
    private static final int STEPS = 200;

    @Property(tries = 300, seed = "1516")
    void oneOwnerAtMostAndNoClaimIsForgotten(@ForAll long seed) {
        Random random = new Random(seed);
        AttributeOwnership attribute = new AttributeOwnership(7, 1);
        Beliefs beliefs = new Beliefs();
        for (int step = 0; step < STEPS; step++) {
            beliefs.act(attribute, 1 + random.nextInt(FEDERATES), random.nextInt(12));
            assertThat(attribute.owner()).isEqualTo(beliefs.owner);
            assertThat(attribute.isBeingDivested()).isEqualTo(beliefs.divesting);
            assertThat(attribute.state().claims())
                    .extracting(Claim::federate)
                    .containsExactlyInAnyOrderElementsOf(beliefs.claimants);
            assertThat(beliefs.claimants.isEmpty() || beliefs.ownerIsAsked)
                    .as("the owner knows of the claims")
                    .isTrue();
        }
    }

    @Property(tries = 100, seed = "1516")
    void aRestoredAttributeBehavesLikeTheOriginal(@ForAll long seed) {
        Random random = new Random(seed);
        AttributeOwnership original = new AttributeOwnership(7, 1);
        AttributeOwnership restored = new AttributeOwnership(original.state());
        Beliefs first = new Beliefs();
        Beliefs second = new Beliefs();
        for (int step = 0; step < STEPS; step++) {
            int federate = 1 + random.nextInt(FEDERATES);
            int choice = random.nextInt(12);
            first.act(original, federate, choice);
            restored = new AttributeOwnership(restored.state());
            second.act(restored, federate, choice);
        }
        assertThat(second.heard).isNotEmpty().isEqualTo(first.heard);
    }

    private static final class Beliefs implements Consumer<OwnershipEvent> {
        final Set<Integer> claimants = new HashSet<>();
        final List<OwnershipEvent> heard = new ArrayList<>();
        int owner = 1;
        boolean divesting;
        boolean ownerIsAsked;

        void act(AttributeOwnership attribute, int federate, int choice) {
            Tag tag = new Tag(new byte[] {(byte) federate, (byte) choice});
            if (choice == 0) {
                claimants.remove(federate);
                attribute.withdraw(federate, this);
            } else if (choice < 3) {
                attribute.offerTo(federate, this);
            } else if (federate == owner) {
                actAsOwner(attribute, choice, tag);
            } else if (claimants.add(federate)) {
                attribute.acquire(new Claim(federate, choice % 2 == 0, tag), this);
            } else if (choice < 6) {
                attribute.cancelAcquisition(federate, this);
            }
        }

        private void actAsOwner(AttributeOwnership attribute, int choice, Tag tag) {
            if (choice == 3) {
                attribute.divest(this);
            } else if (choice == 4) {
                ownerIsAsked = false;
                attribute.denyRelease(Tag.NONE, this);
            } else if (!divesting) {
                divesting = true;
                ownerIsAsked = false;
                attribute.negotiate(tag, this);
            } else if (choice < 8) {
                divesting = false;
                ownerIsAsked = false;
                attribute.cancelDivestiture(this);
            } else if (attribute.isWanted()) {
                attribute.confirm(tag, this);
            }
        }

        @Override
        public void accept(OwnershipEvent event) {
            heard.add(event);
            int federate = event.federate();
            switch (event.kind()) {
                case DIVESTED -> {
                    assertThat(federate).isEqualTo(owner);
                    owner = AttributeOwnership.NOBODY;
                    divesting = false;
                    ownerIsAsked = false;
                }
                case ACQUIRED -> {
                    assertThat(owner).isEqualTo(AttributeOwnership.NOBODY);
                    assertThat(claimants.remove(federate)).isTrue();
                    owner = federate;
                }
                case UNAVAILABLE, CANCELLATION_CONFIRMED ->
                    assertThat(claimants.remove(federate)).isTrue();
                case CONFIRMATION_REQUESTED, RELEASE_REQUESTED -> {
                    assertThat(federate).isEqualTo(owner);
                    assertThat(event.kind() == OwnershipEvent.Kind.CONFIRMATION_REQUESTED)
                            .isEqualTo(divesting);
                    ownerIsAsked = true;
                }
                case OFFERED ->
                    assertThat(federate != owner && (divesting || owner == AttributeOwnership.NOBODY))
                            .isTrue();
            }
        }
    }
}
