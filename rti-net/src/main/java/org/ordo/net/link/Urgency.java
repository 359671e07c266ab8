package org.ordo.net.link;

/** How soon a frame has to leave. Frames always leave in the order in which they were sent. */
public enum Urgency {
    /** Somebody waits for it: it leaves at once, and takes every earlier frame along. */
    NOW,
    /** It leaves at once when alone, and in a batch when it is one of a burst. */
    BURST,
    /** An urgent frame is likely to follow: it may wait a millisecond or two to share that write. */
    LATER
}
