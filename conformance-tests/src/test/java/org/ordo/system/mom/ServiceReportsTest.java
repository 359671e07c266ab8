package org.ordo.system.mom;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ordo.conformance.Federate.RECEIVE;
import static org.ordo.system.mom.Console.INVOCATION;

import hla.rti1516e.RegionHandle;
import hla.rti1516e.ResignAction;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ordo.conformance.Api;
import org.ordo.conformance.Callback;
import org.ordo.conformance.Checks;
import org.ordo.conformance.Federate;
import org.ordo.conformance.Group;
import org.ordo.conformance.Service;
import org.ordo.exec.flow.FlowLimits;

class ServiceReportsTest {
    private static final String REPORTING = "HLAadjust.HLAsetServiceReporting";

    @TempDir
    Path saves;

    @Test
    void everyMethodIsReportedByItsNameInItsServiceGroup() {
        new Rig(saves).play(s -> {
            Federate manager = s.join("manager", HLA_EVOKED);
            Federate a = s.join("a", HLA_EVOKED);
            a.pause();
            a.rti.disableCallbacks();
            Console console = new Console(manager);
            console.tell(a.handle(), REPORTING, "HLAreportingState", true);
            RegionHandle region = manager.region("HLAserviceGroup", 0, 1);
            manager.rti.subscribeInteractionClassWithRegions(manager.interaction(INVOCATION), manager.regions(region));
            for (Service service : Service.all(Api.HLA_2010).stream()
                    .filter(each -> !each.isCallback())
                    .toList()) {
                long group = Arrays.asList(Group.values()).indexOf(service.group());
                manager.move(region, "HLAserviceGroup", group, group + 1);
                Object[] blanks = Stream.of(service.method().getParameterTypes())
                        .map(type -> Array.get(Array.newInstance(type, 1), 0))
                        .toArray();
                boolean succeeded = Checks.thrownBy(() -> service.method().invoke(a.rti, blanks)) == null;
                manager.rti.evokeMultipleCallbacks(0, 10);
                List<Callback> reports = manager.takeAll(RECEIVE);
                assertThat(reports).as(service.signature()).isNotEmpty();
                Map<String, Object> report = console.decode(INVOCATION, reports.get(reports.size() - 1));
                assertThat(report)
                        .containsEntry("HLAservice", service.name())
                        .containsEntry("HLAsuccessIndicator", succeeded ? "HLAtrue" : "HLAfalse");
                // The arguments of connect may hold a password.
                assertThat((List<?>) report.get("HLAsuppliedArguments"))
                        .hasSize(service.name().equals("connect") ? 0 : blanks.length);
            }
        });
    }

    @Test
    void aRegionKeepsOtherGroupsOutAndAResignationIsReported() {
        new Rig(saves).play(s -> {
            Federate manager = s.join("manager");
            Federate a = s.join("a");
            Console console = new Console(manager);
            manager.rti.subscribeInteractionClassWithRegions(
                    manager.interaction(INVOCATION), manager.regions(manager.region("HLAserviceGroup", 0, 1)));
            console.tell(a.handle(), REPORTING, "HLAreportingState", true);
            a.publish("Message").advance(1);
            a.resign(ResignAction.NO_ACTION);
            assertThat(console.report(INVOCATION))
                    .containsEntry("HLAservice", "resignFederationExecution")
                    .containsEntry("HLAsuppliedArguments", List.of("NO_ACTION"));
        });
    }

    @Test
    void aReportedSubscriberOfASuperclassGetsNoServiceReports() {
        new Rig(saves).play(s -> {
            Federate manager = s.join("manager", HLA_EVOKED).subscribe(INVOCATION);
            Federate a = s.join("a", HLA_EVOKED).subscribe(Console.FEDERATE + ".HLAreport");
            new Console(manager).tell(a.handle(), REPORTING, "HLAreportingState", true);
            a.now();
            manager.gets(RECEIVE);
            a.getsNo(RECEIVE);
        });
    }

    @Test
    void reportsForAManagerThatTakesNoneAreBoundedAndHarmNobody() {
        new Rig(saves, new FlowLimits(8192, 16_384, 65_536, 1_000_000, 1_000_000)).play(s -> {
            Federate manager = s.join("manager", HLA_EVOKED).subscribe(INVOCATION);
            Federate a = s.join("a", HLA_EVOKED);
            a.pause();
            Console console = new Console(manager);
            console.tell(a.handle(), REPORTING, "HLAreportingState", true);
            for (int i = 0; i < 2000; i++) {
                a.now();
            }
            manager.rti.evokeMultipleCallbacks(0, 10);
            assertThat(manager.takeAll(RECEIVE)).hasSizeBetween(100, 500);
            a.now();
            assertThat((Integer) console.report(INVOCATION).get("HLAserialNumber"))
                    .isGreaterThanOrEqualTo(2000);
        });
    }
}
