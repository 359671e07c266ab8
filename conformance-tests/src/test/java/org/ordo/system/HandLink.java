package org.ordo.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.ordo.net.link.Dialer;
import org.ordo.net.link.Link;
import org.ordo.net.link.Receiver;
import org.ordo.net.link.Urgency;
import org.ordo.net.wire.FrameKind;
import org.ordo.net.wire.Frames;
import org.ordo.net.wire.JoinFederation;
import org.ordo.net.wire.Reply;
import org.ordo.net.wire.Request;

/** A link to an executive without an LRC, so that nothing is checked before it is sent. */
final class HandLink implements Receiver {
    private final Link link;
    private final Queue<Reply> replies = new ConcurrentLinkedQueue<>();
    private volatile boolean closed;
    int federate;

    HandLink(Dialer dialer) throws IOException {
        link = dialer.dial(this);
    }

    static Request.Builder joining(String name) {
        return Request.newBuilder()
                .setJoin(JoinFederation.newBuilder()
                        .setFederation("sea")
                        .setFederateName(name)
                        .addTimeTypes("HLAinteger64Time"));
    }

    HandLink join(String name) {
        federate = ask(joining(name)).getAdmission().getFederate();
        assertThat(federate).isPositive();
        return this;
    }

    Reply ask(Request.Builder request) {
        post(request);
        link.await(() -> !replies.isEmpty() || closed, Sailor.PATIENCE.toNanos());
        assertThat(replies).as("the answer to " + request.getServiceCase()).isNotEmpty();
        return replies.remove();
    }

    void post(Request.Builder request) {
        send(Frames.control(FrameKind.REQUEST, request.build()));
    }

    void send(byte[] frame) {
        link.send(frame, Urgency.NOW);
    }

    boolean isThrownOut() {
        return link.await(() -> closed, Sailor.PATIENCE.toNanos());
    }

    void close() {
        link.close();
    }

    @Override
    public void onFrame(byte[] frame) {
        if (FrameKind.of(frame) == FrameKind.REPLY) {
            replies.add(Frames.parse(Reply.parser(), frame));
        }
    }

    @Override
    public void onClosed(String cause) {
        closed = true;
    }
}
