package org.ordo.exec.flow;

import java.util.List;

/**
 * One federate's flow control at a moment.
 *
 * @param queuedBytes what waits in the executive for a grant, or for the end of a save
 * @param unconsumedBytes what has left for the federate, and its LRC has not reported taken
 * @param slowedBy the receivers for whose sake its credit is kept back
 */
public record Backlog(long queuedBytes, long unconsumedBytes, List<String> slowedBy) {
    public static Backlog of(Outbox outbox) {
        return new Backlog(
                outbox.queuedBytes,
                outbox.unconsumedBytes,
                outbox.waitsFor.stream().map(Outbox::federateName).toList());
    }
}
