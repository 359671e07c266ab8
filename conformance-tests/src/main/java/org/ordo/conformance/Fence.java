package org.ordo.conformance;

import static org.ordo.conformance.Checks.bytes;

import java.util.List;

/**
 * Shows absence without a pause: whatever the federates have caused so far has arrived when a fence returns.
 *
 * <p>Each federate asks the RTI something and waits for the answer, and each sends every other a reliable message.
 */
final class Fence {
    private int serial;

    void pass(List<Federate> federates) throws Exception {
        List<Federate> receivers =
                federates.stream().filter(Fence::receivesAtOnce).toList();
        for (Federate receiver : receivers) {
            receiver.uncounted.subscribeInteractionClass(receiver.interaction("Fence"));
        }
        for (Federate sender : federates) {
            roundTrip(sender);
        }
        for (Federate sender : federates) {
            String tag = "fence " + serial++;
            sender.uncounted.publishInteractionClass(sender.interaction("Fence"));
            sender.uncounted.sendInteraction(sender.interaction("Fence"), sender.parameters(), bytes(tag));
            for (Federate receiver : receivers) {
                if (receiver != sender) {
                    receiver.await(callback -> callback.carries(tag), "the fence from " + sender.name);
                }
            }
        }
        for (Federate federate : federates) {
            roundTrip(federate);
        }
    }

    /** A name reservation is the question, because its answer comes in every time state. */
    private void roundTrip(Federate federate) throws Exception {
        String name = "fence" + serial++;
        federate.uncounted.reserveObjectInstanceName(name);
        federate.await(callback -> callback.carries(name), "the answer to a name reservation");
    }

    /** A federate that may be time-constrained gets messages only while it advances. */
    private static boolean receivesAtOnce(Federate federate) {
        return !federate.inbox.everHeld("timeConstrainedEnabled") && !federate.inbox.everHeld("federationRestored");
    }
}
