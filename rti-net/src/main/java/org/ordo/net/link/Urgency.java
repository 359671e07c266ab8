package org.ordo.net.link;

/** How soon a frame has to leave. Frames always leave in the order in which they were sent. */
public enum Urgency {
    /** Somebody waits for it: it leaves at once, and takes every earlier frame along. */
    NOW,
    /** It leaves at once when alone, and in a batch when it is one of a burst. */
    BURST,
    /** An urgent frame is likely to follow: it may wait a millisecond or two to share that write. */
    LATER,
    /**
     * Like {@link #BURST}, but it may be dropped, or travel as a datagram. It never arrives before a reliable frame
     * that was sent before it, nor after a {@link #NOW} frame that was sent after it. Neither end hears which frames
     * were lost, so it must not be charged to a window of credit.
     */
    LOSSY
}
