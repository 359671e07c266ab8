package org.ordo.exec.region;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ordo.fom.FomException;
import org.ordo.fom.FomModule;
import org.ordo.fom.HandleSet;
import org.ordo.fom.ModuleSource;
import org.ordo.fom.ObjectModel;
import org.ordo.fom.Range;
import org.ordo.net.wire.Refusal;
import org.ordo.net.wire.RegionRanges;

/** The overlap of regions (9.1), where dimensions are left out. */
class RegionTest {
    private final RegionTable table = new RegionTable();

    private ObjectModel model;
    private int east;
    private int north;
    private int band;

    @BeforeEach
    void readTheModel() throws FomException {
        String xml = """
                <objectModel xmlns="http://standards.ieee.org/IEEE1516-2010"><dimensions>
                  <dimension><name>East</name><upperBound>100</upperBound><value>Excluded</value></dimension>
                  <dimension><name>North</name><upperBound>100</upperBound><value>Excluded</value></dimension>
                  <dimension><name>Band</name><upperBound>100</upperBound><value>[10..20)</value></dimension>
                </dimensions></objectModel>""";
        FomModule module = FomModule.read(new ModuleSource("map.xml", xml.getBytes(StandardCharsets.UTF_8)));
        model = ObjectModel.create(null, List.of(module), false);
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
