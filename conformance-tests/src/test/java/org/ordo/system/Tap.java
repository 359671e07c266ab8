package org.ordo.system;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.ordo.net.link.Dialer;
import org.ordo.net.link.Link;
import org.ordo.net.link.Receiver;
import org.ordo.net.link.Urgency;
import org.ordo.net.wire.FrameKind;
import org.ordo.net.wire.Frames;
import org.ordo.net.wire.Notice;
import org.ordo.net.wire.Reply;

/** Sits on a federate's link, to read the executive's warnings, cut the link, or put in a frame. */
final class Tap implements Dialer {
    final List<String> warnings = new CopyOnWriteArrayList<>();

    private final Dialer dialer;
    private volatile Link link;
    private volatile Receiver lrc;
    private volatile byte[] falseReply;

    Tap(Dialer dialer) {
        this.dialer = dialer;
    }

    @Override
    public Link dial(Receiver receiver) throws IOException {
        lrc = receiver;
        link = dialer.dial(new Receiver() {
            @Override
            public void onFrame(byte[] frame) {
                noteWarnings(frame);
                receiver.onFrame(falseReply != null && FrameKind.of(frame) == FrameKind.REPLY ? falseReply : frame);
            }

            @Override
            public void onLossyFrame(byte[] frame) {
                receiver.onLossyFrame(frame);
            }

            @Override
            public void onClosed(String cause) {
                receiver.onClosed(cause);
            }
        });
        return link;
    }

    void toExecutive(byte[] frame) {
        link.send(frame, Urgency.NOW);
    }

    void toFederate(byte[] frame) {
        lrc.onFrame(frame);
        link.signal();
    }

    void replyWith(byte[] frame) {
        falseReply = frame;
    }

    void cut() {
        link.close();
    }

    private void noteWarnings(byte[] frame) {
        FrameKind kind = FrameKind.of(frame);
        if (kind == FrameKind.REPLY) {
            warnings.addAll(Frames.parse(Reply.parser(), frame).getWarningsList());
        } else if (kind == FrameKind.NOTICE
                && Frames.parse(Notice.parser(), frame).hasWarning()) {
            warnings.add(Frames.parse(Notice.parser(), frame).getWarning());
        }
    }
}
