package org.ordo.sim.orders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.FederateHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.FederationExecutionAlreadyExists;
import hla.rti1516e.exceptions.RTIexception;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ordo.api.FrameBarrier;
import org.ordo.lrc.hla2010.OrdoRtiFactory;
import org.ordo.net.virtual.Delay;

class FrameBarrierTest {
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    /** Sends one message in each frame, named by itself and its count of frames. */
    private static final class Stepper extends NullFederateAmbassador {
        final RTIambassador rti;
        final FrameBarrier<String> barrier;
        final List<List<String>> frames = new ArrayList<>();
        private final String name;

        Stepper(String name, RTIambassador rti, CallbackModel model) throws RTIexception {
            this.name = name;
            this.rti = rti;
            barrier = new FrameBarrier<>(rti, model);
            rti.connect(this, model, "embedded;topology=direct");
            try {
                rti.createFederationExecution("Frames", Kind.RREC.fom());
            } catch (FederationExecutionAlreadyExists ignored) {
                // The first to come creates it.
            }
            rti.joinFederationExecution(name, "stepper", "Frames");
            rti.publishInteractionClass(rti.getInteractionClassHandle("A"));
            rti.subscribeInteractionClass(rti.getInteractionClassHandle("A"));
        }

        Stepper play(int count) throws Exception {
            for (int frame = 0; frame < count; frame++) {
                frames.add(barrier.nextFrame(PATIENCE));
                ParameterHandleValueMap none =
                        rti.getParameterHandleValueMapFactory().create(0);
                rti.sendInteraction(rti.getInteractionClassHandle("A"), none, Actor.bytes(name + frame));
            }
            rti.resignFederationExecution(ResignAction.NO_ACTION);
            return this;
        }

        /** Gives the frames in which it got the messages of another, in their order. */
        List<Integer> framesOf(String other) {
            return IntStream.range(0, frames.size())
                    .boxed()
                    .flatMap(frame -> frames.get(frame).stream()
                            .filter(tag -> tag.startsWith(other))
                            .map(tag -> frame))
                    .toList();
        }

        @Override
        public void announceSynchronizationPoint(String label, byte[] tag) {
            barrier.announced(label);
        }

        @Override
        public void federationSynchronized(String label, FederateHandleSet failed) {
            barrier.reached(label);
        }

        @Override
        public void receiveInteraction(
                InteractionClassHandle interaction,
                ParameterHandleValueMap values,
                byte[] tag,
                OrderType order,
                TransportationTypeHandle transportation,
                FederateAmbassador.SupplementalReceiveInfo info) {
            barrier.defer(Actor.text(tag));
        }
    }

    @Test
    void whatIsSentInAFrameIsProcessedInTheNextWhoeverJoinsOrResigns() throws RTIexception {
        for (int seed = 0; seed < 25; seed++) {
            try (World world = new World(seed, Kind.RREC.fom(), "")) {
                world.network.meshes().setDelays((from, to) -> Delay.exponential(0, 20 * World.MS));
                Stepper a = stepper(world, "a");
                Stepper b = stepper(world, "b");
                world.network.start("a", () -> a.play(30));
                world.network.start("b", () -> b.play(30));
                long lateNs = seed * 3L * World.MS;
                world.network.start("late", () -> {
                    world.network.sleep(lateNs);
                    stepper(world, "late").play(3);
                });
                world.network.run();
                assertInStep(a, b);
                int first = a.framesOf("late").get(0);
                assertThat(a.framesOf("late"))
                        .isEqualTo(b.framesOf("late"))
                        .containsExactly(first, first + 1, first + 2);
            }
        }
    }

    @Test
    void itWorksWithImmediateCallbacksAndGoesOnAfterATimeout() throws Exception {
        Stepper a = new Stepper("a", new OrdoRtiFactory().getRtiAmbassador(), CallbackModel.HLA_IMMEDIATE);
        Stepper b = new Stepper("b", new OrdoRtiFactory().getRtiAmbassador(), CallbackModel.HLA_IMMEDIATE);
        assertThat(a.barrier.announced("the federate's own point")).isFalse();
        assertThatThrownBy(() -> a.barrier.nextFrame(Duration.ofMillis(1)))
                .isInstanceOf(TimeoutException.class)
                .hasMessageContaining("Each joined federate has to call nextFrame");
        FutureTask<Stepper> other = new FutureTask<>(() -> b.play(30));
        new Thread(other).start();
        assertInStep(a.play(30), other.get());
        a.rti.destroyFederationExecution("Frames");
        a.rti.disconnect();
        b.rti.disconnect();
    }

    private static void assertInStep(Stepper a, Stepper b) {
        assertThat(a.framesOf("b"))
                .isEqualTo(b.framesOf("a"))
                .isEqualTo(IntStream.range(1, 30).boxed().toList());
    }

    private static Stepper stepper(World world, String name) throws RTIexception {
        Delay delay = Delay.exponential(0, 3 * World.MS);
        RTIambassador rti = OrdoRtiFactory.ambassador(world.network.dialer(world.executive, delay, delay));
        return new Stepper(name, rti, CallbackModel.HLA_EVOKED);
    }
}
