package org.ordo.fom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.ordo.fom.Fixtures.attribute;
import static org.ordo.fom.Fixtures.fixture;
import static org.ordo.fom.Fixtures.model;
import static org.ordo.fom.Fixtures.objectClass;
import static org.ordo.fom.Fixtures.objects;
import static org.ordo.fom.Fixtures.read;
import static org.ordo.fom.Fixtures.xml2010;
import static org.ordo.fom.Fixtures.xml2025;

import java.util.List;
import org.junit.jupiter.api.Test;

/** One federation with the standard MIMs of both editions. */
class EditionsTest {
    private static final String FEDERATE = "HLAmanager.HLAfederate";

    @Test
    void eachEditionSeesItsOwnMomUnderTheSameHandles() throws FomException {
        ObjectModel before = model(fixture("harbour-2010.xml"));
        ObjectModel both = before.withBothMoms();
        ObjectModel older = both.seenBy(Edition.HLA_2010);
        ObjectModel newer = both.seenBy(Edition.HLA_2025);

        assertThat(older.objectClass(FEDERATE).attributes())
                .isEqualTo(before.objectClass(FEDERATE).attributes());
        assertThat(older.interactionClasses()).hasSameSizeAs(before.interactionClasses());
        assertThat(newer.objectClass(FEDERATE).attributes())
                .isEqualTo(ObjectModel.standardMim(Edition.HLA_2025)
                        .objectClass(FEDERATE)
                        .attributes());
        assertThat(newer.objectClass(FEDERATE).attribute("HLAconveyProducingFederate"))
                .isNull();
        assertThat(both.objectClass(FEDERATE).attributes())
                .isEqualTo(older.objectClass(FEDERATE)
                        .attributes()
                        .union(newer.objectClass(FEDERATE).attributes()));
        assertThat(older.dataType("HLAorderType")).isEqualTo(before.dataType("HLAorderType"));
        assertThat(newer.dataType("HLAorderType")).isNotEqualTo(before.dataType("HLAorderType"));
        assertThat(List.of(older.warnings(), newer.warnings())).containsOnly(before.warnings());
    }

    @Test
    void aModuleMayNameWhatOnlyTheOtherEditionDefines() throws FomException {
        FomModule module = read(
                "a",
                xml2025(objects(objectClass(
                        "Cell",
                        "<dimensions><dimension>HLAobjectInstance</dimension></dimensions>",
                        attribute("owner", "<dataType>HLAhandle</dataType>"),
                        attribute("load", "<dataType>HLAunsignedInteger32BE</dataType>")))));
        ObjectModel both = ObjectModel.create(null, List.of(module), true);

        for (Edition edition : Edition.values()) {
            ObjectModel seen = both.seenBy(edition);
            assertThat(seen.warnings()).isEmpty();
            assertThat(ObjectModel.decode(seen.encode()).objectClass("Cell").availableDimensions())
                    .isEqualTo(HandleSet.of(both.dimension("HLAobjectInstance").handle()));
        }
    }

    @Test
    void aSuppliedMimIsWhatBothEditionsSee() throws FomException {
        ObjectModel own = ObjectModel.create(read("mim", xml2010(objects())), List.of(), true);

        assertThat(own.withBothMoms().seenBy(Edition.HLA_2025)).isSameAs(own);
    }

    @Test
    void theXmlOfHla4HasDimensionsAndDirectedInteractionsOnClasses() throws FomException {
        ObjectModel model = model(fixture("harbour-2010.xml"), fixture("pilots-2025.xml"))
                .withBothMoms()
                .seenBy(Edition.HLA_2025);
        String xml = model.toXml(Edition.HLA_2025);
        ObjectModel again = ObjectModel.create(read("written", xml), List.of(), false);

        assertThat(xml).contains("IEEE1516-2025").doesNotContain("IEEE1516-2010");
        assertThat(again.warnings()).isEmpty();
        assertThat(again.dataTypes()).containsExactlyInAnyOrderElementsOf(model.dataTypes());
        assertThat(again.switches().isEnabled(Switch.ALLOW_RELAXED_DDM)).isTrue();
        for (ObjectClass each : model.objectClasses()) {
            ObjectClass same = again.objectClass(each.handle());
            assertThat(same.attributes()).isEqualTo(each.attributes());
            assertThat(same.dimensions()).isEqualTo(each.availableDimensions());
            assertThat(same.directedInteractions()).isEqualTo(each.directedInteractions());
        }
    }

    @Test
    void anInvalidModuleIsToldFromOneThatIsNoXml() {
        assertThat(catchThrowableOfType(FomException.class, () -> read("a", "<html/>"))
                        .isWellFormed())
                .isTrue();
        assertThat(catchThrowableOfType(FomException.class, () -> read("a", "<objectModel>"))
                        .isWellFormed())
                .isFalse();
    }
}
