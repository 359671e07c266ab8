package org.ordo.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.NameNotFound;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ordo.exec.flow.FlowLimits;

/** One process is a regulating owner in a federation for each directive, and is killed. */
class LostFederateTest {
    private static final Map<ResignAction, Sailor> SURVIVORS = new EnumMap<>(ResignAction.class);
    private static final Map<ResignAction, ObjectInstanceHandle> OWN_SHIPS = new HashMap<>();
    private static final Map<ResignAction, ObjectInstanceHandle> WRECKS = new HashMap<>();

    @AutoClose
    private static Rig rig;

    private static Sailor manager;

    static final class Doomed {
        private Doomed() {}

        public static void main(String[] arguments) throws Exception {
            for (ResignAction directive : ResignAction.values()) {
                Sailor doomed = new Sailor(CallbackModel.HLA_EVOKED).connect("").join("doomed", directive.name());
                doomed.regulate().publish("Signal").publishShips().subscribeShips();
                doomed.rti.setAutomaticResignDirective(directive);
                ObjectInstanceHandle other =
                        doomed.await("discoverObjectInstance").argument(ObjectInstanceHandle.class);
                doomed.rti.registerObjectInstance(doomed.shipClass());
                doomed.signal("last words", doomed.time(5));
                doomed.rti.attributeOwnershipAcquisition(other, doomed.attributes("Cargo"), null);
            }
            System.out.println("afloat");
            Jvm.awaitParent();
        }
    }

    @BeforeAll
    static void killTheOwner() throws Exception {
        rig = new Rig(Rig.Transport.TCP, Rig.options(FlowLimits.DEFAULT), Rig.ENDLESS);
        for (ResignAction directive : ResignAction.values()) {
            Sailor survivor = rig.connect().join("survivor", directive.name());
            survivor.constrain().subscribe("Signal").publishShips().subscribeShips();
            SURVIVORS.put(directive, survivor);
            OWN_SHIPS.put(directive, survivor.rti.registerObjectInstance(survivor.shipClass()));
        }
        manager = rig.connect().join("manager", ResignAction.NO_ACTION.name());
        manager.subscribe("HLAmanager.HLAfederate.HLAreport.HLAreportFederateLost");
        try (Jvm doomed = new Jvm(rig.settings(), Doomed.class.getName())) {
            doomed.await("afloat");
            for (ResignAction directive : ResignAction.values()) {
                Sailor survivor = SURVIVORS.get(directive);
                WRECKS.put(directive, survivor.await("discoverObjectInstance").argument(ObjectInstanceHandle.class));
                survivor.rti.timeAdvanceRequest(survivor.time(10));
                assertThat(survivor.takeAll()).map(Heard::callback).containsExactly("requestAttributeOwnershipRelease");
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"DELETE_OBJECTS", "DELETE_OBJECTS_THEN_DIVEST", "CANCEL_THEN_DELETE_THEN_DIVEST"})
    void itsObjectsGoBeforeTimeGoesOn(ResignAction directive) throws Exception {
        assertThat(SURVIVORS.get(directive).hearThrough("timeAdvanceGrant"))
                .containsExactly("removeObjectInstance", "receiveInteraction last words @5", "timeAdvanceGrant @10");
        assertNothingIsLeftOfIt(directive);
    }

    @ParameterizedTest
    @EnumSource(names = {"UNCONDITIONALLY_DIVEST_ATTRIBUTES", "CANCEL_PENDING_OWNERSHIP_ACQUISITIONS", "NO_ACTION"})
    void itsObjectsStayForOthersToTake(ResignAction directive) throws Exception {
        Sailor survivor = SURVIVORS.get(directive);
        assertThat(survivor.hearThrough("timeAdvanceGrant"))
                .containsExactly(
                        "requestAttributeOwnershipAssumption",
                        "receiveInteraction last words @5",
                        "timeAdvanceGrant @10");

        survivor.rti.attributeOwnershipAcquisitionIfAvailable(WRECKS.get(directive), survivor.attributes("Position"));
        assertThat(survivor.takeAll())
                .map(Heard::callback)
                .containsExactly("attributeOwnershipAcquisitionNotification");
        assertNothingIsLeftOfIt(directive);
    }

    private static void assertNothingIsLeftOfIt(ResignAction directive) throws Exception {
        Sailor survivor = SURVIVORS.get(directive);
        assertThat(survivor.rti.attributeOwnershipDivestitureIfWanted(
                        OWN_SHIPS.get(directive), survivor.attributes("Cargo")))
                .isEmpty();
        assertThat(survivor.rti.queryGALT().timeIsValid).isFalse();
        assertThatThrownBy(() -> survivor.rti.getFederateHandle("doomed")).isInstanceOf(NameNotFound.class);
        survivor.rti.resignFederationExecution(ResignAction.DELETE_OBJECTS_THEN_DIVEST);
        if (directive == ResignAction.NO_ACTION) {
            assertReportedLost();
        }
        survivor.rti.destroyFederationExecution(directive.name());
    }

    private static void assertReportedLost() throws Exception {
        assertThat(manager.await("receiveInteraction")
                        .argument(ParameterHandleValueMap.class)
                        .values())
                .map(value -> new String(value, StandardCharsets.UTF_16BE))
                .anyMatch(text -> text.endsWith("doomed"))
                .anyMatch(text -> text.endsWith("its process has ended"));
        manager.rti.resignFederationExecution(ResignAction.NO_ACTION);
    }
}
