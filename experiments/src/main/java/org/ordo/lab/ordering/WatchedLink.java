package org.ordo.lab.ordering;

import java.io.IOException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.ordo.net.link.Dialer;
import org.ordo.net.link.Link;
import org.ordo.net.link.Mesh;
import org.ordo.net.link.MeshOptions;
import org.ordo.net.link.Receiver;
import org.ordo.net.link.Urgency;

/** A link that tells of every arrival, so that its federate evokes at that instant with no thread of its own. */
record WatchedLink(Link link, Runnable onArrival) implements Link {
    static Dialer dialer(Dialer dialer, Runnable onArrival) {
        return receiver -> new WatchedLink(dialer.dial(new Watcher(receiver, onArrival)), onArrival);
    }

    private record Watcher(Receiver receiver, Runnable onArrival) implements Receiver {
        @Override
        public void onFrame(byte[] frame) {
            receiver.onFrame(frame);
            onArrival.run();
        }

        @Override
        public void onLossyFrame(byte[] frame) {
            receiver.onLossyFrame(frame);
            onArrival.run();
        }

        @Override
        public void onClosed(String cause) {
            receiver.onClosed(cause);
            onArrival.run();
        }
    }

    @Override
    public Mesh openMesh(MeshOptions options, Consumer<byte[]> receiver) throws IOException {
        return link.openMesh(options, receiver.andThen(packet -> onArrival.run()));
    }

    @Override
    public void signal() {
        link.signal();
        onArrival.run();
    }

    @Override
    public void send(byte[] frame, Urgency urgency) {
        link.send(frame, urgency);
    }

    @Override
    public boolean await(BooleanSupplier condition, long timeoutNs) {
        return link.await(condition, timeoutNs);
    }

    @Override
    public long nowNs() {
        return link.nowNs();
    }

    @Override
    public void identify(String federateName) {
        link.identify(federateName);
    }

    @Override
    public void close() {
        link.close();
    }
}
