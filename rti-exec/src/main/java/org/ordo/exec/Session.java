package org.ordo.exec;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ordo.exec.state.ServiceGroup;
import org.ordo.net.link.Lane;
import org.ordo.net.link.Peer;
import org.ordo.net.link.Receiver;
import org.ordo.net.link.Urgency;
import org.ordo.net.wire.Fault;
import org.ordo.net.wire.FrameKind;
import org.ordo.net.wire.Frames;
import org.ordo.net.wire.JoinFederation;
import org.ordo.net.wire.Refusal;
import org.ordo.net.wire.Reply;
import org.ordo.net.wire.Request;

/** One connected LRC. It serves what needs no membership itself, and passes the rest to the federation. */
final class Session implements Receiver {
    private final Directory directory;
    private final Peer peer;
    private final Supplier<Lane> lanes;
    private @Nullable Seat seat;

    Session(Directory directory, Peer peer, Supplier<Lane> lanes) {
        this.directory = directory;
        this.peer = peer;
        this.lanes = lanes;
    }

    @Override
    public void onFrame(byte[] frame) {
        Federation joined = seat != null && seat.isTaken() ? seat.federation() : null;
        try {
            take(frame);
        } catch (RuntimeException | Error failure) {
            if (joined != null && !Bulkhead.blamesSender(failure)) {
                joined.bulkhead().breach(failure);
            }
            throw failure;
        }
    }

    @Override
    public void onClosed(String cause) {
        Seat lost = seat;
        if (lost != null && lost.isTaken()) {
            lost.federation().bulkhead().run(() -> lost.federation().lose(lost, cause));
        }
    }

    private void take(byte[] frame) {
        FrameKind kind = FrameKind.of(frame);
        if (kind == FrameKind.REQUEST || kind == FrameKind.REMARK) {
            onRequest(Frames.parse(Request.parser(), frame), kind == FrameKind.REQUEST);
        } else if (seat != null && seat.isTaken()) {
            seat.federation().onFrame(seat, kind, frame);
        }
    }

    private void onRequest(Request request, boolean wantsReply) {
        if (seat != null && seat.isTaken()) {
            Runnable serving = () -> answer(request, wantsReply);
            seat.federation().whenReadyFor(seat, request, serving, () -> outOfTurn(serving));
        } else {
            answer(request, wantsReply);
        }
    }

    /** Serves from a task of the federation, which a bad request must not end. */
    private void outOfTurn(Runnable serving) {
        try {
            serving.run();
        } catch (RuntimeException failure) {
            if (!Bulkhead.blamesSender(failure)) {
                throw failure;
            }
            peer.close("the executive refused a request: " + failure.getMessage());
        }
    }

    private void answer(Request request, boolean wantsReply) {
        Seat joined = seat != null && seat.isTaken() ? seat : null;
        Reply reply;
        try {
            reply = serve(request, wantsReply);
        } catch (Refusal refusal) {
            reply = refusal.toReply();
        }
        Reply answer = reply;
        Runnable respond = () -> {
            if (wantsReply && answer != null) {
                send(answer);
            }
        };

        if (joined != null) {
            joined.federation().answer(joined, respond);
        } else {
            respond.run();
        }
    }

    /** Gives the reply, or null when it follows from another lane. */
    private @Nullable Reply serve(Request request, boolean wantsReply) {
        switch (request.getServiceCase()) {
            case CREATE -> {
                return directory.create(request.getCreate(), lanes);
            }
            case DESTROY -> {
                directory.destroy(request.getDestroy());
                return ServiceGroup.DONE;
            }
            case LIST -> {
                return Reply.newBuilder().setFederations(directory.list()).build();
            }
            case LIST_MEMBERS -> {
                return directory.listMembers(request.getListMembers());
            }
            case JOIN -> {
                join(request.getJoin());
                return null;
            }
            default -> {
                if (seat == null || !seat.isTaken()) {
                    throw Fault.FEDERATE_NOT_EXECUTION_MEMBER.because("This federate is not joined to a federation.");
                }
                return seat.federation().serve(seat, request, wantsReply);
            }
        }
    }

    private void join(JoinFederation request) {
        if (seat != null && seat.isTaken()) {
            throw Fault.FEDERATE_ALREADY_EXECUTION_MEMBER.because("This federate is joined already; resign first.");
        }
        Federation federation = directory.enter(request.getFederation());
        Seat wanted = new Seat(federation);
        seat = wanted;
        peer.moveTo(federation.lane(), () -> {
            try {
                send(federation.join(wanted, peer, request));
            } catch (Refusal refusal) {
                send(refusal.toReply());
            } catch (RuntimeException | Error failure) {
                // A join changes nothing until it has taken its seat.
                if (wanted.isTaken()) {
                    federation.bulkhead().breach(failure);
                }
                throw failure;
            }
        });
    }

    private void send(Reply reply) {
        peer.send(Frames.control(FrameKind.REPLY, reply), Urgency.NOW);
    }
}
