package org.ordo.lrc.core;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ordo.lrc.clock.Clocks;
import org.ordo.lrc.settings.Settings;
import org.ordo.net.link.Link;
import org.ordo.net.wire.Admission;
import org.ordo.net.wire.Callback;
import org.ordo.net.wire.CreateFederation;
import org.ordo.net.wire.Credential;
import org.ordo.net.wire.Fault;
import org.ordo.net.wire.FrameKind;
import org.ordo.net.wire.Frames;
import org.ordo.net.wire.JoinFederation;
import org.ordo.net.wire.Nothing;
import org.ordo.net.wire.Notice;
import org.ordo.net.wire.Refusal;
import org.ordo.net.wire.Reply;
import org.ordo.net.wire.Request;
import org.ordo.net.wire.ResignDirective;
import org.ordo.time.TimeDomain;

/** One connection to an executive: the services that need no membership, and the membership when there is one. */
public final class Connection {
    private final Link link;
    private final Inbox inbox;
    private final Uplink uplink;
    private final Settings settings;
    private final boolean remote;
    private volatile @Nullable Federate federate;
    private String whyNoMember = "This federate has not joined a federation.";
    private volatile boolean ended;

    Connection(Link link, Inbox inbox, Settings settings, boolean remote) {
        this.settings = settings;
        this.remote = remote;
        this.link = link;
        this.inbox = inbox;
        uplink = new Uplink(link, inbox, this::federateIfJoined);
        uplink.open(Long.MAX_VALUE / 2);
    }

    /** Shows the credentials and learns the limits, or else ends the connection and throws. */
    void greet(Credential credential) {
        try {
            uplink.setLimits(
                    uplink.call(Request.newBuilder().setGreet(credential)).getInputLimitsMap());
        } catch (Refusal refusal) {
            end();
            throw refusal.fault() == Fault.NOT_CONNECTED
                    ? Fault.CONNECTION_FAILED.because(refusal.getMessage())
                    : refusal;
        }
    }

    public void create(CreateFederation request) {
        uplink.call(Request.newBuilder()
                .setCreate(request.toBuilder()
                        .addAllModules(OrderCatalog.plugInModules())
                        .setTopology(Deployment.topology(settings, link.newSecret()))));
    }

    public void destroy(String federation) {
        uplink.call(Request.newBuilder().setDestroy(federation));
    }

    public void listFederations() {
        Reply reply = uplink.call(Request.newBuilder().setList(Nothing.getDefaultInstance()));
        inbox.addLocal(Callback.newBuilder().setFederations(reply.getFederations()));
        link.signal();
    }

    public void listMembers(String federation) {
        Reply reply = uplink.call(Request.newBuilder().setListMembers(federation));
        Callback.Builder report = Callback.newBuilder();
        inbox.addLocal(
                reply.hasMembers() ? report.setMembers(reply.getMembers()) : report.setNoSuchFederation(federation));
        link.signal();
    }

    /** Joins, with the time types that the federate can use and each one's factory. */
    public Federate join(JoinFederation.Builder request, Map<String, ?> timeTypes) {
        if (federate != null) {
            throw Fault.FEDERATE_ALREADY_EXECUTION_MEMBER.because("This federate is joined already; resign first.");
        }
        // Frames follow the admission closely, so the link hears a name that is known before they come.
        if (!request.getFederateName().isEmpty()) {
            link.identify(request.getFederateName());
        }
        Admission admission = uplink.call(Request.newBuilder()
                        .setJoin(request.addAllTimeTypes(timeTypes.keySet())
                                .setClocks(Clocks.setup(settings))
                                .addAllModules(OrderCatalog.plugInModules())))
                .getAdmission();
        return uplink.applying(() -> enter(request, admission, timeTypes));
    }

    private Federate enter(JoinFederation.Builder request, Admission admission, Map<String, ?> timeTypes) {
        link.identify(admission.getFederateName());
        uplink.open(admission.getWindowBytes());
        uplink.setLimits(admission.getInputLimitsMap());
        String timeType = admission.getTimeType();
        TimeDomain domain = TimeDomain.of(timeType, Objects.requireNonNull(timeTypes.get(timeType)));
        Deployment deployment = new Deployment(settings, admission.getTopology(), admission.getLimits(), remote);
        deployment.open(link, uplink, admission.getFederateName());
        Federate joined = new Federate(uplink, admission, domain, deployment);
        joined.categories().warnOfUnknownClasses();
        federate = joined;
        uplink.clocks().open(settings, domain);
        uplink.traceBy(Tracer.start(settings, request.getFederation(), admission, link, uplink));
        return joined;
    }

    public void resign(ResignDirective directive) {
        Federate resigning = federate;
        uplink.clocks().beforeResigning();
        uplink.call(Request.newBuilder().setResign(directive));
        if (resigning != null) {
            resigning.reporter().resigned(directive);
        }
        leave("This federate has resigned.");
    }

    /** Gives the membership, if there is one, with every notice applied. */
    public @Nullable Federate federateIfJoined() {
        while (inbox.hasNotices()) {
            Notice notice = inbox.pollNotice();
            if (notice != null && notice.hasExpelled()) {
                expelled(notice.getExpelled());
            } else if (notice != null && federate != null) {
                applyOrAbandon(federate, notice);
            }
        }
        return federate;
    }

    public Federate federate() {
        Federate joined = federateIfJoined();
        if (joined == null) {
            throw Fault.FEDERATE_NOT_EXECUTION_MEMBER.because(whyNoMember);
        }
        return joined;
    }

    /** Takes frames until one calls for a callback, and applies them. */
    @Nullable
    Delivery nextDelivery() {
        Delivery delivery = null;
        while (delivery == null && !ended) {
            obeyManagers(true);
            Federate holder = federateIfJoined();
            delivery = holder == null ? null : releasedOrAbandon(holder);
            if (delivery != null) {
                break;
            }
            byte[] frame = holder != null && uplink.clocks().isUsed()
                    ? holder.reception().pollOnSchedule()
                    : inbox.poll();
            // Read after the frame, so that the model is at least as new as the frame is.
            Federate joined = federateIfJoined();
            if (joined != null && (frame == null || !Frames.waitsForAdvance(frame))) {
                joined.timing().sendDeferredRequest();
            }
            if (frame == null) {
                if (joined != null && uplink.clocks().isUsed()) {
                    uplink.clocks().idle(joined.reception().nsUntilScheduled());
                }
                return null;
            }
            if (FrameKind.of(frame) == FrameKind.LOCAL_CALLBACK) {
                delivery = local(Frames.parse(Callback.parser(), frame));
            } else if (joined != null) {
                delivery = acceptOrAbandon(joined, frame);
            }
        }
        return delivery;
    }

    /** Carries out what managers have ordered. No service may be under way. */
    void obeyManagers(boolean inTurn) {
        while (inbox.hasOrders()) {
            Notice order = inbox.pollOrder(inTurn);
            Federate joined = federateIfJoined();
            if (order == null || joined == null) {
                return;
            }
            new Commands(joined).obey(order);
        }
    }

    /** Gives the membership as it was last seen. It needs no lock. */
    @Nullable
    Federate lastSeenFederate() {
        return federate;
    }

    Link link() {
        return link;
    }

    Inbox inbox() {
        return inbox;
    }

    Uplink uplink() {
        return uplink;
    }

    boolean isEnded() {
        return ended;
    }

    void end() {
        ended = true;
        uplink.traceBy(null);
        inbox.directPath().close();
        link.close();
        link.signal();
    }

    private void applyOrAbandon(Federate joined, Notice notice) {
        try {
            joined.apply(notice);
        } catch (RuntimeException failure) {
            uplink.abandon(failure);
        }
    }

    private @Nullable Delivery releasedOrAbandon(Federate joined) {
        try {
            return joined.reception().released();
        } catch (RuntimeException failure) {
            uplink.abandon(failure);
            return null;
        }
    }

    private @Nullable Delivery acceptOrAbandon(Federate joined, byte[] frame) {
        try {
            return accept(joined, frame);
        } catch (RuntimeException failure) {
            uplink.abandon(failure);
            return null;
        }
    }

    private @Nullable Delivery accept(Federate joined, byte[] frame) {
        FrameKind kind = FrameKind.of(frame);
        if (kind != FrameKind.GRANT && kind != FrameKind.CALLBACK) {
            return joined.reception().accept(frame);
        }
        uplink.consumed(frame);
        if (kind == FrameKind.GRANT) {
            byte[] time = Frames.time(frame);
            if (joined.timing().takeSpentGrant()) {
                return null;
            }
            joined.granted(time);
            return sink -> sink.grant(time);
        }
        Callback arrived = Frames.parse(Callback.parser(), frame);
        if (arrived.hasRestored()) {
            federate = joined.restoredAs(arrived.getRestored());
        }
        Callback callback = joined.accept(arrived);
        return callback == null ? null : sink -> sink.control(callback);
    }

    private Delivery local(Callback callback) {
        if (callback.hasConnectionLost()) {
            end();
        }
        return sink -> sink.control(callback);
    }

    private void expelled(String why) {
        if (federate != null && federate.isHla4()) {
            inbox.addLocal(Callback.newBuilder().setResigned(why));
        }
        leave(why);
    }

    private void leave(String why) {
        federate = null;
        whyNoMember = why;
        uplink.close();
    }
}
