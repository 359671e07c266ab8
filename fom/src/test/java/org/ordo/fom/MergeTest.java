package org.ordo.fom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ordo.fom.Fixtures.attribute;
import static org.ordo.fom.Fixtures.dataTypes;
import static org.ordo.fom.Fixtures.describe;
import static org.ordo.fom.Fixtures.fixture;
import static org.ordo.fom.Fixtures.interactionClass;
import static org.ordo.fom.Fixtures.interactions;
import static org.ordo.fom.Fixtures.model;
import static org.ordo.fom.Fixtures.objectClass;
import static org.ordo.fom.Fixtures.objects;
import static org.ordo.fom.Fixtures.parameter;
import static org.ordo.fom.Fixtures.read;
import static org.ordo.fom.Fixtures.refusal;
import static org.ordo.fom.Fixtures.xml2010;
import static org.ordo.fom.Fixtures.xml2025;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MergeTest {
    private static final String HARBOUR = fixture("harbour-2010.xml");
    private static final String WITH_X = xml2010(objects(objectClass("A", attribute("x"))));
    private static final String WITH_Y = xml2010(objects(objectClass("A", attribute("y"))));

    @Test
    void aRepeatedClassMayBeIdenticalOrEmpty() throws FomException {
        String scaffolding = xml2010(objects(objectClass("Vessel", objectClass("Tug", attribute("Pull"))))
                + interactions(interactionClass("Signal")));
        String reworded = HARBOUR.replace("Anything that floats", "A ship");
        ObjectModel model = model(scaffolding, HARBOUR, reworded, scaffolding + " ");

        assertThat(model.objectClass("Vessel.Tug").attributes().size()).isEqualTo(3);
        assertThat(model.interactionClass("Signal").timestampOrder()).isTrue();
        assertThat(model.warnings()).isEmpty();
    }

    @Test
    void beforeHla4AClassNeitherGainsNorLosesMembers() {
        String withBoth = xml2010(objects(objectClass("A", attribute("x"), attribute("y"))));

        assertThat(refusal(xml2010(objects(objectClass("A"))), WITH_X, withBoth))
                .isEqualTo("INCONSISTENT m3, line 2: object class HLAobjectRoot.A has attribute y here, but not in"
                        + " m2, line 2; before HLA 4, a repeated object class must be identical or empty");
        assertThat(refusal(withBoth, WITH_X)).contains("HLAobjectRoot.A lacks attribute y, which it has in m1, line 2");
        assertThat(refusal(xml2010(interactions(parameter("p")))))
                .contains("HLAinteractionRoot has parameter p here, but not in the MIM");
    }

    @Test
    void aClassGainsMembersWhereverHla4IsInvolved() throws FomException {
        FomModule x = read("x", WITH_X);
        FomModule y = read("y", WITH_Y);
        String y2025 = xml2025(objects(objectClass("A", attribute("y"))));

        assertThat(List.of(
                        model(WITH_X, y2025),
                        model(y2025, WITH_X),
                        model(y2025).extend(List.of(x), false),
                        model(WITH_X).extend(List.of(y), true),
                        ObjectModel.create(null, List.of(x, y), true).extend(List.of(read("x", WITH_X + " ")), false)))
                .allSatisfy(model ->
                        assertThat(model.objectClass("A").attributes().size()).isEqualTo(3));
    }

    @Test
    void theFormatsBeforeModulesMayPutMembersOnTheRoots() throws FomException {
        ObjectModel model = model("(FED (objects (class objectRoot (attribute id reliable receive) (class A))))");

        assertThat(model.objectClass("A").attribute("id")).isNotNull();
        Fixtures.assertRoundTrips(model);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                ">Cargo</dataType>|>Fix</dataType>|Vessel.Fähre.Load has datatype Fix here, but Cargo",
                "HLAbestEffort|HLAreliable|Position has transportation HLAreliable here, but HLAbestEffort",
                "TimeStamp|Receive|attribute HLAobjectRoot.Vessel.Position has order Receive here, but TimeStamp",
                ">Radio</transportation>|>HLAreliable</transportation>|Signal has transportation HLAreliable here",
                ">40<|>41<|dimension Berth has upper bound 41 here, but 40",
                "[2..10)|Excluded|dimension Berth has default range Excluded here, but [2..10)",
                ">No<|>Yes<|transportation Radio has reliable true here, but false",
                ">0.5<|>2<|update rate Slow has rate 2.0 here, but 0.5",
                ">16<|>32<|datatype Unsigned16 has size 32 here, but 16",
                "HLAfloat64BE|HLAfloat32BE|datatype Degrees has representation HLAfloat32BE here",
                ">3<|>9<|datatype Kind has enumerator People as 9 here, but 3",
                "Dynamic|4|datatype Track has cardinality 4 here, but Dynamic",
                "East|West|datatype Fix has fields [North: Degrees, West: Degrees] here",
                "HLAcount|HLAindex|datatype Cargo has alternative Cars as Count: HLAindex here",
                "<name>Degrees|<name>Kind|datatype Kind has kind Simple here, but Enumerated"
            })
    void aConflictIsInconsistentInEveryEdition(String first, String second, String cause) {
        String changed = HARBOUR.replace(first, second);
        for (String text : List.of(changed, changed.replace("1516-2010", "1516-2025"))) {
            assertThat(refusal(HARBOUR, text))
                    .startsWith("INCONSISTENT m2, line ")
                    .contains(cause, " in m1, line ");
        }
    }

    @Test
    void beforeHla4DimensionsAndEnumerationsDoNotGrow() {
        assertThat(refusal(HARBOUR, HARBOUR.replace("<dimension>Depth</dimension>", "")))
                .contains("Position has dimensions [Berth] here, but [Berth, Depth]");
        assertThat(refusal(HARBOUR, xml2010(dataTypes("enumeratedData", "Kind", "<enumerator name='Oil' value='4'/>"))))
                .contains("datatype Kind has enumerator Oil here, but not in m1");
    }

    @Test
    void referencesMustResolve() {
        assertThat(refusal(HARBOUR.replace("<name>Depth", "<name>Height")))
                .isEqualTo("INCONSISTENT m1, line 11: no module defines dimension Depth");
        assertThat(refusal(HARBOUR.replace("<name>Radio", "<name>Lamp")))
                .endsWith("no module defines transportation Radio; there are HLAreliable, HLAbestEffort,"
                        + " OrdoPriority, OrdoCausal, OrdoEro, OrdoCausalTotal, Lamp");
        assertThat(refusal(fixture("harbour.fed").replace("(space Chart", "(space Map")))
                .isEqualTo("INCONSISTENT m1, line 12: no module defines routing space Chart");
        assertThat(refusal(xml2025(objects(objectClass("A", "<directedInteraction name='Go'/>")))))
                .endsWith("no module defines interaction class HLAinteractionRoot.Go");
        assertThat(refusal(HARBOUR.replace(">40<", ">5<")))
                .endsWith("the default range [2..10) of dimension Berth goes beyond its upper bound 5");
    }

    @Test
    void aMemberCannotHideAnInheritedOne() {
        assertThat(refusal(xml2010(objects(objectClass("A", objectClass("B", attribute("x"))))), WITH_X))
                .isEqualTo("INCONSISTENT m1, line 2: object class HLAobjectRoot.A.B declares attribute x, which it"
                        + " already inherits from the declaration in m2, line 2");
    }

    @Test
    void aDataTypeMayComeLaterOrNever() throws FomException {
        ObjectModel early = model(xml2010(objects(objectClass("A", attribute("x", "<dataType>Fix</dataType>")))));

        assertThat(early.warnings()).containsExactly("m1, line 2: no module defines datatype Fix");
        assertThat(early.extend(List.of(read("later", HARBOUR)), false).warnings())
                .isEmpty();
    }

    @Test
    void theFirstModuleToSetASwitchDecides() throws FomException {
        ObjectModel model = model(HARBOUR, xml2010("<switches autoProvide='false' exceptionReporting='true'/>"));

        assertThat(model.switches().isEnabled(Switch.AUTO_PROVIDE)).isTrue();
        assertThat(model.switches().isEnabled(Switch.EXCEPTION_REPORTING)).isTrue();
        assertThat(model.warnings())
                .singleElement()
                .asString()
                .startsWith("m2, line 2: switch autoProvide is Disabled here, but stays Enabled as in m1");
    }

    @Test
    void extendingLeavesTheOldModelAlone() throws FomException {
        ObjectModel model = model(HARBOUR, WITH_X);
        List<String> before = describe(model);
        FomModule fine = read("fine", xml2010(objects(objectClass("Vessel", objectClass("Tug")))));

        assertThatThrownBy(() -> model.extend(List.of(fine, read("bad", WITH_Y)), false))
                .isInstanceOf(FomException.class);
        assertThat(model.extend(List.of(fine), false).objectClass("Vessel.Tug")).isNotNull();
        assertThat(describe(model)).isEqualTo(before);
        assertThat(model.extend(List.of(read("again", HARBOUR)), true)).isSameAs(model);
    }

    @Test
    void anOlderMomInAModuleOnlyAddsNames() throws FomException {
        String older = xml2010(objects(objectClass(
                        "HLAmanager",
                        objectClass(
                                "HLAfederate",
                                attribute("HLAfederateType", "<dataType>HLAASCIIstring</dataType>"),
                                attribute("HLAFDDID"))))
                + dataTypes("simpleData", "HLAmsec", "<representation>HLAinteger64BE</representation>"));
        ObjectModel model = model(older);
        ObjectClass federate = model.objectClass("HLAmanager.HLAfederate");

        assertThat(federate.attribute("HLAfederateType").dataType()).isEqualTo("HLAunicodeString");
        assertThat(federate.attribute("HLAFDDID")).isNotNull();
        assertThat(model.dataType("HLAmsec")).isEqualTo(new DataType.Simple("HLAmsec", "HLAinteger32BE", "ms"));
        assertThat(model.warnings()).hasSize(2).allMatch(warning -> warning.contains("the MIM's definition"));
    }

    @Test
    void theStandardMimMayComeInAModule() throws FomException {
        ObjectModel twice = model(model().toXml());

        Fixtures.assertSameModel(twice, model());
        assertThat(twice.warnings()).isEmpty();
    }

    @Test
    void aGivenMimReplacesTheStandardOne() throws FomException {
        FomModule mim = read("mim", xml2010(objects(objectClass("HLAmanager", attribute("Mood")))));
        ObjectModel model = ObjectModel.create(mim, List.of(read("x", WITH_X)), false);

        assertThat(model.objectClasses())
                .extracting(ObjectClass::simpleName)
                .containsExactly("HLAobjectRoot", "HLAmanager", "A");
        assertThat(model.interactionClasses())
                .extracting(InteractionClass::name)
                .containsExactly("HLAinteractionRoot");
        assertThat(model.objectClass("A").attribute(model.privilegeToDelete()).timestampOrder())
                .isTrue();
        assertThat(model.transportation("HLAbestEffort").handle()).isEqualTo(Transportation.BEST_EFFORT);
        assertThat(model.dataTypes()).isEmpty();
    }
}
