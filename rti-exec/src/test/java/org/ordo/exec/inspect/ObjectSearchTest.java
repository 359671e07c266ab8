package org.ordo.exec.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordo.exec.state.FederationModel;
import org.ordo.exec.state.FederationState;
import org.ordo.exec.state.ObjectInstance;
import org.ordo.fom.HandleSet;
import org.ordo.time.TimeDomain;

class ObjectSearchTest {
    private static final int OBJECTS = 10_000;

    private final FederationState state = new FederationState(
            "F",
            TimeDomain.find("HLAfloat64Time", getClass().getClassLoader()).orElseThrow(),
            FederationModel.create(null, List.of()));
    private int steps;

    /** Handles are left out in between, as deleted instances and regions leave them. */
    private void register(int gap) {
        int root = state.model().objectClass("HLAobjectRoot").handle();
        for (int i = 0; i < OBJECTS; i++) {
            state.restoreCounters(0, state.lastHandle() + gap);
            state.objects().add(new ObjectInstance(state.nextHandle(), "<" + i + ">", root, 1, HandleSet.EMPTY));
        }
    }

    private ObjectPage page(String search, long after) {
        ObjectSearch running = new ObjectSearch(state, new ObjectQuery(search, null, null, after, 1000), null);
        Optional<ObjectPage> page = Optional.empty();
        for (steps = 0; page.isEmpty(); steps++) {
            page = running.step();
        }
        return page.get();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3, 1_000_000})
    void pagesHaveEveryInstanceOnceAndInOrder(int gap) {
        register(gap);
        List<String> names = new ArrayList<>();
        int pages = 0;
        for (String next = "0"; next != null; pages++) {
            ObjectPage page = page("", Long.parseLong(next));
            page.objects().forEach(object -> names.add(object.name()));
            next = page.next();
        }

        assertThat(names)
                .isEqualTo(
                        IntStream.range(0, OBJECTS).mapToObj(i -> "<" + i + ">").toList());
        assertThat(pages).isEqualTo(10);
        assertThat(page("", Long.MAX_VALUE).objects()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1_000_000})
    void aLongSearchTakesSeveralStepsButNotOneForEveryHandleEverIssued(int gap) {
        register(gap);

        assertThat(page("<9999>", 0).objects())
                .extracting(ObjectPage.Instance::name)
                .containsExactly("<9999>");
        assertThat(steps).isEqualTo(3);
    }
}
