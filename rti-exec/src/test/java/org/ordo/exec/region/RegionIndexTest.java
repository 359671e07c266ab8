package org.ordo.exec.region;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.ordo.fom.HandleSet;
import org.ordo.fom.Range;

/** Creates, moves and deletes regions at random, and compares the index with a look at every region. */
class RegionIndexTest {
    private static final List<HandleSet> SPACES = List.of(
            HandleSet.EMPTY,
            HandleSet.of(1),
            HandleSet.of(2),
            HandleSet.of(1, 2),
            HandleSet.of(1, 2, 3),
            firstDimensions(8));

    /** Few values, so that ranges often touch or coincide; and the ends of the widest axis. */
    private static final long[] BOUNDS = {0, 1, 2, 3, 7, 8, 1000, 1L << 32, Long.MAX_VALUE - 1, Long.MAX_VALUE};

    private final RegionTable table = new RegionTable();

    @Property(seed = "9", tries = 40)
    void itFindsExactlyTheRegionsWhoseRangesMeet(@ForAll long seed) {
        churn(
                new Random(seed),
                SPACES,
                (region, meeting) -> assertThat(handles(table.near(region))).isEqualTo(handles(meeting)));
    }

    @Property(seed = "10", tries = 10)
    void withMoreDimensionsThanItIndexesItMissesNone(@ForAll long seed) {
        churn(
                new Random(seed),
                List.of(firstDimensions(12), HandleSet.of(1, 12)),
                (region, meeting) ->
                        assertThat(table.near(region)).doesNotHaveDuplicates().containsAll(meeting));
    }

    @Property(seed = "11", tries = 10)
    void oneFederatesRegionsAreFoundApartAndOnlyUntilOnePasses(@ForAll long seed) {
        churn(new Random(seed), SPACES, (region, meeting) -> {
            List<Region> expected =
                    meeting.stream().filter(other -> other.creator() == 1).toList();
            List<Region> all = new ArrayList<>();
            List<Region> first = new ArrayList<>();

            assertThat(table.anyNear(region, 1, other -> !all.add(other))).isFalse();
            assertThat(table.anyNear(region, 1, first::add)).isEqualTo(!expected.isEmpty());

            assertThat(handles(all)).isEqualTo(handles(expected));
            assertThat(first).hasSize(Math.min(1, expected.size()));
        });
    }

    @Test
    void aFederatesIndexTakesKilobytes() {
        ThreadMXBean memory = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        committed(0, 0, 5);
        long beforeBytes = memory.getCurrentThreadAllocatedBytes();
        for (int federate = 2; federate < 22; federate++) {
            table.commit(table.create(federate, federate, HandleSet.of(1)), Map.of(1, new Range(0, 5)));
        }

        assertThat((memory.getCurrentThreadAllocatedBytes() - beforeBytes) / 20).isBetween(1L, 50_000L);
    }

    @Test
    void rangesThatOnlyTouchDoNotMeet() {
        Region left = committed(1, 0, 5);
        Region right = committed(2, 5, 9);
        Region across = committed(3, 4, 6);

        assertThat(table.near(left)).containsExactlyInAnyOrder(left, across);
        assertThat(table.near(right)).containsExactlyInAnyOrder(right, across);
    }

    @Test
    void aRegionThatWasNeverCommittedIsNowhere() {
        Region blank = table.create(1, 1, HandleSet.of(1));

        assertThat(table.near(committed(2, 0, 9))).doesNotContain(blank);
        assertThat(table.near(blank)).isEmpty();
        table.delete(blank);
        assertThat(table.all()).hasSize(1);
    }

    private void churn(Random random, List<HandleSet> spaces, BiConsumer<Region, List<Region>> check) {
        List<Region> regions = new ArrayList<>();
        for (int step = 0; step < 300; step++) {
            int action = regions.isEmpty() ? 0 : random.nextInt(5);
            if (action == 4) {
                table.delete(regions.remove(random.nextInt(regions.size())));
                continue;
            }
            if (action < 2) {
                regions.add(table.create(step, random.nextInt(3), spaces.get(random.nextInt(spaces.size()))));
            }
            Region region = regions.get(action < 2 ? regions.size() - 1 : random.nextInt(regions.size()));
            table.commit(region, ranges(random, region.dimensions()));
            check.accept(
                    region,
                    regions.stream().filter(other -> meet(region, other)).toList());
        }
        regions.forEach(table::delete);
    }

    private Region committed(long handle, long lower, long upper) {
        Region region = table.create(handle, 1, HandleSet.of(1));
        table.commit(region, Map.of(1, new Range(lower, upper)));
        return region;
    }

    private static Map<Integer, Range> ranges(Random random, HandleSet dimensions) {
        Map<Integer, Range> ranges = new HashMap<>();
        for (int dimension : dimensions.toArray()) {
            int lower = random.nextInt(BOUNDS.length - 1);
            ranges.put(dimension, new Range(BOUNDS[lower], BOUNDS[random.nextInt(lower + 1, BOUNDS.length)]));
        }
        return ranges;
    }

    private static boolean meet(Region one, Region other) {
        return one.dimensions().intersection(other.dimensions()).stream()
                .allMatch(each -> Math.max(
                                one.range(each).lower(), other.range(each).lower())
                        < Math.min(one.range(each).upper(), other.range(each).upper()));
    }

    private static List<Long> handles(List<Region> regions) {
        return regions.stream().map(Region::handle).sorted().toList();
    }

    private static HandleSet firstDimensions(int count) {
        return HandleSet.of(IntStream.rangeClosed(1, count).toArray());
    }
}
