package org.ordo.exec;

import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ordo.net.guard.Credentials;
import org.ordo.net.guard.Gatekeeper;
import org.ordo.net.guard.Petition;
import org.ordo.net.guard.Petition.Operation;
import org.ordo.net.link.Lane;
import org.ordo.net.link.Peer;
import org.ordo.net.wire.Credential;
import org.ordo.net.wire.JoinFederation;
import org.ordo.net.wire.Refusal;
import org.ordo.net.wire.Request;

/** What one session has been authorized to do. Without a gatekeeper that is everything. */
final class Clearance {
    private final @Nullable Gatekeeper gatekeeper;
    private final Peer peer;
    private Credential credential = Credentials.NONE;
    private boolean connected;
    private volatile boolean closed;

    Clearance(@Nullable Gatekeeper gatekeeper, Peer peer) {
        this.gatekeeper = gatekeeper;
        this.peer = peer;
        connected = gatekeeper == null;
    }

    boolean isConnected() {
        return connected;
    }

    /** Tells whether the authorizer has to be asked first. */
    boolean isNeededFor(Request request) {
        return gatekeeper != null
                && (!connected
                        || request.hasGreet()
                        || request.hasCreate()
                        || request.hasDestroy()
                        || request.hasJoin());
    }

    /** Asks the authorizer, and gives its refusal or null to a task on the peer's lane, unless the link has closed. */
    void seek(Request request, Lane lane, Consumer<@Nullable Refusal> then) {
        if (connected && !request.hasGreet()) {
            ask(petition(request), lane, then);
            return;
        }
        // An LRC of protocol version 1 does not greet, and so has no credentials.
        credential = request.hasGreet() ? request.getGreet() : Credentials.NONE;
        connected = false;
        ask(new Petition(Operation.CONNECT, credential, ""), lane, refusal -> {
            connected = refusal == null;
            if (connected) {
                peer.admit();
            }
            if (connected && !request.hasGreet() && isNeededFor(request)) {
                seek(request, lane, then);
            } else {
                then.accept(refusal);
            }
        });
    }

    void close() {
        closed = true;
    }

    private Petition petition(Request request) {
        if (request.hasJoin()) {
            JoinFederation join = request.getJoin();
            return new Petition(
                    Operation.JOIN, credential, join.getFederation(), join.getFederateName(), join.getFederateType());
        }
        return request.hasCreate()
                ? new Petition(Operation.CREATE, credential, request.getCreate().getFederation())
                : new Petition(Operation.DESTROY, credential, request.getDestroy());
    }

    private void ask(Petition petition, Lane lane, Consumer<@Nullable Refusal> then) {
        Objects.requireNonNull(gatekeeper).judge(peer.host(), petition, new Gatekeeper.Client() {
            @Override
            public boolean isWaiting() {
                return !closed;
            }

            @Override
            public void hear(@Nullable Refusal refusal) {
                lane.execute(() -> {
                    if (!closed) {
                        then.accept(refusal);
                    }
                });
            }
        });
    }
}
