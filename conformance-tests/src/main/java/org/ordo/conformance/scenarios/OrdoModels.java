package org.ordo.conformance.scenarios;

import static org.ordo.conformance.Checks.equal;
import static org.ordo.conformance.Checks.refuses;

import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.AttributeRelevanceAdvisorySwitchIsOff;
import hla.rti1516e.exceptions.AttributeScopeAdvisorySwitchIsOn;
import hla.rti1516e.exceptions.InteractionRelevanceAdvisorySwitchIsOn;
import hla.rti1516e.exceptions.ObjectClassRelevanceAdvisorySwitchIsOff;
import java.util.ArrayList;
import java.util.List;
import org.ordo.conformance.Api;
import org.ordo.conformance.Federate;
import org.ordo.conformance.Fom;
import org.ordo.conformance.Mim;
import org.ordo.conformance.Stage;

/** The object models that Ordo accepts although the standard's schema does not, and the handles that it gives them. */
final class OrdoModels {
    private static final String BOAT =
            "<objectClass><name>Boat</name><attribute><name>depth</name></attribute></objectClass>";

    private OrdoModels() {}

    private static void accepts(Stage s, String... modules) throws Exception {
        Federate a = s.connect("a");
        String federation = s.anotherFederation();
        a.rti.createFederationExecution(federation, s.files(modules));
        a.rti.joinFederationExecution("type", federation);
        ObjectClassHandle boat = a.objectClass("Boat");
        equal("depth", a.rti.getAttributeName(boat, a.rti.getAttributeHandle(boat, "depth")), "the attribute");
    }

    private static String boatOf(String dataType) {
        return Fom.module(
                "Boats",
                Fom.objects(Fom.objectClass(
                        "Boat", Fom.typedAttribute("depth", dataType, Fom.delivery("HLAreliable", "Receive")))));
    }

    @Scenario
    static void aModuleMayUseADatatypeOfALaterModuleOrOfNone(Stage s) throws Exception {
        String types = Fom.module(
                "Types",
                Fom.element(
                        "dataTypes",
                        Fom.element(
                                "simpleDataTypes",
                                Fom.named("simpleData", "Fathoms", Fom.element("representation", "HLAfloat64BE")))));
        accepts(s, boatOf("Fathoms"), types);
        accepts(s, boatOf("Undefined"));
    }

    @Scenario
    static void rootsIdentificationSwitchesSharingAndNamespaceMayBeAbsent(Stage s) throws Exception {
        accepts(s, Fom.element("objectModel", Fom.objects(BOAT)));
        accepts(s, Fom.element("objectModel", Fom.element("objects", BOAT)));
    }

    @Scenario
    static void theNamespaceDoesNotTellWhichSyntaxFollows(Stage s) throws Exception {
        accepts(
                s,
                "<objectModel xmlns=\"http://standards.ieee.org/IEEE1516-2010\">"
                        + "<objects><objectClass name=\"HLAobjectRoot\">"
                        + "<objectClass name=\"Boat\"><attribute name=\"depth\"/>"
                        + "</objectClass></objectClass></objects></objectModel>");
        accepts(s, "<objectModel xmlns=\"urn:example:other\">" + Fom.objects(BOAT) + "</objectModel>");
    }

    @Scenario
    static void aDoctypeMayNameAFileThatIsNotThere(Stage s) throws Exception {
        accepts(s, "<!DOCTYPE objectModel SYSTEM \"absent.dtd\">" + Fom.element("objectModel", Fom.objects(BOAT)));
    }

    @Scenario
    static void theStandardMimOrAnOlderMomMayComeInsideAnOrdinaryModule(Stage s) throws Exception {
        accepts(s, Mim.module(BOAT));
        String olderMom = Fom.objectClass(
                "HLAmanager",
                Fom.objectClass("HLAfederate", Fom.attribute("HLAfederateHandle"), Fom.attribute("HLAFDDID")));
        accepts(s, Fom.module("Older", Fom.objects(BOAT, olderMom)));
    }

    @Scenario
    static void everyFederateHasTheSameHandlesInEveryStartOrder(Stage s) throws Exception {
        for (List<String> order : List.of(List.of("Truck", "Bus"), List.of("Bus", "Truck"))) {
            String federation = s.anotherFederation();
            s.connect("creator").rti.createFederationExecution(federation, s.file(Fom.kit()));
            List<Federate> members = new ArrayList<>();
            for (String subclass : order) {
                Federate member = s.connect(subclass);
                member.rti.joinFederationExecution("type", federation, s.files(Executions.extension(subclass)));
                members.add(member);
            }
            equal(Executions.someHandles(members.get(0)), Executions.someHandles(members.get(1)), "the FOM's handles");
            for (String path : List.of("Vehicle.Truck", "Vehicle.Bus", "ATruck", "ABus")) {
                s.eventually(() ->
                        equal(members.get(0).objectClass(path), members.get(1).objectClass(path), path));
            }
        }
    }

    @Scenario(only = Api.HLA_2010)
    static void advisorySwitchesStartAsTheFomSaysAndOffWhenAbsent(Stage s) throws Exception {
        s.create("attributeScopeAdvisory", "interactionRelevanceAdvisory");
        RTIambassador rti = s.join("a").rti;
        refuses(AttributeScopeAdvisorySwitchIsOn.class, rti::enableAttributeScopeAdvisorySwitch);
        refuses(InteractionRelevanceAdvisorySwitchIsOn.class, rti::enableInteractionRelevanceAdvisorySwitch);
        refuses(AttributeRelevanceAdvisorySwitchIsOff.class, rti::disableAttributeRelevanceAdvisorySwitch);
        RTIambassador bare = s.connect("bare").rti;
        String federation = s.anotherFederation();
        bare.createFederationExecution(federation, s.file(boatOf("HLAopaqueData")));
        bare.joinFederationExecution("type", federation);
        refuses(ObjectClassRelevanceAdvisorySwitchIsOff.class, bare::disableObjectClassRelevanceAdvisorySwitch);
    }
}
