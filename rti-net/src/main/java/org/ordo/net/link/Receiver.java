package org.ordo.net.link;

/** Takes what arrives on one link, in order and from one thread at a time. */
public interface Receiver {
    /** Takes one frame, which nobody changes afterwards. */
    void onFrame(byte[] frame);

    /** Takes a frame that the executive sent as {@linkplain Urgency#LOSSY lossy}. */
    default void onLossyFrame(byte[] frame) {
        onFrame(frame);
    }

    /** Gives a receiver a frame, by the method that fits it. */
    static void hand(Receiver receiver, byte[] frame, boolean lossy) {
        if (lossy) {
            receiver.onLossyFrame(frame);
        } else {
            receiver.onFrame(frame);
        }
    }

    /** Comes once and last, whichever side closed the link. */
    void onClosed(String cause);
}
