package org.ordo.bench;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.FederationExecutionAlreadyExists;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import java.nio.ByteBuffer;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A federate that sends and hears numbered interactions of every {@link Category}, on the standard API alone. */
final class Player extends NullFederateAmbassador implements AutoCloseable {
    private static final long PATIENCE_NS = TimeUnit.SECONDS.toNanos(30);
    private static final byte[] NO_TAG = {};

    /** Takes what a player hears. */
    interface Listener {
        void hear(Category category, long value) throws RTIexception;
    }

    private record Channel(InteractionClassHandle interaction, ParameterHandle data) {}

    private final RTIambassador rti;
    private final Map<Category, Channel> channels = new EnumMap<>(Category.class);
    private final Map<InteractionClassHandle, Category> categories = new HashMap<>();
    private final ParameterHandleValueMap values;
    private final ByteBuffer payload;
    private Listener listener = (category, value) -> {};
    private @Nullable RTIexception failure;

    Player(String executive, String federation, int payloadBytes) throws RTIexception {
        rti = RtiFactoryFactory.getRtiFactory().getRtiAmbassador();
        rti.connect(this, CallbackModel.HLA_EVOKED, executive + ";topology=direct");
        try {
            rti.createFederationExecution(federation, Objects.requireNonNull(Player.class.getResource("orders.xml")));
        } catch (FederationExecutionAlreadyExists ignored) {
            // The first to come creates it.
        }
        rti.joinFederationExecution("player", federation);
        for (Category category : Category.values()) {
            InteractionClassHandle interaction = rti.getInteractionClassHandle(category.label);
            rti.publishInteractionClass(interaction);
            channels.put(category, new Channel(interaction, rti.getParameterHandle(interaction, "Data")));
            categories.put(interaction, category);
        }
        values = rti.getParameterHandleValueMapFactory().create(1);
        payload = ByteBuffer.allocate(payloadBytes);
    }

    void listen(Listener taker, Category... heard) throws RTIexception {
        listener = taker;
        for (Category category : heard) {
            rti.subscribeInteractionClass(
                    Objects.requireNonNull(channels.get(category)).interaction());
        }
    }

    void send(Category category, long value) throws RTIexception {
        Channel channel = Objects.requireNonNull(channels.get(category));
        values.clear();
        values.put(channel.data(), payload.putLong(0, value).array());
        rti.sendInteraction(channel.interaction(), values, NO_TAG);
    }

    void await(BooleanSupplier condition) throws RTIexception {
        long startNs = System.nanoTime();
        while (!condition.getAsBoolean()) {
            rti.evokeCallback(1);
            if (failure != null) {
                throw failure;
            }
            if (System.nanoTime() - startNs > PATIENCE_NS) {
                throw new RTIinternalError("An interaction has not arrived within 30 s.");
            }
        }
    }

    @Override
    public void receiveInteraction(
            InteractionClassHandle interaction,
            ParameterHandleValueMap parameters,
            byte[] tag,
            OrderType sentOrder,
            TransportationTypeHandle transportation,
            FederateAmbassador.SupplementalReceiveInfo info) {
        try {
            long value = ByteBuffer.wrap(parameters.values().iterator().next()).getLong();
            listener.hear(Objects.requireNonNull(categories.get(interaction)), value);
        } catch (RTIexception e) {
            failure = e;
        }
    }

    @Override
    public void close() throws RTIexception {
        rti.resignFederationExecution(ResignAction.NO_ACTION);
        rti.disconnect();
    }
}
