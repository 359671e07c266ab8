package org.ordo.net.link;

import java.io.IOException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * A federate's end of its reliable FIFO link to the executive. Any thread may call any method. What arrives goes to
 * the link's {@link Receiver} whether or not a thread waits; that receiver only queues, and never calls the link.
 */
public interface Link {
    /** Sends a frame, which nobody changes afterwards. It never waits for the other side; once closed it discards. */
    void send(byte[] frame, Urgency urgency);

    /**
     * Waits for a condition that arriving frames or the link's closing make true, and reads the link meanwhile if no
     * other thread does. Frames that wait for a batch leave before this thread sleeps. With a timeout of 0 it takes
     * what has arrived and does not sleep.
     *
     * @param condition quick, and takes no lock but the receiver's own
     * @param timeoutNs {@link Long#MAX_VALUE} for no limit
     * @return whether the condition holds; false also when the thread is interrupted, whose flag then stays set
     */
    boolean await(BooleanSupplier condition, long timeoutNs);

    /** Makes waiting threads test their conditions again, after a change that no frame brought. */
    void signal();

    /** Reads the monotonic clock that this link's timeouts follow. */
    long nowNs();

    /**
     * Opens a way to the other federates. Whoever opens it closes it.
     *
     * @param receiver takes each packet as one array, head then body. It may be called from several threads at once,
     *     but never from within {@link Mesh#send} or under a lock of the transport, so it may take locks and send.
     * @throws IOException with the cause, if the options name an address that cannot be used
     */
    Mesh openMesh(MeshOptions options, Consumer<byte[]> receiver) throws IOException;

    /** Tells the link the name under which its federate joins. */
    default void identify(String federateName) {}

    /** Counts the {@linkplain Urgency#LOSSY lossy} frames that this end has dropped, going out or coming in. */
    default long dropped() {
        return 0;
    }

    /** Gives a number that tells a new federation's packets from all others. In virtual time the clock is enough. */
    default long newSecret() {
        return nowNs();
    }

    /** Treats a mesh that an earlier connection of the same federate has opened as this link's own. */
    default void adopt(Mesh mesh) {}

    /** Closes at once, whatever is still queued. */
    default void abort() {
        close();
    }

    /** Sends what is still queued, as far as the other side takes it, and closes. */
    void close();
}
