package org.ordo.ownership;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArbitrationRulesTest {
    private static final int OWNER = 1;

    private final AttributeOwnership ownership = new AttributeOwnership(7, OWNER);
    private final List<OwnershipEvent> events = new ArrayList<>();

    @Test
    void bidsWaitForTheOwnerAndThenForTheHandOverOfTheEarliestNeed() {
        bid(2, 1000, 500);
        bid(3, 900, 880);
        assertThat(ownerAt(2000)).isEqualTo(OWNER);
        ownership.entrust(events::add);
        assertThat(ownerAt(879)).isEqualTo(AttributeOwnership.NOBODY);
        assertThat(ownerAt(880)).isEqualTo(3);
        assertThat(events).last().isEqualTo(new OwnershipEvent(OwnershipEvent.Kind.RELEASE_REQUESTED, 3, 7, Tag.NONE));
    }

    @Test
    void aRevisionChangesTheWinnerButRevivesNoBid() {
        ownership.entrust(events::add);
        bid(2, 1000, 900);
        bid(3, 900, 800);
        ownership.revise(2, new Bid(700, 600));
        ownership.revise(4, new Bid(0, 0));
        assertThat(ownerAt(600)).isEqualTo(2);
    }

    @Test
    void anOrdinaryClaimPassesBidsThatAreNotDue() {
        ownership.entrust(events::add);
        bid(2, 1000, 900);
        ownership.acquire(new Claim(3, true, Tag.NONE), events::add);
        assertThat(ownerAt(0)).isEqualTo(3);
        ownership.acquire(new Claim(4, false, Tag.NONE), events::add);
        ownership.divest(events::add);
        assertThat(ownerAt(900)).isEqualTo(2);
    }

    @Test
    void anEntrustedAttributeIsOfferedToNobodyButADivestedOneIsOnceItsBidsAreGone() {
        ownership.entrust(events::add);
        ownership.offerTo(3, events::add);
        assertThat(events).extracting(OwnershipEvent::kind).containsExactly(OwnershipEvent.Kind.DIVESTED);
        ownership.acquire(new Claim(OWNER, false, Tag.NONE), events::add);
        bid(2, 1000, 900);
        ownership.divest(events::add);
        ownership.cancelAcquisition(2, events::add);
        ownership.offerTo(3, events::add);
        assertThat(events).last().isEqualTo(new OwnershipEvent(OwnershipEvent.Kind.OFFERED, 3, 7, Tag.NONE));
    }

    private void bid(int federate, long needNs, long handOverNs) {
        ownership.acquire(new Claim(federate, false, Tag.NONE, new Bid(needNs, handOverNs)), events::add);
    }

    private int ownerAt(long nowNs) {
        ownership.arbitrate(nowNs, events::add);
        return ownership.owner();
    }
}
