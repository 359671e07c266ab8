package org.ordo.demo;

import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.encoding.DecoderException;
import hla.rti1516e.exceptions.RTIexception;

/** An event-driven federate: the bridge keeper sleeps until hailed, and its clock jumps from one hail to the next. */
public final class Bridge extends Federate {
    private static final long OPENING_MINUTES = 5;
    private static final long CLOSING_MINUTES = 2;

    private Bridge() throws RTIexception {}

    public static void main(String[] args) throws RTIexception {
        new Bridge().run("bridge", args);
    }

    @Override
    void play() throws RTIexception, DecoderException {
        // The lookahead is the quickest that the bridge ever reacts.
        regulate(CLOSING_MINUTES);
        InteractionClassHandle hail = rti.getInteractionClassHandle("Hail");
        ParameterHandle words = rti.getParameterHandle(hail, "Words");
        rti.subscribeInteractionClass(hail);
        OwnedAttribute open = register("Bridge", "Open");
        synchronize(START);

        while (callbacks.minute < Canal.LAST_MINUTE) {
            advanceToNextMessage(Canal.LAST_MINUTE);
            while (!callbacks.inbox.isEmpty()) {
                Callbacks.Message call = callbacks.inbox.remove();
                String heard =
                        call.decode(words, encoders.createHLAunicodeString()).getValue();
                boolean opening = heard.equals(Canal.PLEASE_OPEN);
                long doneMinute = callbacks.minute + (opening ? OPENING_MINUTES : CLOSING_MINUTES);
                open.update(encoders.createHLAboolean(opening), doneMinute);
            }
        }
    }
}
