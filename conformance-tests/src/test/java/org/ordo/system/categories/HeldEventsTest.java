package org.ordo.system.categories;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.FederateInternalError;
import hla.rti1516e.exceptions.RTIexception;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.ordo.api.Category;
import org.ordo.net.virtual.Delay;

class HeldEventsTest {
    @Test
    void aDatagramThatOvertakesDoesNotLetAStaleValueThrough() throws Exception {
        try (Range range = new Range("topology=direct")) {
            Gunner owner = range.join("owner");
            Gunner carrier = range.join("carrier");
            Gunner observer = range.join("observer");
            ObjectInstanceHandle object = owner.rti.registerObjectInstance(owner.target());
            owner.update(Category.ERO, object, "first", 0);
            observer.listen();
            range.network
                    .meshes()
                    .setDelays((from, to) ->
                            Delay.fixed(from.equals("owner") && to.equals("observer") ? 900 * Range.MS : Range.MS));
            owner.update(Category.ERO, object, "old", 0);
            owner.update(Category.ERO, object, "new", 0);
            carrier.listen();
            carrier.send(Category.ERO, "effect", 0);
            assertThat(observer.listen()).containsExactly("new", "effect");

            range.network.meshes().setDelays((from, to) -> Delay.fixed(Range.MS));
            owner.send("Rumour", "datagram");
            assertThat(observer.listen()).containsExactly("datagram");
            range.network.sleep(1000 * Range.MS);
            assertThat(observer.listen()).isEmpty();
        }
    }

    @Test
    void enablingCallbacksReleasesWhatAnOrderHolds() throws Exception {
        RTIambassador sender = RtiFactoryFactory.getRtiFactory().getRtiAmbassador();
        RTIambassador receiver = RtiFactoryFactory.getRtiFactory().getRtiAmbassador();
        List<Thread> callers = new CopyOnWriteArrayList<>();
        sender.connect(new NullFederateAmbassador(), CallbackModel.HLA_EVOKED, "embedded");
        receiver.connect(new Pauser(receiver, callers), CallbackModel.HLA_IMMEDIATE, "embedded");
        sender.createFederationExecution("held", Range.class.getResource("range.xml"));
        sender.joinFederationExecution("sender", "held");
        receiver.joinFederationExecution("receiver", "held");
        InteractionClassHandle speech = sender.getInteractionClassHandle("Speech");
        sender.publishInteractionClass(speech);
        receiver.subscribeInteractionClass(speech);
        receiver.disableCallbacks();
        for (int i = 0; i < 3; i++) {
            sender.sendInteraction(
                    speech, sender.getParameterHandleValueMapFactory().create(0), null);
        }

        for (int expected : List.of(1, 2, 3)) {
            receiver.enableCallbacks();
            await().until(() -> callers.size() == expected && callers.get(0).getState() != Thread.State.RUNNABLE);
        }
        for (RTIambassador rti : List.of(sender, receiver)) {
            rti.resignFederationExecution(ResignAction.NO_ACTION);
        }
        sender.destroyFederationExecution("held");
        sender.disconnect();
        receiver.disconnect();
    }

    /** Disables callbacks from within each one. */
    private static final class Pauser extends NullFederateAmbassador {
        private final RTIambassador rti;
        private final List<Thread> callers;

        Pauser(RTIambassador rti, List<Thread> callers) {
            this.rti = rti;
            this.callers = callers;
        }

        @Override
        public void receiveInteraction(
                InteractionClassHandle kind,
                ParameterHandleValueMap values,
                byte[] tag,
                OrderType sent,
                TransportationTypeHandle transportation,
                SupplementalReceiveInfo info)
                throws FederateInternalError {
            try {
                rti.disableCallbacks();
            } catch (RTIexception e) {
                throw new FederateInternalError("cannot disable callbacks", e);
            }
            callers.add(Thread.currentThread());
        }
    }
}
