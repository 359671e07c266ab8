package org.ordo.fom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ordo.fom.Fixtures.attribute;
import static org.ordo.fom.Fixtures.fixture;
import static org.ordo.fom.Fixtures.model;
import static org.ordo.fom.Fixtures.objectClass;
import static org.ordo.fom.Fixtures.objects;
import static org.ordo.fom.Fixtures.xml2010;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormatsTest {
    @ParameterizedTest
    @ValueSource(strings = {"harbour-2010.xml", "harbour-2000.xml", "harbour.fed"})
    void everyFormatGivesTheClasses(String file) throws FomException {
        ObjectModel model = model(fixture(file));
        ObjectClass vessel = model.objectClass("Vessel");
        ObjectClass ferry = model.objectClass("HLAobjectRoot.Vessel.Fähre");
        Attribute position = ferry.attribute("Position");
        Attribute load = ferry.attribute("Load");
        InteractionClass signal = model.interactionClass("Signal");
        InteractionClass mayday = model.interactionClass("Signal.Mayday");

        assertThat(model.warnings()).isEmpty();
        assertThat(ferry.parent()).isSameAs(vessel);
        assertThat(vessel.children()).containsExactly(ferry);
        assertThat(ferry.attributes())
                .isEqualTo(HandleSet.of(model.privilegeToDelete(), position.handle(), load.handle()));
        assertThat(vessel.attribute(position.handle())).isEqualTo(position);
        assertThat(vessel.attribute(load.handle())).isNull();
        assertThat(position.transportation()).isEqualTo(Transportation.BEST_EFFORT);
        assertThat(position.timestampOrder()).isTrue();
        assertThat(names(model, position.dimensions())).containsExactlyInAnyOrder("Berth", "Depth");
        assertThat(load.transportation()).isEqualTo(Transportation.RELIABLE);
        assertThat(load.timestampOrder()).isFalse();
        assertThat(signal.timestampOrder()).isTrue();
        assertThat(names(model, signal.dimensions())).contains("Berth");
        assertThat(mayday.timestampOrder()).isFalse();
        assertThat(mayday.dimensions()).as("not inherited before HLA 4").isEqualTo(HandleSet.EMPTY);
        assertThat(mayday.parameters().size()).isEqualTo(2);
        assertThat(mayday.parameter("From")).isEqualTo(signal.parameter("From"));
        Fixtures.assertRoundTrips(model);
    }

    @ParameterizedTest
    @ValueSource(strings = {"harbour-2010.xml", "harbour-2000.xml"})
    void xmlGivesDataTypesAndDimensions(String file) throws FomException {
        ObjectModel model = model(fixture(file));

        assertThat(model.dataTypes())
                .endsWith(
                        new DataType.Basic("Unsigned16", 16, "Little"),
                        new DataType.Simple("Degrees", "HLAfloat64BE", "deg"),
                        new DataType.Enumerated(
                                "Kind",
                                "Unsigned16",
                                List.of(
                                        new DataType.Enumerator("Cars", List.of("1", "2")),
                                        new DataType.Enumerator("People", List.of("3")))),
                        new DataType.Array("Track", "Fix", "Dynamic", "HLAvariableArray"),
                        new DataType.FixedRecord(
                                "Fix",
                                "HLAfixedRecord",
                                List.of(new DataType.Field("North", "Degrees"), new DataType.Field("East", "Degrees"))),
                        new DataType.VariantRecord(
                                "Cargo",
                                "What",
                                "Kind",
                                "HLAvariantRecord",
                                List.of(
                                        new DataType.Alternative(List.of("Cars"), "Count", "HLAcount"),
                                        new DataType.Alternative(List.of("HLAother"), "", ""))));
        assertThat(model.objectClass("Vessel").attribute("Position").dataType()).isEqualTo("Fix");
        assertThat(model.dimension("Berth").upperBound()).isEqualTo(40);
        assertThat(model.dimension("Berth").defaultRange()).isEqualTo(new Range(2, 10));
        assertThat(model.dimension("Depth").defaultRange()).isNull();
        assertThat(model.switches().isEnabled(Switch.AUTO_PROVIDE)).isTrue();
        assertThat(model.switches().isEnabled(Switch.SERVICE_REPORTING)).isFalse();
    }

    @Test
    void the2010FormatGivesRatesReliabilityAndTheResignAction() throws FomException {
        ObjectModel model = model(fixture("harbour-2010.xml"));
        Transportation radio =
                model.transportation(model.interactionClass("Signal").transportation());

        assertThat(radio).isEqualTo(new Transportation(radio.handle(), "Radio", false));
        assertThat(model.updateRateHz("Slow")).isEqualTo(0.5);
        assertThat(model.updateRateHz("Fast")).isNull();
        assertThat(model.switches().automaticResignAction()).isEqualTo("DELETE_OBJECTS");
    }

    @Test
    void hla4ExtendsClassesAndDataTypesAndInheritsDimensions() throws FomException {
        ObjectModel model = model(fixture("pilots-2025.xml"), fixture("harbour-2010.xml"));
        ObjectClass ferry = model.objectClass("Vessel.Fähre");
        InteractionClass board = model.interactionClass("Order.Board");

        assertThat(model.warnings()).isEmpty();
        assertThat(ferry.attributes().size()).isEqualTo(5);
        assertThat(names(model, ferry.attribute("Position").dimensions()))
                .containsExactlyInAnyOrder("Berth", "Depth", "Lane");
        assertThat(names(model, ferry.attribute("Owner").dimensions())).containsExactly("Lane");
        assertThat(ferry.parent().parent().attribute("Owner").dimensions()).isEqualTo(HandleSet.EMPTY);
        assertThat(ferry.directedInteractions()).isEqualTo(HandleSet.of(board.handle()));
        assertThat(names(model, board.dimensions())).containsExactlyInAnyOrder("Berth", "Lane");
        assertThat(model.interactionClass("Signal.Mayday").parameter("Channel")).isNotNull();
        assertThat(model.interactionClass("Signal").timestampOrder()).isTrue();
        assertThat(model.dimension("Lane").defaultRange()).isEqualTo(new Range(3, 4));
        assertThat(model.switches().isEnabled(Switch.ALLOW_RELAXED_DDM)).isTrue();
        assertThat(((DataType.Enumerated) model.dataType("Kind")).enumerators()).hasSize(3);
        assertThat(((DataType.VariantRecord) model.dataType("Cargo")).alternatives())
                .hasSize(3);
        assertThat(model.dataType("VesselName"))
                .isEqualTo(new DataType.Reference("VesselName", "HLAunicodeString", "HLAobjectRoot.Vessel", "Pilot"));
        Fixtures.assertRoundTrips(model);
    }

    @Test
    void nearlyEverythingMayBeAbsent() throws FomException {
        ObjectModel model = model(
                "<objectModel/>",
                "<objectModel><objects>" + objectClass("Ball", attribute("X")) + objectClass("Cue")
                        + "</objects></objectModel>");
        Attribute x = model.objectClass("HLAobjectRoot.Ball").attribute("X");

        assertThat(x).isEqualTo(new Attribute(x.handle(), "X", "NA", Transportation.RELIABLE, false, HandleSet.EMPTY));
        assertThat(model.objectClass("Cue").attributes()).isEqualTo(HandleSet.of(model.privilegeToDelete()));
        assertThat(Switch.values()).noneMatch(model.switches()::isEnabled);
        assertThat(model.switches().automaticResignAction()).isEqualTo("CANCEL_THEN_DELETE_THEN_DIVEST");
        assertThat(model.warnings()).isEmpty();
    }

    @Test
    void theNamespaceDoesNotTellTheSyntax() throws FomException {
        String attributeStyle = fixture("harbour-2000.xml");
        String labelled2010 =
                attributeStyle.replace("DTDversion=\"1516.2\"", "xmlns='http://standards.ieee.org/IEEE1516-2010'");
        Fixtures.assertSameModel(model(labelled2010), model(attributeStyle));

        String base = fixture("harbour-2010.xml");
        String hla4 = fixture("pilots-2025.xml");
        Fixtures.assertSameModel(model(base, hla4.replaceFirst("xmlns=\"[^\"]*\"", "")), model(base, hla4));
    }

    @Test
    void aRoutingSpaceInXmlMayComeFromAnotherModule() throws FomException {
        ObjectModel model = model(
                "<objectModel><interactions><interactionClass name='Hit' space='Geo'/></interactions></objectModel>",
                "<objectModel><routingSpace name='Geo'><dimension name='X'/></routingSpace></objectModel>");

        assertThat(names(model, model.interactionClass("Hit").dimensions())).containsExactly("X");
        assertThat(model.dimension("X").upperBound()).isEqualTo(Dimension.UNBOUNDED);
    }

    @Test
    void extensionsPassSilentlyAndMisspellingsDoNot() throws FomException {
        ObjectModel model = model(xml2010(objects(objectClass(
                "A", "<v:name>B</v:name><name xmlns='urn:vendor'>C</name>\n<atribute><name>x</name></atribute>"))));

        assertThat(model.objectClass("A")).isNotNull();
        assertThat(model.warnings())
                .containsExactly("m1, line 3: <atribute> has no meaning in <objectClass> and is ignored");
    }

    @Test
    void namesStayTextInTheXml() throws FomException {
        ObjectModel model = model("(FED (objects (class \"</name> & ]]>\" (attribute a<b reliable receive))))");

        assertThat(model.objectClass("</name> & ]]>").attribute("a<b")).isNotNull();
        Fixtures.assertRoundTrips(model);
    }

    private static List<String> names(ObjectModel model, HandleSet dimensions) {
        return dimensions.stream()
                .mapToObj(handle -> model.dimension(handle).name())
                .toList();
    }
}
