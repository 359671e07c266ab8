package org.ordo.exec.region;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.ByteString;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordo.exec.state.FederationModel;
import org.ordo.exec.state.FederationState;
import org.ordo.exec.state.Subscription;
import org.ordo.exec.state.Terms;
import org.ordo.fom.HandleSet;
import org.ordo.fom.ObjectModel;
import org.ordo.fom.Range;
import org.ordo.net.wire.ModuleFile;
import org.ordo.net.wire.Refusal;
import org.ordo.net.wire.RegionRanges;
import org.ordo.time.TimeDomain;

/** The overlap of regions (9.1), where dimensions are left out. */
class RegionTest {
    private FederationState state;
    private RegionTable table;
    private ObjectModel model;
    private int east;
    private int north;
    private int band;

    @BeforeEach
    void readTheModel() {
        String xml = """
                <objectModel xmlns="http://standards.ieee.org/IEEE1516-2010"><dimensions>
                  <dimension><name>East</name><upperBound>100</upperBound><value>Excluded</value></dimension>
                  <dimension><name>North</name><upperBound>100</upperBound><value>Excluded</value></dimension>
                  <dimension><name>Band</name><upperBound>100</upperBound><value>[10..20)</value></dimension>
                </dimensions></objectModel>""";
        ModuleFile module =
                ModuleFile.newBuilder().setContent(ByteString.copyFromUtf8(xml)).build();
        TimeDomain time = TimeDomain.find("", getClass().getClassLoader()).orElseThrow();
        state = new FederationState("map", time, FederationModel.create(null, List.of(module)));
        table = state.regions();
        model = state.model();
        east = model.dimension("East").handle();
        north = model.dimension("North").handle();
        band = model.dimension("Band").handle();
    }

    @Test
    void regionsOverlapInAllTheirCommonDimensionsAndNeedOne() {
        HandleSet map = HandleSet.of(east, north);
        Region square = region(Map.of(east, new Range(0, 10), north, new Range(0, 10)));
        Region column = region(Map.of(east, new Range(9, 11)));

        assertThat(square.overlaps(column, map, model)).isTrue();
        assertThat(square.overlaps(region(Map.of(east, new Range(0, 10), north, new Range(10, 11))), map, model))
                .isFalse();
        assertThat(column.overlaps(region(Map.of(north, new Range(0, 100))), map, model))
                .isFalse();
    }

    @Test
    void aDimensionThatIsLeftOutHasItsDefaultRange() {
        HandleSet radio = HandleSet.of(east, band);
        Region untuned = region(Map.of(east, new Range(0, 10)));

        assertThat(untuned.overlaps(region(Map.of(band, new Range(19, 30))), radio, model))
                .isTrue();
        assertThat(untuned.overlaps(region(Map.of(band, new Range(20, 30))), radio, model))
                .isFalse();
        assertThat(untuned.realization(HandleSet.of(east, north, band), model).getRangesList())
                .map(range -> List.of((long) range.getDimension(), range.getLower(), range.getUpper()))
                .containsExactlyInAnyOrder(List.of((long) east, 0L, 10L), List.of((long) band, 10L, 20L));
    }

    /** A few regions are tested one by one, and many go through the index. */
    @ParameterizedTest
    @ValueSource(ints = {4, 40})
    void aSubscriptionGivesTheBestTermsOfTheRegionsThatOverlap(int count) {
        Terms passive = new Terms(false, "");
        Subscription subscription = new Subscription();
        for (int i = 0; i < count; i++) {
            Region cell = region(Map.of(east, new Range(i, i + 1L)));
            subscription.byRegion().put(cell.handle(), i == 2 ? Terms.PLAIN : passive);
        }
        BiFunction<Integer, Integer, Terms> match = (lower, upper) -> subscription.match(
                List.of(region(Map.of(east, new Range(90, 99))), region(Map.of(east, new Range(lower, upper)))),
                HandleSet.of(east),
                state);

        assertThat(match.apply(0, 2)).isEqualTo(passive);
        assertThat(match.apply(0, 50)).isEqualTo(Terms.PLAIN);
        assertThat(match.apply(count, 50)).isNull();
        subscription.byRegion().put(Subscription.DEFAULT_REGION, passive);
        assertThat(match.apply(count, 50)).isEqualTo(passive);
        assertThat(match.apply(2, 3)).isEqualTo(Terms.PLAIN);
    }

    @Test
    void aCommitNeedsARangeForEachDimension() {
        RegionRanges eastOnly = region(Map.of(east, new Range(0, 10))).toWire();
        Region region = table.create(99, 1, HandleSet.of(east, north));

        assertThatThrownBy(() -> RegionTable.ranges(region, eastOnly, model))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("no range for dimension North");
    }

    private Region region(Map<Integer, Range> ranges) {
        Region region = table.create(table.all().size() + 1L, 1, HandleSet.of(ranges.keySet()));
        table.commit(region, ranges);
        return region;
    }
}
