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
    private final AtomicLong creditBytes = new AtomicLong();
    private volatile boolean hasNotices;
    private volatile @Nullable String blockedCause;
    private volatile @Nullable String closedCause;
    private volatile byte @Nullable [] reply;
    private boolean receiveOrderOpen = true;
    private boolean callbacksEnabled = true;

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
        hasNotices = false;
        receiveOrderOpen = true;
        blockedCause = null;
    }

    private synchronized void add(byte[] frame) {
        arrived.add(frame);
    }

    private synchronized void onNotice(Notice notice) {
        if (notice.hasBlocked()) {
            blockedCause = notice.getBlocked();
            return;
        }
        if (notice.hasExpelled()) {
            blockedCause = notice.getExpelled();
        }
        notices.add(notice);
        hasNotices = true;
    }
}
