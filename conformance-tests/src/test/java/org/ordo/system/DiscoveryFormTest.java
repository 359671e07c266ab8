package org.ordo.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.RtiFactoryFactory;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordo.conformance.Fom;

/** A federate hears of an instance whichever of the two discovery methods it overrides. */
class DiscoveryFormTest {
    private static final String NO_PRODUCER = "no producer";

    private final List<Object> heard = new CopyOnWriteArrayList<>();

    @TempDir
    Path folder;

    private class Plain extends NullFederateAmbassador {
        @Override
        public void discoverObjectInstance(ObjectInstanceHandle object, ObjectClassHandle type, String name) {
            heard.add(NO_PRODUCER);
        }
    }

    private final class Curious extends NullFederateAmbassador {
        @Override
        public void discoverObjectInstance(
                ObjectInstanceHandle object, ObjectClassHandle type, String name, FederateHandle producer) {
            heard.add(producer);
        }
    }

    private final class Both extends Plain {
        @Override
        public void discoverObjectInstance(
                ObjectInstanceHandle object, ObjectClassHandle type, String name, FederateHandle producer) {
            heard.add(producer);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theSwitchChoosesOnlyForAFederateThatOverridesBoth(boolean conveyed) throws Exception {
        String model = conveyed ? Fom.kit("conveyProducingFederate") : Fom.kit();
        URL fom = Files.writeString(folder.resolve("fom.xml"), model).toUri().toURL();
        try (Rig rig = new Rig(Rig.Transport.TCP)) {
            RTIambassador owner = rig.connect().rti;
            owner.createFederationExecution("road", fom);
            FederateHandle producer = owner.joinFederationExecution("owner", "road");
            ObjectClassHandle vehicle = owner.getObjectClassHandle("Vehicle");
            var position = owner.getAttributeHandleSetFactory().create();
            position.add(owner.getAttributeHandle(vehicle, "position"));
            owner.publishObjectClassAttributes(vehicle, position);
            owner.registerObjectInstance(vehicle);

            for (FederateAmbassador listener : List.of(new Plain(), new Curious(), new Both())) {
                int before = heard.size();
                RTIambassador rti = RtiFactoryFactory.getRtiFactory().getRtiAmbassador();
                rti.connect(listener, CallbackModel.HLA_IMMEDIATE, rig.settings());
                rti.joinFederationExecution("listener", "road");
                rti.subscribeObjectClassAttributes(vehicle, position);
                await().atMost(Sailor.PATIENCE).until(() -> heard.size() > before);
                rti.resignFederationExecution(ResignAction.NO_ACTION);
                rti.disconnect();
            }

            assertThat(heard).containsExactly(NO_PRODUCER, producer, conveyed ? producer : NO_PRODUCER);
        }
    }
}
