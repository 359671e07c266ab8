package org.ordo.demo;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.encoding.DecoderException;
import hla.rti1516e.exceptions.RTIexception;

/** An observing federate: constrained but not regulating, so it sees everything in order and holds nobody back. */
public final class Observer extends Federate {
    private Observer() throws RTIexception {}

    public static void main(String[] args) throws RTIexception {
        new Observer().run("observer", args);
    }

    @Override
    void play() throws RTIexception, DecoderException {
        AttributeHandle position = subscribe("Barge", "Position");
        AttributeHandle open = subscribe("Bridge", "Open");
        InteractionClassHandle hail = rti.getInteractionClassHandle("Hail");
        ParameterHandle words = rti.getParameterHandle(hail, "Words");
        rti.subscribeInteractionClass(hail);

        // Barge and bridge register their objects last, so once both are discovered everyone is ready.
        await(() -> callbacks.discovered.size() == 2);
        rti.registerFederationSynchronizationPoint(START, NO_TAG);
        synchronize(START);

        Logbook logbook = new Logbook();
        for (long minute = 1; minute <= Canal.LAST_MINUTE; minute++) {
            advanceTo(minute);
            while (!callbacks.inbox.isEmpty()) {
                Callbacks.Message message = callbacks.inbox.remove();
                long sent = message.minute();
                if (message.values().containsKey(position)) {
                    logbook.bargeAt(
                            sent,
                            message.decode(position, encoders.createHLAinteger32BE())
                                    .getValue());
                } else if (message.values().containsKey(open)) {
                    logbook.bridgeOpen(
                            sent,
                            message.decode(open, encoders.createHLAboolean()).getValue());
                } else {
                    logbook.hail(
                            sent,
                            message.decode(words, encoders.createHLAunicodeString())
                                    .getValue());
                }
            }
            System.out.println(logbook.closeMinute());
        }
        System.out.println();
        System.out.println(logbook.verdict());
        rti.registerFederationSynchronizationPoint(STOP, NO_TAG);
    }
}
