package org.ordo.lrc.core;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ordo.lrc.direct.DirectPath;
import org.ordo.net.link.Receiver;
import org.ordo.net.wire.Callback;
import org.ordo.net.wire.ClockEcho;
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
    private final DirectPath directPath = new DirectPath(this::add);
    private volatile boolean hasNotices;
    private volatile boolean hasOrders;
    private volatile @Nullable String blockedCause;
    private volatile @Nullable String closedCause;
    private volatile byte @Nullable [] reply;
    private boolean receiveOrderOpen = true;
    private boolean callbacksEnabled = true;
    private long arrivals;
    private volatile Consumer<ClockEcho> clockEchoes = echo -> {};

    /** Whether the next frame waits for events that are scheduled before it. */
    private boolean stalled;
    /** Whether a delivery order holds messages, and whether one of them may have become deliverable. */
    private boolean holding;

    private boolean recheck;
    private long lossyBytes;
    private long lossyLimitBytes = Long.MAX_VALUE;
    private long dropped;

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
            case ENVELOPE, DIRECT_NEWS -> directPath.onFrame(frame);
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

    void onClockEcho(Consumer<ClockEcho> listener) {
        clockEchoes = listener;
    }

    /** Puts back the frame that was just taken, and gives out none until {@link #unstall}. */
    synchronized void stall(byte[] frame) {
        arrived.addFirst(frame);
        stalled = true;
        recheck = false;
    }

    synchronized void unstall() {
        stalled = false;
    }

    DirectPath directPath() {
        return directPath;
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
        if (next == null || (inTurn && hasFrame() && arrivals - arrived.size() < next.arrivals())) {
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
        return hasFrame() || (recheck && isOpen());
    }

    /** Whether receive-order messages may be handed over. */
    synchronized boolean isOpen() {
        return callbacksEnabled && receiveOrderOpen;
    }

    synchronized void setHolding(boolean any) {
        holding = any;
        recheck = any;
    }

    /** Makes the next evoke look at the federate's state, although no frame has come. */
    synchronized void recheck() {
        recheck = true;
    }

    /** Whether more frames wait behind the one that was just taken. */
    synchronized boolean isBacklogged() {
        return !arrived.isEmpty() || !held.isEmpty();
    }

    synchronized byte @Nullable [] poll() {
        if (!hasFrame()) {
            recheck = false;
            return null;
        }
        return taken(receiveOrderOpen && !held.isEmpty() ? held.poll() : arrived.poll());
    }

    /** Takes the receive-order messages that come before any other frame. */
    synchronized List<byte[]> pollMessages() {
        List<byte[]> messages = new ArrayList<>();
        while (!held.isEmpty()) {
            messages.add(taken(held.poll()));
        }
        while (!arrived.isEmpty() && Frames.waitsForAdvance(arrived.peek())) {
            messages.add(taken(arrived.poll()));
        }
        return messages;
    }

    /** Sets how much may wait of what no credit bounds. */
    synchronized void setLossyLimitBytes(long limit) {
        lossyLimitBytes = limit;
    }

    synchronized long dropped() {
        return dropped;
    }

    /** Opens or closes the way for receive-order messages, and tells whether that releases any. */
    synchronized boolean setReceiveOrderOpen(boolean open) {
        receiveOrderOpen = open;
        recheck = holding;
        return open && (holding || !held.isEmpty());
    }

    synchronized void setCallbacksEnabled(boolean enabled) {
        callbacksEnabled = enabled;
        recheck |= holding;
    }

    /** Gives the encoded timestamp of the next timestamp-ordered message that has arrived, or null. */
    synchronized byte @Nullable [] nextTimestamp() {
        return DataFrame.firstTimestamp(arrived);
    }

    synchronized List<byte[]> held() {
        return List.copyOf(held);
    }

    synchronized void clearHeld() {
        held.forEach(this::taken);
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
        setHolding(false);
        stalled = false;
        lossyBytes = 0;
        blockedCause = null;
    }

    private boolean hasFrame() {
        if (!receiveOrderOpen) {
            while (!arrived.isEmpty() && Frames.waitsForAdvance(arrived.peek())) {
                held.add(arrived.poll());
            }
        }
        return callbacksEnabled && !stalled && (!arrived.isEmpty() || (receiveOrderOpen && !held.isEmpty()));
    }

    private byte[] taken(byte[] frame) {
        lossyBytes -= lossyBytes > 0 && Frames.isLossy(frame) ? Frames.costBytes(frame) : 0;
        return frame;
    }

    private synchronized void add(byte[] frame) {
        if (Frames.isLossy(frame)) {
            if (lossyBytes >= lossyLimitBytes) {
                dropped++;
                return;
            }
            lossyBytes += Frames.costBytes(frame);
        }
        arrived.add(frame);
        arrivals++;
    }

    private synchronized void onNotice(Notice notice) {
        if (notice.hasClockEcho()) {
            clockEchoes.accept(notice.getClockEcho());
            if (notice.getNewsCase() == Notice.NewsCase.NEWS_NOT_SET) {
                return;
            }
        }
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
