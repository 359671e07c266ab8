package org.ordo.system;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PublicModelsTest {
    private static final String LOCATION = "414e5d7040000000 c0c3882000000000 4152f19c00000000";
    private static final String VELOCITY = "437a0000 c0200000 00000000";

    /** Worked out from the layout rules of IEEE 1516.2, apart from Ordo's encoders. */
    private static final Map<String, String> FIXED_BYTES = Map.of(
            "EntityType", "01 02 00e1 01 03 04 00",
            "EntityIdentifier", "0007 0bb9 002a",
            "Marking", "01 5649504552203100000000",
            "Spatial",
                    "04 00000000000000" + LOCATION + "01 000000 3fc00000 3e800000 bf000000" + VELOCITY
                            + "00000000 411c0000 3f800000 3e000000 00000000 40000000",
            "EventIdentifier", "0009 566970657200",
            "FiringLocation", LOCATION,
            "FiringObjectIdentifier", "566970657200",
            "InitialVelocityVector", VELOCITY,
            "MunitionType", "02 01 00e1 01 02 00 00",
            "QuantityFired", "0002");

    @AutoClose
    private Rig rig;

    @BeforeEach
    void startTheExecutive() throws IOException {
        rig = new Rig(Rig.Transport.TCP);
    }

    @Test
    void fomCheckPassesEverySet() throws Exception {
        Path folder = Models.publicFolder();
        try (Jvm check = new Jvm(rig.settings(), folder.resolve("FomCheck.java").toString(), folder)) {
            check.await("16 passed, 0 failed");
            check.awaitSuccess();
        }
    }

    @Test
    void anRprEntityAndItsWeaponFireReachAnotherProcess() throws Exception {
        Path fom = Models.publicFolder().resolve("rpr2-single/RPR_FOM_v2.0_1516-2010.xml");
        watchTheSkirmish(fom.toUri().toURL());
    }

    @Test
    void soTheyDoWithASmallModelOfTheSameShapes() throws Exception {
        watchTheSkirmish(Models.of("skirmish.xml")[0]);
    }

    private void watchTheSkirmish(URL fom) throws Exception {
        Sailor viewer = rig.connect();
        RTIambassador rti = viewer.rti;
        rti.createFederationExecution("skirmish", fom);
        rti.joinFederationExecution("viewer", "skirmish");
        ObjectClassHandle entity = rti.getObjectClassHandle("BaseEntity.PhysicalEntity");
        AttributeHandleSet wanted = rti.getAttributeHandleSetFactory().create();
        for (String name : Skirmish.ATTRIBUTES.keySet()) {
            wanted.add(rti.getAttributeHandle(entity, name));
        }
        rti.subscribeObjectClassAttributes(entity, wanted);
        viewer.subscribe("WeaponFire");

        try (Jvm shooter = new Jvm(rig.settings(), Skirmish.class.getName())) {
            shooter.awaitSuccess();
        }

        assertThat(viewer.await("discoverObjectInstance").arguments()).contains(entity, "Viper");
        AttributeHandleValueMap state = viewer.await("reflectAttributeValues").argument(AttributeHandleValueMap.class);
        for (Map.Entry<String, Object> each : Skirmish.ATTRIBUTES.entrySet()) {
            assertArrived(each, state.get(rti.getAttributeHandle(entity, each.getKey())));
        }
        ParameterHandleValueMap shot = viewer.await("receiveInteraction").argument(ParameterHandleValueMap.class);
        InteractionClassHandle fire = rti.getInteractionClassHandle("WeaponFire");
        for (Map.Entry<String, Object> each : Skirmish.PARAMETERS.entrySet()) {
            assertArrived(each, shot.get(rti.getParameterHandle(fire, each.getKey())));
        }
        assertThat(viewer.takeAll()).map(Heard::callback).containsExactly("removeObjectInstance");
    }

    private static void assertArrived(Map.Entry<String, Object> sent, byte[] bytes) throws Exception {
        assertThat(HexFormat.of().formatHex(bytes))
                .as(sent.getKey())
                .isEqualTo(FIXED_BYTES.get(sent.getKey()).replace(" ", ""));
        assertThat(Skirmish.decode(bytes, sent.getValue())).as(sent.getKey()).isEqualTo(sent.getValue());
    }
}
