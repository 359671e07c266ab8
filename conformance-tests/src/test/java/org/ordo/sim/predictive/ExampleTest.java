package org.ordo.sim.predictive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.CallbackModel;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.RTIexception;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.FutureTask;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ordo.api.predictive.PredictiveOwnership;
import org.ordo.lrc.hla2010.OrdoRtiFactory;

/** Compiles the manual's example, and runs it in real time against a custodian with immediate callbacks. */
class ExampleTest {
    @TempDir
    Path folder;

    @Test
    void theExampleCatchesTheBall() throws Exception {
        String manual = Files.readString(Path.of("../docs/predictive-ownership.md"));
        String source = manual.split("```java", -1)[1].split("```", -1)[0];
        Path file = Files.writeString(folder.resolve("Catcher.java"), source);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                System.getProperty("java.class.path"),
                                file.toString()))
                .isZero();

        RTIambassador thrower = new OrdoRtiFactory().getRtiAmbassador();
        PredictiveOwnership custodian = PredictiveOwnership.builder(thrower).build();
        thrower.connect(custodian.callbacks(new NullFederateAmbassador()), CallbackModel.HLA_IMMEDIATE, "embedded");
        thrower.createFederationExecution(
                "Puck", new URL[] {getClass().getResource("Table.xml"), PredictiveOwnership.fomModule()});
        custodian.start(thrower.joinFederationExecution("thrower", "Puck"));
        AttributeHandleSet motion = declare(thrower);
        ObjectInstanceHandle ball = thrower.registerObjectInstance(thrower.getObjectClassHandle("Thing"));
        custodian.share(ball, motion);

        RTIambassador player = new OrdoRtiFactory().getRtiAmbassador();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            Class<?> catcher = loader.loadClass("Catcher");
            Object predictive = catcher.getMethod("join", RTIambassador.class, FederateAmbassador.class, String.class)
                    .invoke(null, player, new NullFederateAmbassador(), "embedded");
            declare(player);
            player.evokeMultipleCallbacks(0, 10);
            FutureTask<Object> caught = new FutureTask<>(() -> catcher.getMethod(
                            "catchBall",
                            PredictiveOwnership.class,
                            ObjectInstanceHandle.class,
                            AttributeHandleSet.class)
                    .invoke(null, predictive, ball, motion));
            new Thread(caught).start();
            await().pollInterval(Duration.ofMillis(5)).until(() -> {
                custodian.poll();
                return caught.isDone();
            });
            assertThat(caught.get()).isEqualTo(true);
            assertThat(thrower.isAttributeOwnedByFederate(
                            ball, motion.iterator().next()))
                    .isFalse();
        }
        for (RTIambassador rti : List.of(player, thrower)) {
            rti.resignFederationExecution(ResignAction.CANCEL_THEN_DELETE_THEN_DIVEST);
        }
        thrower.destroyFederationExecution("Puck");
        player.disconnect();
        thrower.disconnect();
    }

    private static AttributeHandleSet declare(RTIambassador rti) throws RTIexception {
        ObjectClassHandle thing = rti.getObjectClassHandle("Thing");
        AttributeHandleSet attributes = rti.getAttributeHandleSetFactory().create();
        attributes.add(rti.getAttributeHandle(thing, "A"));
        rti.publishObjectClassAttributes(thing, attributes);
        rti.subscribeObjectClassAttributes(thing, attributes);
        return attributes;
    }
}
