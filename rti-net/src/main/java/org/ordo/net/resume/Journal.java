package org.ordo.net.resume;

import java.util.ArrayDeque;
import org.ordo.net.link.Urgency;
import org.ordo.net.wire.Frames;
import org.ordo.net.wire.MalformedFrameException;

/** The reliable frames that one end has sent and the other has not acknowledged. It keeps references, not copies. */
final class Journal {
    /** A frame that the other side's transport refuses would otherwise break one connection after another. */
    private static final int MOST_VAIN_RESUMES = 16;
    /** A deque never shrinks, so one that has been this long is replaced when it is nearly empty. */
    private static final int LONG_QUEUE = 1 << 16;

    private ArrayDeque<byte[]> frames = new ArrayDeque<>();
    private boolean grown;
    private long acknowledged;
    private long bytes;
    private int vainResumes;

    /** Keeps a frame unless it may be lost, and gives the urgency with which it is to travel. */
    Urgency add(byte[] frame, Urgency urgency) {
        if (Frames.isLossy(frame)) {
            return urgency;
        }
        frames.addLast(frame);
        bytes += Frames.costBytes(frame);
        // Both ends tell by its content whether a frame counts, so one that does must not be dropped.
        return urgency == Urgency.LOSSY ? Urgency.BURST : urgency;
    }

    long bytes() {
        return bytes;
    }

    /** Forgets the frames that the other end has, by its count since the link began. */
    void acknowledge(long received) {
        if (received < acknowledged || received - acknowledged > frames.size()) {
            throw new MalformedFrameException("the other end counts " + received + " frames received, but it must be "
                    + acknowledged + " to " + (acknowledged + frames.size()));
        }
        grown |= frames.size() > LONG_QUEUE;
        for (; acknowledged < received; acknowledged++) {
            bytes -= Frames.costBytes(frames.removeFirst());
            vainResumes = 0;
        }
        if (grown && frames.size() < LONG_QUEUE / 16) {
            frames = new ArrayDeque<>(frames);
            grown = false;
        }
    }

    /** Notes a resume, and tells whether too many in a row have brought no frame through. */
    boolean resumesInVain() {
        return !frames.isEmpty() && ++vainResumes > MOST_VAIN_RESUMES;
    }

    Iterable<byte[]> unacknowledged() {
        return frames;
    }

    void clear() {
        frames = new ArrayDeque<>(1);
        bytes = 0;
    }
}
