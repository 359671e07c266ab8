package org.ordo.time.order;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class QueuedOrdersTest {
    static Stream<Supplier<DeliveryOrder>> causal() {
        return Stream.of(CausalOrder::new, CausalTotalOrder::new);
    }

    @Test
    void theBuiltInOrdersAreServicesAndRefuseForeignSaves() {
        List<DeliveryOrder> orders = new ArrayList<>();
        ServiceLoader.load(DeliveryOrder.class).forEach(orders::add);
        assertThat(orders)
                .extracting(order -> order.traits().transportation())
                .containsExactly("OrdoPriority", "OrdoCausal", "OrdoEro", "OrdoCausalTotal");
        for (DeliveryOrder order : orders) {
            new Host(1, () -> order, Map.of()).drain();
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> order.restore(new byte[] {7}))
                    .withMessageContaining(order.traits().transportation() + " has version 7");
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> order.restore(new byte[] {1, 99}))
                    .withMessageContaining("damaged");
        }
    }

    @Test
    void priorityGivesUntimedEventsAndThenTheLowestTimestampUpToTheRequestedTime() {
        Host host = new Host(1, PriorityOrder::new, Map.of());
        host.relay("a@9", "b@3", "c", "d@3", "e@1", "f");
        host.requested = 5;
        host.saveAndRestore();
        host.relay("g@3");
        assertThat(host.drain()).containsExactly("c", "f", "e@1", "b@3", "d@3", "g@3");
        host.relay("past@2");
        host.requested = 9;
        assertThat(host.drain()).containsExactly("past@2", "a@9");
    }

    @Test
    void priorityLooksPastAnUpdateThatWaitsForAnEarlierOwner() {
        Host host = new Host(1, PriorityOrder::new, Map.of());
        host.relay("old@9", "new@3");
        host.blocked.add("new@3");
        assertThat(host.drain()).containsExactly("old@9");
    }

    @Test
    void priorityLooksNoFurtherThanTheFirstEventBeyondTheRequestedTime() {
        Host host = new Host(1, PriorityOrder::new, Map.of());
        host.requested = 5;
        host.relay("a@9", "b@8", "c@7");
        assertThat(host.drain()).isEmpty();
        assertThat(host.dueQueries).isOne();
    }

    @ParameterizedTest
    @MethodSource("causal")
    void aRelayedEventThatIsNotDueBlocksAllButTheUrgent(Supplier<DeliveryOrder> maker) {
        Host host = new Host(1, maker, Map.of());
        host.requested = 5;
        host.urgent = text -> text.startsWith("urgent");
        host.relay("a@4", "urgent1", "b@9", "urgent2", "c@1", "d");
        assertThat(host.drain()).containsExactly("a@4", "urgent1", "urgent2");
        host.saveAndRestore();
        host.relay("urgent3", "e");
        assertThat(host.drain()).containsExactly("urgent3");
        host.requested = 9;
        assertThat(host.drain()).containsExactly("b@9", "c@1", "d", "e");
    }
}
