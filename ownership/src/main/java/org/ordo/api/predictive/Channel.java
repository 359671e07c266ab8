package org.ordo.api.predictive;

import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.NameNotFound;
import hla.rti1516e.exceptions.RTIexception;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The library's interaction class. A message waits here for the next poll, and through a save. */
final class Channel {
    private static final String CLASS_NAME = "HLAinteractionRoot.OrdoPrediction";

    private final RTIambassador rti;
    private final Deque<Message> unsent = new ArrayDeque<>();
    private volatile @Nullable Handles handles;

    private record Handles(InteractionClassHandle interaction, ParameterHandle content) {}

    Channel(RTIambassador rti) {
        this.rti = rti;
    }

    void open(Peers peers) throws RTIexception {
        InteractionClassHandle interaction;
        try {
            interaction = rti.getInteractionClassHandle(CLASS_NAME);
        } catch (NameNotFound e) {
            throw new NameNotFound(
                    "The federation lacks " + CLASS_NAME + "; join with PredictiveOwnership.fomModule().", e);
        }
        handles = new Handles(interaction, rti.getParameterHandle(interaction, "Content"));
        peers.timed(() -> rti.publishInteractionClass(interaction));
        peers.timed(() -> rti.subscribeInteractionClass(interaction));
    }

    boolean carries(InteractionClassHandle interaction) {
        Handles known = handles;
        return known != null && known.interaction().equals(interaction);
    }

    @Nullable
    Message read(ParameterHandleValueMap values) {
        byte[] opaque = values.get(Objects.requireNonNull(handles).content());
        return opaque == null || opaque.length < Integer.BYTES
                ? null
                : MessageCodec.decode(Arrays.copyOfRange(opaque, Integer.BYTES, opaque.length));
    }

    void post(Message message) {
        unsent.add(message);
    }

    void flush() throws RTIexception {
        while (!unsent.isEmpty()) {
            send(unsent.element());
            unsent.remove();
        }
    }

    void send(Message message) throws RTIexception {
        Handles known = Objects.requireNonNull(handles);
        byte[] content = MessageCodec.encode(message);
        ParameterHandleValueMap values = rti.getParameterHandleValueMapFactory().create(1);
        values.put(
                known.content(),
                ByteBuffer.allocate(Integer.BYTES + content.length)
                        .putInt(content.length)
                        .put(content)
                        .array());
        rti.sendInteraction(known.interaction(), values, new byte[0]);
    }
}
