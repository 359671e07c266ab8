package org.ordo.sim.hla4;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ordo.conformance.MimCodec.encode;
import static org.ordo.sim.hla4.Party.FEDERATE;

import hla.rti1516_2025.ResignAction;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.ordo.conformance.Api;
import org.ordo.conformance.MimCodec;

/** One MOM, which each federate sees in the names and encodings of its own standard. */
class MixedMomTest {
    private static final String FEDERATION = "HLAmanager.HLAfederation";
    private static final String REPORT = FEDERATE + ".HLAreport.";

    private final Depot depot = new Depot("");
    private Older older;
    private Newer newer;

    /** The MOM's instances exist before the federation has anything of HLA 4's MOM. */
    @BeforeEach
    void join() throws Exception {
        older = depot.older("older");
        older.subscribe(FEDERATE, "HLAfederateName");
        older.subscribe(FEDERATION, "HLAfederationName");
        newer = depot.newer("newer");
    }

    @AfterEach
    void close() {
        depot.close();
    }

    @Test
    void eachKnowsOnlyItsOwnNames() throws Exception {
        assertThatThrownBy(() -> older.attributes(FEDERATE, "HLAserviceReporting"))
                .isInstanceOf(hla.rti1516e.exceptions.NameNotFound.class);
        assertThatThrownBy(() -> newer.attributes(FEDERATE, "HLAconveyProducingFederate"))
                .isInstanceOf(hla.rti1516_2025.exceptions.NameNotFound.class);

        older.request(FEDERATION, "HLAcurrentFDD");
        newer.request(FEDERATION, "HLAcurrentFDD", "HLAallowRelaxedDDM");
        depot.settle();

        assertThat(text(older.reflected(FEDERATION).get("HLAcurrentFDD")))
                .contains("xmlns=\"http://standards.ieee.org/IEEE1516-2010", "HLAsetServiceReporting")
                .doesNotContain("HLAreportServiceFile");
        Map<String, byte[]> values = newer.reflected(FEDERATION);
        assertThat(values.get("HLAallowRelaxedDDM")).isEqualTo(encode(false));
        assertThat(text(values.get("HLAcurrentFDD")))
                .contains("xmlns=\"http://standards.ieee.org/IEEE1516-2025", "HLAreportServiceFile")
                .doesNotContain("HLAsetServiceReporting");
    }

    @Test
    void aReportComesOnceToEachInItsOwnForm() throws Exception {
        older.listen(REPORT + "HLAreportUpdatesSent");
        newer.listen(REPORT + "HLAreportUpdatesSent");

        older.manage(newer, "HLArequest.HLArequestUpdatesSent", Map.of());
        depot.settle();

        List<Map<String, byte[]>> byName = older.received();
        List<Map<String, byte[]>> byHandle = newer.received();
        assertThat(byHandle).hasSameSizeAs(byName).isNotEmpty();
        for (int i = 0; i < byName.size(); i++) {
            assertThat(byHandle.get(i).get("HLAtransportation"))
                    .isEqualTo(encode(newer.rti.getTransportationTypeHandle(
                            text(byName.get(i).get("HLAtransportation")))));
        }
    }

    @Test
    void theOlderStandardGetsNoReportThatItLacks() throws Exception {
        older.listen(FEDERATE + ".HLAreport");
        newer.listen(FEDERATE + ".HLAreport");

        newer.manage(older, "HLArequest.HLArequestPublications", Map.of());
        depot.settle();

        assertThat(older.received()).hasSize(2);
        assertThat(newer.received()).hasSize(3);
    }

    @Test
    void anOrderIsReadInItsSendersEncodingAndOverheardInTheListeners() throws Exception {
        String change = "HLAservice.HLAchangeInteractionOrderType";
        byte[] rumour = encode(newer.rti.getInteractionClassHandle("Rumour"));
        older.listen(FEDERATE + "." + change);
        newer.listen(FEDERATE + "." + change);

        // The same number is TimeStamp in 2010, and Receive in HLA 4.
        older.manage(newer, change, Map.of("HLAinteractionClass", rumour, "HLAsendOrder", encode(1)));
        newer.manage(older, change, Map.of("HLAinteractionClass", rumour, "HLAsendOrder", encode(1)));
        depot.settle();

        assertThat(newer.received().get(0).get("HLAsendOrder")).isEqualTo(encode(2));
        assertThat(older.received().get(0).get("HLAsendOrder")).isEqualTo(encode(0));
    }

    static Stream<Arguments> badOrders() {
        String switches = "HLAadjust.HLAsetSwitches";
        byte[] noHandle = encode(new byte[] {0, 0, 0, 99});
        return Stream.of(
                Arguments.of(switches, Map.of(), true),
                Arguments.of(
                        switches,
                        Map.of("HLAattributeScopeAdvisory", encode(true), "HLAserviceReporting", encode(2)),
                        true),
                Arguments.of(
                        switches,
                        Map.of("HLAattributeScopeAdvisory", encode(true), "HLAautomaticResignAction", encode(6)),
                        true),
                Arguments.of(
                        "HLAservice.HLAchangeInteractionOrderType",
                        Map.of("HLAinteractionClass", noHandle, "HLAsendOrder", encode(0)),
                        true),
                Arguments.of(
                        "HLAservice.HLArequestInteractionTransportationTypeChange",
                        Map.of("HLAinteractionClass", noHandle, "HLAtransportation", encode("HLAreliable")),
                        true),
                Arguments.of(
                        "HLAservice.HLArequestInteractionTransportationTypeChange",
                        Map.of("HLAinteractionClass", noHandle, "HLAtransportation", noHandle),
                        false),
                Arguments.of(
                        "HLAservice.HLApublishObjectClassDirectedInteractions",
                        Map.of("HLAobjectClass", noHandle, "HLAinteractionClassList", encode(7)),
                        true),
                Arguments.of(
                        "HLAservice.HLApublishObjectClassDirectedInteractions",
                        Map.of("HLAobjectClass", noHandle, "HLAinteractionClassList", encode(0)),
                        false));
    }

    @ParameterizedTest
    @MethodSource("badOrders")
    void aBadOrderOfHla4IsReportedAndChangesNothing(String order, Map<String, byte[]> parameters, boolean malformed)
            throws Exception {
        // So that the order is translated too.
        older.listen(FEDERATE);
        newer.listen(REPORT + "HLAreportMOMexception");

        newer.manage(newer, order, parameters);
        depot.settle();

        assertThat(newer.received())
                .singleElement()
                .satisfies(report -> assertThat(report).containsEntry("HLAparameterError", encode(malformed)));
        assertThat(newer.rti.getAttributeScopeAdvisorySwitch()).isFalse();
    }

    @Test
    void noManagerMakesAnOlderFederateTakeDirectedInteractions() throws Exception {
        newer.listen(REPORT + "HLAreportMOMexception");

        newer.manage(
                older,
                "HLAservice.HLAsubscribeObjectClassDirectedInteractions",
                Map.of(
                        "HLAobjectClass",
                        encode(newer.truck),
                        "HLAinteractionClassList",
                        encode(newer.classes("Order"))));
        depot.settle();

        assertThat(text(newer.received().get(0).get("HLAexception"))).contains("has no directed interactions");
    }

    @Test
    void aManagerOfHla4SetsTheSwitchesOfAnOlderFederate() throws Exception {
        newer.subscribe(FEDERATE, "HLAattributeScopeAdvisory", "HLAautomaticResignAction");

        newer.manage(
                older,
                "HLAadjust.HLAsetSwitches",
                Map.of("HLAattributeScopeAdvisory", encode(true), "HLAautomaticResignAction", encode(1)));
        depot.settle();

        assertThat(newer.reflected(FEDERATE))
                .containsEntry("HLAattributeScopeAdvisory", encode(true))
                .containsEntry("HLAautomaticResignAction", encode(1));
        assertThat(older.rti.getAutomaticResignDirective()).isEqualTo(hla.rti1516e.ResignAction.DELETE_OBJECTS);
        assertThatThrownBy(older.rti::enableAttributeScopeAdvisorySwitch)
                .isInstanceOf(hla.rti1516e.exceptions.AttributeScopeAdvisorySwitchIsOn.class);
    }

    @Test
    void aServiceIsReportedToEachInItsOwnForm() throws Exception {
        Newer reported = depot.newer("reported");
        older.listen(REPORT + "HLAreportServiceInvocation");
        newer.listen(REPORT + "HLAreportServiceInvocation");
        reported.rti.setServiceReportingSwitch(true);
        reported.rti.getOrderType("Receive");
        reported.rti.setServiceReportingSwitch(false);
        depot.settle();

        Map<String, byte[]> plain = older.received().get(1);
        Map<String, byte[]> typed = newer.received().get(1);
        assertThat(text(plain.get("HLAservice"))).isEqualTo("getOrderType");
        assertThat(plain)
                .containsEntry("HLAreturnedArguments", encode(List.of("RECEIVE")))
                .doesNotContainKey("HLAserviceType");
        assertThat(text(typed.get("HLAservice"))).isEqualTo("GetOrderType");
        assertThat(typed.get("HLAserviceType")).containsExactly(0, 6);
        assertThat(typed.get("HLAreturnedArgument")).startsWith(encode(38)).endsWith(encode("RECEIVE"));
        assertThat(typed.get("HLAsuppliedArguments"))
                .startsWith(0, 0, 0, 1, 0, 0, 0, 53)
                .endsWith(encode("Receive"));
    }

    @Test
    void reportsGoToAFileInsteadWhoseNameIsNoPath(@TempDir Path folder) throws Exception {
        System.setProperty("ordo.reportDir", folder.toString());
        try {
            Newer reported = depot.newer("../a\nb");
            newer.listen(REPORT + "HLAreportServiceInvocation");
            newer.subscribe(FEDERATE, "HLAreportServiceFile");
            reported.rti.setSendServiceReportsToFileSwitch(true);
            reported.rti.setServiceReportingSwitch(true);
            reported.handle();
            reported.rti.resignFederationExecution(ResignAction.NO_ACTION);
            depot.settle();
        } finally {
            System.clearProperty("ordo.reportDir");
        }

        Path file = Path.of(text(newer.reflected(FEDERATE).get("HLAreportServiceFile")));
        assertThat(newer.received()).isEmpty();
        assertThat(file).hasParent(folder);
        List<String> lines = Files.readAllLines(file);
        assertThat(lines).hasSize(3);
        assertThat(lines.get(1)).contains("\"serialNumber\":1,\"service\":\"GetFederateHandle\"", "[\"../a\\u000ab\"]");
        assertThat(lines.get(2)).contains("ResignFederationExecution");
    }

    private static String text(byte[] value) {
        return (String) MimCodec.decode(Api.HLA_2010, "HLAunicodeString", value, "a text");
    }
}
