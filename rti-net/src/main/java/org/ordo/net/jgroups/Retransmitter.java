package org.ordo.net.jgroups;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jgroups.Address;
import org.jgroups.Message;
import org.jgroups.conf.ClassConfigurator;
import org.jgroups.protocols.NAKACK4;
import org.jgroups.util.Buffer;

/**
 * JGroups' reliable multicast without views. Each sender has its own listeners, whose acknowledgements free its
 * messages, and each listener starts at the number that the sender told it.
 */
final class Retransmitter extends NAKACK4 {
    static final int WINDOW_MESSAGES = 8192;
    private static final int MESSAGES_PER_ACK = 8;
    private static final long PERIOD_MS = 10;
    private static final int MESSAGES_IN_A_BATCH = 256;

    private final Set<Address> listeners = ConcurrentHashMap.newKeySet();

    Retransmitter() {
        id = ClassConfigurator.getProtocolId(NAKACK4.class);
        capacity(WINDOW_MESSAGES).ackThreshold(MESSAGES_PER_ACK).setXmitInterval(PERIOD_MS);
        useMcastXmit(false).logDiscardMessages(false).logNotFoundMessages(false);
        max_batch_size = MESSAGES_IN_A_BATCH;
    }

    long lastSent() {
        return seqno.get();
    }

    /** Gives the number up to which every listener has all messages. */
    long lastAcknowledged() {
        Buffer<Message> window = sendBuf();
        return window == null ? lastSent() : window.low();
    }

    /** Keeps all further messages for a member too, and gives the last number. Only the sending thread may call. */
    long addListener(Address member) {
        listeners.add(member);
        ack_table.ack(member, lastSent());
        return lastSent();
    }

    /** Stops waiting for a member. Only the sending thread may call. */
    void removeListener(Address member) {
        listeners.remove(member);
        ack_table.adjust(List.copyOf(listeners));
        Buffer<Message> window = sendBuf();
        if (window != null) {
            window.purge(listeners.isEmpty() ? lastSent() : ack_table.min());
        }
    }

    void listenTo(Address sender, long lastMissed) {
        xmit_table.put(sender, new Window(createXmitWindow(lastMissed)));
    }

    void stopListeningTo(Address sender) {
        xmit_table.remove(sender);
        xmit_task_map.remove(sender);
        cached_batches.remove(sender);
    }

    @Override
    protected void handleAck(Address sender, long ack) {
        if (listeners.contains(sender)) {
            super.handleAck(sender, ack);
        }
    }

    /** Makes the constructor accessible. */
    private static final class Window extends Entry {
        Window(Buffer<Message> messages) {
            super(messages);
        }
    }
}
