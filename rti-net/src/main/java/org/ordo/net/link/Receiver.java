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

    /** Hears that part of a frame has come, so the other end is not silent. */
    default void onProgress() {}

    /** Hears that the transport is about to close the link over what the other end sent, which no redial mends. */
    default void onRefused(String cause) {}

    /** Comes once and last, whichever side closed the link. */
    void onClosed(String cause);
}
