package org.ordo.net.resume;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ordo.net.link.Hub;
import org.ordo.net.link.Lane;
import org.ordo.net.link.Peer;
import org.ordo.net.link.Receiver;
import org.ordo.net.link.Urgency;

/**
 * Shows a hub one peer for each federate, however many connections that federate needs. A connection's first frame
 * tells whether it begins a link, resumes one, or knows nothing of this layer and is passed through.
 */
public final class ResumingHub implements Hub {
    private static final String UNKNOWN = "the executive no longer knows this federate:"
            + " it has taken the federate for lost, or has been restarted";

    private final Hub hub;
    private final Patience patience;
    private final long mostKeptBytes;
    private final Map<Token, ResumingPeer> peers = new ConcurrentHashMap<>();
    private volatile @Nullable String stopCause;

    /** Takes a connection's first frame, and passes the others on. */
    private final class Door implements Receiver {
        private final Peer connection;
        private final Supplier<Lane> lanes;
        private @Nullable Receiver inside;
        private boolean knocked;

        Door(Peer connection, Supplier<Lane> lanes) {
            this.connection = connection;
            this.lanes = lanes;
        }

        @Override
        public void onFrame(byte[] frame) {
            if (inside != null) {
                inside.onFrame(frame);
            } else if (!knocked) {
                knocked = true;
                open(frame);
            }
        }

        @Override
        public void onProgress() {
            if (inside != null) {
                inside.onProgress();
            }
        }

        @Override
        public void onRefused(String cause) {
            if (inside != null) {
                inside.onRefused(cause);
            }
        }

        @Override
        public void onClosed(String cause) {
            if (inside != null) {
                inside.onClosed(cause);
            }
        }

        private void open(byte[] first) {
            if (!Word.is(first)) {
                inside = hub.accept(connection, lanes);
                inside.onFrame(first);
                return;
            }
            Word word = Word.of(first);
            switch (word) {
                case HELLO -> begin(new ProcessMark(Word.number(first, 0), Word.number(first, 1)));
                case RESUME -> resume(first);
                default -> throw word.outOfPlace();
            }
        }

        private void begin(ProcessMark federate) {
            Token token = new Token(Machine.unguessable(), Machine.unguessable());
            ProcessMark self = federate.equals(ProcessMark.NONE) ? federate : Machine.THIS.process();
            ResumingPeer peer = new ResumingPeer(ResumingHub.this, token, connection, Machine.deathOf(federate));
            peers.put(token, peer);
            connection.send(
                    Word.WELCOME.with(
                            token.high(),
                            token.low(),
                            patience.windowNs(),
                            patience.silenceNs(),
                            self.pid(),
                            self.startMs()),
                    Urgency.NOW);
            inside = peer.inlet();
            peer.open(() -> hub.accept(peer, lanes));
        }

        private void resume(byte[] request) {
            ResumingPeer peer = peers.get(Token.of(request));
            Lane home = peer == null ? null : peer.home().lane();
            if (peer == null) {
                String stopped = stopCause;
                dismiss(connection, stopped == null ? UNKNOWN : stopped);
            } else if (home == null) {
                // It is between two lanes, and the federate will try again.
                connection.close();
            } else {
                connection.moveTo(home, () -> {
                    if (home.equals(peer.home().lane())) {
                        inside = peer.resume(connection, Word.number(request, 2), Word.number(request, 3));
                    } else {
                        connection.close();
                    }
                });
            }
        }
    }

    /** {@code mostKeptBytes} bounds what is kept for one federate that acknowledges nothing; past it, it is lost. */
    public ResumingHub(Hub hub, Patience patience, long mostKeptBytes) {
        this.hub = hub;
        this.patience = patience;
        this.mostKeptBytes = mostKeptBytes;
    }

    @Override
    public Receiver accept(Peer peer, Supplier<Lane> lanes) {
        return new Door(peer, lanes);
    }

    /** From here on no federate is sent anything but the cause, so none sees the others go. */
    @Override
    public void stop(String cause) {
        stopCause = cause;
        peers.values().forEach(peer -> peer.home().execute(() -> peer.close(cause)));
    }

    Patience patience() {
        return patience;
    }

    long mostKeptBytes() {
        return mostKeptBytes;
    }

    boolean isStopping() {
        return stopCause != null;
    }

    void forget(Token token) {
        peers.remove(token);
    }

    static void dismiss(Peer connection, String cause) {
        connection.send(Word.bye(cause), Urgency.NOW);
        connection.close();
    }
}
