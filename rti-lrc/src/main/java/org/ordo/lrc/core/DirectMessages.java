package org.ordo.lrc.core;

import java.util.HashSet;
import java.util.Set;
import org.ordo.net.wire.DataFrame;
import org.ordo.net.wire.Envelope;
import org.ordo.net.wire.FrameKind;
import org.ordo.net.wire.MalformedFrameException;

/**
 * Checks what has come from another LRC without the executive having read it. What is damaged is dropped, so that the
 * receiver does not pay for the sender's fault with its connection.
 */
final class DirectMessages {
    private final Federate federate;
    private final Set<Integer> reported = new HashSet<>();

    DirectMessages(Federate federate) {
        this.federate = federate;
    }

    /** Gives an envelope's message, or throws if no correct LRC sends it. */
    DataFrame open(Envelope envelope) {
        DataFrame message = envelope.message();
        if (message.sender() != envelope.from()
                || message.kind() == FrameKind.DELETE
                || message.isSentInTimestampOrder()
                || message.isReceivedInTimestampOrder()) {
            throw new MalformedFrameException("only the executive passes such a message on");
        }
        federate.model().transportation(message.transportation());
        federate.model().transportation(envelope.carrier());
        if (message.kind() == FrameKind.INTERACTION) {
            federate.model().interactionClass((int) message.target());
        }
        if (message.isTimed()) {
            federate.timing().domain().decodeTime(message.time());
        }
        message.regions();
        return message;
    }

    void report(Envelope envelope, RuntimeException fault) {
        if (reported.add(envelope.from())) {
            Uplink.warn("Dropping damaged messages from federate " + envelope.from() + ": " + fault.getMessage());
        }
    }
}
