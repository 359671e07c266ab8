package org.ordo.fom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ordo.fom.Fixtures.attribute;
import static org.ordo.fom.Fixtures.fixture;
import static org.ordo.fom.Fixtures.model;
import static org.ordo.fom.Fixtures.objectClass;
import static org.ordo.fom.Fixtures.objects;
import static org.ordo.fom.Fixtures.read;
import static org.ordo.fom.Fixtures.xml2010;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class HandlesTest {
    private static final String HARBOUR = fixture("harbour-2010.xml");

    @Test
    void handlesAreTheSameInEveryRunAndRelease() throws FomException {
        ObjectClass vessel = model(HARBOUR).objectClass("Vessel");

        assertThat(vessel.handle()).isEqualTo(866919208);
        assertThat(vessel.attribute("Position").handle()).isEqualTo(2025329466);
    }

    @Test
    void handlesAreTheSameInEveryLoadOrder() throws FomException {
        String other = xml2010(objects(objectClass("Buoy", attribute("Position"))));

        assertThat(handles(model(other).extend(List.of(read("late", HARBOUR)), false)))
                .isEqualTo(handles(model(HARBOUR, other)))
                .containsAllEntriesOf(handles(model(HARBOUR)));
        assertThat(handles(model(HARBOUR, other)).values())
                .doesNotHaveDuplicates()
                .allMatch(handle -> handle > 15);
    }

    @Test
    void namesThatCollideStillGetHandlesOfTheirOwn() throws FomException {
        String one = xml2010(objects(objectClass("C765")));
        String two = xml2010(objects(objectClass("C11397")));
        int shared = model(one).objectClass("C765").handle();
        assertThat(model(two).objectClass("C11397").handle()).isEqualTo(shared);

        assertThat(handles(model(one, two))).isEqualTo(handles(model(two, one)));
        for (List<String> order : List.of(List.of(one, two), List.of(two, one))) {
            ObjectModel created = model(order.get(0));
            Map<String, Integer> joined = handles(created.extend(List.of(read("late", order.get(1))), false));
            assertThat(joined).containsAllEntriesOf(handles(created)).containsValues(shared, shared + 1);
        }
    }

    @Test
    void namesMayLeaveOutTheRootOrSpellItTheOldWay() throws FomException {
        ObjectModel model = model(HARBOUR);

        assertThat(List.of("Vessel", "HLAobjectRoot.Vessel", "ObjectRoot.Vessel", "objectRoot.Vessel"))
                .allSatisfy(name -> assertThat(model.objectClass(name).name()).isEqualTo("HLAobjectRoot.Vessel"));
        assertThat(model.interactionClass("InteractionRoot").name()).isEqualTo("HLAinteractionRoot");
        assertThat(model.objectClass("Vessel").attribute("privilegeToDelete").handle())
                .isEqualTo(model.privilegeToDelete());
        assertThat(List.of("", ".", "vessel", "Fähre", "Vessel.", "Signal", "HLAinteractionRoot.Vessel"))
                .allSatisfy(name -> assertThat(model.objectClass(name)).isNull());
    }

    @Test
    void aHandleMeansOneThingOnly() throws FomException {
        ObjectModel model = model(HARBOUR);
        ObjectClass vessel = model.objectClass("Vessel");
        ObjectClass ferry = model.objectClass("Vessel.Fähre");
        int from = model.interactionClass("Signal").parameter("From").handle();
        int load = ferry.attribute("Load").handle();

        assertThat(model.objectClass(ferry.handle())).isSameAs(ferry);
        assertThat(ferry.isA(ferry.handle()) && ferry.isA(vessel.handle())).isTrue();
        assertThat(vessel.isA(ferry.handle())).isFalse();
        assertThat(model.definesAttribute(load) && model.definesParameter(from)).isTrue();
        assertThat(model.definesAttribute(from) || model.definesParameter(load)).isFalse();
        for (int foreign : new int[] {0, -1, 7, Integer.MIN_VALUE, load}) {
            assertThat(model.objectClass(foreign)).isNull();
            assertThat(model.interactionClass(foreign)).isNull();
            assertThat(model.dimension(foreign)).isNull();
            assertThat(model.transportation(foreign)).isNull();
            assertThat(vessel.attribute(foreign)).isNull();
        }
    }

    private static Map<String, Integer> handles(ObjectModel model) {
        Map<String, Integer> handles = new HashMap<>();
        for (ObjectClass each : model.objectClasses()) {
            handles.put(each.name(), each.handle());
            each.declared().attributes().forEach(member -> handles.put(each + " " + member.name(), member.handle()));
        }
        for (InteractionClass each : model.interactionClasses()) {
            handles.put(each.name(), each.handle());
            each.declared().parameters().forEach(member -> handles.put(each + " " + member.name(), member.handle()));
        }
        model.dimensions().forEach(dimension -> handles.put(dimension.name(), dimension.handle()));
        return handles;
    }
}
