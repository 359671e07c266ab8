package org.ordo.net.guard;

import com.google.protobuf.ByteString;
import org.jspecify.annotations.Nullable;
import org.ordo.net.tls.Seal;
import org.ordo.net.tls.ServerTls;
import org.ordo.net.wire.Topology;

/**
 * What protects an executive. The executive and its listener are given the same.
 *
 * @param gatekeeper null to admit everybody
 * @param tls null for plain TCP
 */
public record Guards(
        Limits limits,
        @Nullable Gatekeeper gatekeeper,
        @Nullable ServerTls tls) {
    public static final Guards DEFAULT = new Guards(Limits.DEFAULT, null, null);

    /** Tells whether a client has to show credentials or a certificate. */
    public boolean asksWhoComes() {
        return gatekeeper != null || (tls != null && tls.demandsCertificates());
    }

    /**
     * Gives a new federation's direct path a key, if the executive's links are encrypted. A multicast always gets one,
     * since any host can listen to a group and would so learn how to pass for a member.
     */
    public Topology secure(Topology wanted) {
        boolean sealed = wanted.getDirect()
                && (tls != null || !wanted.getMulticastGroup().isEmpty());
        return wanted.toBuilder()
                .setKey(sealed ? Seal.newKey() : ByteString.EMPTY)
                .build();
    }
}
