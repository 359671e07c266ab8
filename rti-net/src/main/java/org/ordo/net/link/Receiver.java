package org.ordo.net.link;

/** Takes what arrives on one link, in order and from one thread at a time. */
public interface Receiver {
    /** Takes one frame, which nobody changes afterwards. */
    void onFrame(byte[] frame);

    /** Comes once and last, whichever side closed the link. */
    void onClosed(String cause);
}
