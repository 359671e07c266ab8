package org.ordo.demo;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.encoding.DecoderException;
import hla.rti1516e.exceptions.RTIexception;

/** A time-stepped federate: every minute the barge moves on, unless a closed bridge is in its way. */
public final class Barge extends Federate {
    private static final int HAILING_DISTANCE_METRES = 300;
    private static final long WALL_CLOCK_MILLIS_PER_STEP = 200;

    private Barge() throws RTIexception {}

    public static void main(String[] args) throws RTIexception {
        new Barge().run("barge", args);
    }

    @Override
    void play() throws RTIexception, DecoderException, InterruptedException {
        regulate(1);
        AttributeHandle open = subscribe("Bridge", "Open");
        rti.publishInteractionClass(rti.getInteractionClassHandle("Hail"));
        OwnedAttribute position = register("Barge", "Position");
        synchronize(START);

        int metres = 0;
        boolean bridgeOpen = false;
        for (long minute = 1; minute <= Canal.LAST_MINUTE; minute++) {
            if (bridgeOpen || metres + Canal.STEP_METRES != Canal.BRIDGE_METRES) {
                metres += Canal.STEP_METRES;
            }
            position.update(encoders.createHLAinteger32BE(metres), minute);
            if (metres == Canal.BRIDGE_METRES - HAILING_DISTANCE_METRES) {
                hail(Canal.PLEASE_OPEN, minute);
            } else if (metres == Canal.BRIDGE_METRES + Canal.STEP_METRES) {
                hail(Canal.THANKS, minute);
            }

            // Only for the audience: logical time keeps the federates in step at any speed.
            Thread.sleep(WALL_CLOCK_MILLIS_PER_STEP);
            advanceTo(minute);
            while (!callbacks.inbox.isEmpty()) {
                Callbacks.Message update = callbacks.inbox.remove();
                bridgeOpen = update.decode(open, encoders.createHLAboolean()).getValue();
            }
        }
    }

    private void hail(String words, long minute) throws RTIexception {
        InteractionClassHandle hail = rti.getInteractionClassHandle("Hail");
        byte[] encoded = encoders.createHLAunicodeString(words).toByteArray();
        ParameterHandleValueMap values = rti.getParameterHandleValueMapFactory().create(1);
        values.put(rti.getParameterHandle(hail, "Words"), encoded);
        rti.sendInteraction(hail, values, NO_TAG, time(minute));
    }
}
