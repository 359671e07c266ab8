package org.ordo.net.link;

/** The executive's end of the link to one federate. Only the lane that the peer is on may call it. */
public interface Peer {
    /** Sends a frame, which nobody changes afterwards. It never waits, and never calls a receiver of the executive. */
    void send(byte[] frame, Urgency urgency);

    /**
     * Moves this peer to a lane, once its receiver has returned. The task runs there, always, and before the receiver
     * hears of any further frame or of the closing.
     */
    void moveTo(Lane lane, Runnable task);

    /** Sends what is still queued and closes. The receiver hears of it later, not from within this call. */
    void close();

    /** Closes for good, and tells the federate why if its link can. */
    default void close(String cause) {
        close();
    }

    /** Gives the lane on which this peer started, which is never closed. */
    default Lane lobby() {
        throw new UnsupportedOperationException("the links of this transport do not resume");
    }

    /** Counts the {@linkplain Urgency#LOSSY lossy} frames that this end has dropped, going out or coming in. */
    default long dropped() {
        return 0;
    }

    /** Hears that the federate is authorized, so that the limits on a stranger's time and frames no longer apply. */
    default void admit() {}

    /** Is false while the limits on a stranger apply. */
    default boolean isAdmitted() {
        return true;
    }

    /** Is false while a broken connection has time to resume. */
    default boolean isConnected() {
        return true;
    }

    /** Names the host at the other end. */
    String host();
}
