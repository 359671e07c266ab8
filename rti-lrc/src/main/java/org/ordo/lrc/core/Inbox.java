package org.ordo.lrc.core;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.ordo.net.link.Receiver;
import org.ordo.net.wire.Callback;
import org.ordo.net.wire.DataFrame;
import org.ordo.net.wire.FrameKind;
import org.ordo.net.wire.Frames;
import org.ordo.net.wire.Notice;

/**
 * What has arrived from the executive. It only queues: frames change the federate's state when the federate is handed
 * them. Its lock is the innermost one, so the link can always be read.
 */
final class Inbox implements Receiver {
    private final Deque<byte[]> arrived = new ArrayDeque<>();
    /** Receive-order messages that a constrained federate gets only while it advances (8.1). */
    private final Deque<byte[]> held = new ArrayDeque<>();

    private final Deque<Notice> notices = new ArrayDeque<>();
    private final Deque<Order> orders = new ArrayDeque<>();
    private final AtomicLong creditBytes = new AtomicLong();
    private volatile boolean hasNotices;
    private volatile boolean hasOrders;
    private volatile @Nullable String blockedCause;
    private volatile @Nullable String closedCause;
    private volatile byte @Nullable [] reply;
    private boolean receiveOrderOpen = true;
    private boolean callbacksEnabled = true;
    private long arrivals;

    /** A manager's order, and the number of frames that had arrived before it. */
    private record Order(Notice notice, long arrivals) {}

    @Override
    public void onFrame(byte[] frame) {
        switch (FrameKind.of(frame)) {
            case REPLY -> reply = frame;
            case CREDIT -> {
                blockedCause = null;
                creditBytes.addAndGet(Frames.amountBytes(frame));
            }
            case NOTICE -> onNotice(Frames.parse(Notice.parser(), frame));
            default -> add(frame);
        }
    }

    @Override
    public synchronized void onClosed(String cause) {
        if (closedCause == null) {
            closedCause = cause;
            addLocal(Callback.newBuilder().setConnectionLost(cause));
        }
    }

    @Nullable
    String closedCause() {
        return closedCause;
    }

    boolean isAnswered() {
        return reply != null || closedCause != null;
    }

    byte @Nullable [] takeReply() {
        byte[] taken = reply;
        reply = null;
        return taken;
    }

    AtomicLong creditBytes() {
        return creditBytes;
    }

    /** Tells why no credit is to be expected, or null. */
    @Nullable
    String blockedCause() {
        return blockedCause;
    }

    boolean hasNotices() {
        return hasNotices;
    }

    synchronized @Nullable Notice pollNotice() {
        hasNotices = notices.size() > 1;
        return notices.poll();
    }

    boolean hasOrders() {
        return hasOrders;
    }

    /** Takes a manager's order; {@code inTurn} leaves it while the federate can be handed an earlier frame. */
    synchronized @Nullable Notice pollOrder(boolean inTurn) {
        Order next = orders.peek();
        if (next == null || (inTurn && isReady() && arrivals - arrived.size() < next.arrivals())) {
            return null;
        }
        hasOrders = orders.size() > 1;
        return orders.remove().notice();
    }

    void addLocal(Callback.Builder callback) {
        add(Frames.control(FrameKind.LOCAL_CALLBACK, callback.build()));
    }

    /** Whether the federate can be handed a frame now. */
    synchronized boolean isReady() {
        if (!receiveOrderOpen) {
            while (!arrived.isEmpty() && DataFrame.isReceiveOrder(arrived.peek())) {
                held.add(arrived.poll());
            }
        }
        return callbacksEnabled && (!arrived.isEmpty() || (receiveOrderOpen && !held.isEmpty()));
    }

    /** Whether more frames wait behind the one that was just taken. */
    synchronized boolean isBacklogged() {
        return !arrived.isEmpty() || !held.isEmpty();
    }

    synchronized byte @Nullable [] poll() {
        if (!isReady()) {
            return null;
        }
        return receiveOrderOpen && !held.isEmpty() ? held.poll() : arrived.poll();
    }

    /** Opens or closes the way for receive-order messages, and tells whether that releases any. */
    synchronized boolean setReceiveOrderOpen(boolean open) {
        receiveOrderOpen = open;
        return open && !held.isEmpty();
    }

    synchronized void setCallbacksEnabled(boolean enabled) {
        callbacksEnabled = enabled;
    }

    synchronized List<byte[]> held() {
        return List.copyOf(held);
    }

    synchronized void clearHeld() {
        held.clear();
    }

    /** Drops what belongs to a membership that has ended. */
    synchronized void clearFederation() {
        arrived.removeIf(frame -> FrameKind.of(frame) != FrameKind.LOCAL_CALLBACK);
        held.clear();
        notices.clear();
        orders.clear();
        hasOrders = false;
        hasNotices = false;
        receiveOrderOpen = true;
        blockedCause = null;
    }

    private synchronized void add(byte[] frame) {
        arrived.add(frame);
        arrivals++;
    }

    private synchronized void onNotice(Notice notice) {
        if (notice.hasBlocked()) {
            blockedCause = notice.getBlocked();
            return;
        }
        if (notice.hasCommand() || notice.hasReassigned()) {
            orders.add(new Order(notice, arrivals));
            hasOrders = true;
            return;
        }
        if (notice.hasExpelled()) {
            blockedCause = notice.getExpelled();
        }
        notices.add(notice);
        hasNotices = true;
    }
}
