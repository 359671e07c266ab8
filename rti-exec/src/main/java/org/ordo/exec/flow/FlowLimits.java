package org.ordo.exec.flow;

import org.ordo.net.wire.BacklogLimits;

/**
 * The bounds of flow control. A message counts for its bytes and 64 more.
 *
 * @param windowBytes what a federate may send before it hears from the executive again
 * @param slowBytes the backlog at which a receiver slows reliable senders and loses best-effort messages
 * @param fullBytes the backlog at which senders stop even for a receiver that waiting has not helped
 * @param stallNs how long senders wait for a slow receiver that consumes nothing, before its queue may grow
 * @param patienceNs how long they wait for a full receiver that consumes nothing, before their sends throw
 */
public record FlowLimits(long windowBytes, long slowBytes, long fullBytes, long stallNs, long patienceNs) {
    public static final FlowLimits DEFAULT = new FlowLimits(2 << 20, 8 << 20, 64 << 20, 250_000_000L, 10_000_000_000L);

    public BacklogLimits toWire() {
        return BacklogLimits.newBuilder()
                .setSlowBytes(slowBytes)
                .setFullBytes(fullBytes)
                .setStallNs(stallNs)
                .setPatienceNs(patienceNs)
                .build();
    }
}
