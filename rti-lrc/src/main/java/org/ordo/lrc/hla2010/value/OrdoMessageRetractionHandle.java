package org.ordo.lrc.hla2010.value;

import hla.rti1516e.MessageRetractionHandle;

/** A retractable message: the federate that sent it, and its number among that federate's messages. */
public record OrdoMessageRetractionHandle(int sender, long serial) implements MessageRetractionHandle {
    @Override
    public String toString() {
        return "MessageRetractionHandle(sender " + sender + ", serial " + serial + ")";
    }
}
