package org.ordo.lrc.core;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ordo.fom.Switch;
import org.ordo.lrc.direct.Exchange;
import org.ordo.net.wire.Admission;
import org.ordo.net.wire.Callback;
import org.ordo.net.wire.Fault;
import org.ordo.net.wire.LrcState;
import org.ordo.net.wire.MalformedFrameException;
import org.ordo.net.wire.MomRequest;
import org.ordo.net.wire.Nothing;
import org.ordo.net.wire.Notice;
import org.ordo.net.wire.Request;
import org.ordo.net.wire.Restoration;
import org.ordo.net.wire.Retraction;
import org.ordo.net.wire.SwitchSetting;
import org.ordo.time.TimeDomain;

/** A joined federate: its state as it has seen it, group by group. A restore replaces it whole. */
public final class Federate {
    private final Uplink uplink;
    private final int handle;
    private final boolean hla4;
    private final Set<Switch> switches = EnumSet.noneOf(Switch.class);
    private final Model model;
    private final Timing timing;
    private final KnownObjects objects;
    private final Declarations declarations;
    private final Directed directed;
    private final Defaults defaults;
    private final Regions regions;
    private final Ownership ownership;
    private final Handlings handlings;
    private final Sender sender;
    private final Deployment deployment;
    private final Orders orders;
    private final Categories categories;
    private final Paths paths;
    private final Reception reception;
    private final EventRetractions retractions = new EventRetractions();
    private final Checkpoint checkpoint;
    private final Reporter reporter;
    private boolean reliabilityDemanded;

    Federate(Uplink uplink, Admission admission, TimeDomain domain, Deployment deployment) {
        this.uplink = uplink;
        this.deployment = deployment;
        reliabilityDemanded = admission.getReliabilityDemanded();
        handle = admission.getFederate();

        hla4 = admission.getHla4();
        admission.getEnabledSwitchesList().forEach(name -> switches.add(Switch.valueOf(name)));
        model = new Model(uplink, admission.getModel());
        timing = new Timing(uplink, domain);
        defaults = new Defaults(uplink, model);
        objects = new KnownObjects(uplink, model, defaults);
        declarations = new Declarations(uplink, model, objects);
        directed = new Directed(uplink, model, declarations);
        regions = new Regions(uplink, model);
        ownership = new Ownership(objects);
        handlings = new Handlings(uplink, model, objects, declarations);
        orders = new Orders(this);
        categories = new Categories(this, deployment.categories());
        paths = new Paths(this);
        sender = new Sender(this);
        reception = new Reception(this);
        checkpoint = new Checkpoint(uplink, this::snapshot);
        reporter = new Reporter(uplink, admission.getFederateName(), deployment.remote());
        reporter.follow(switches);
    }

    public int handle() {
        return handle;
    }

    public Uplink uplink() {
        return uplink;
    }

    public Model model() {
        return model;
    }

    public Timing timing() {
        return timing;
    }

    public KnownObjects objects() {
        return objects;
    }

    public Declarations declarations() {
        return declarations;
    }

    public Directed directed() {
        return directed;
    }

    public Defaults defaults() {
        return defaults;
    }

    public Regions regions() {
        return regions;
    }

    public Ownership ownership() {
        return ownership;
    }

    public Handlings handlings() {
        return handlings;
    }

    public Sender sender() {
        return sender;
    }

    public Checkpoint checkpoint() {
        return checkpoint;
    }

    public Categories categories() {
        return categories;
    }

    public long droppedMessages() {
        return uplink.dropped() + orders.dropped();
    }

    public boolean isEnabled(Switch which) {
        return switches.contains(which);
    }

    /** Sets a switch, or throws the given fault when it is set so already. */
    public void setSwitch(Switch which, boolean enabled, Fault unchanged) {
        if (isEnabled(which) == enabled) {
            throw unchanged.because("The switch is " + (enabled ? "on" : "off") + " already.");
        }
        setSwitch(which, enabled);
    }

    /** The executive tells the LRC of the change as it does of a manager's, so that the later of the two holds. */
    public void setSwitch(Switch which, boolean enabled) {
        uplink.call(Request.newBuilder()
                .setSetSwitch(SwitchSetting.newBuilder().setName(which.name()).setEnabled(enabled)));
        keepSwitch(which, enabled);
        uplink.readNotices();
    }

    /** Asks the executive for one of the federate's switches, or of the federation's. */
    public boolean querySwitch(Switch which) {
        return uplink.call(Request.newBuilder().setGetSwitch(which.name())).getEnabled();
    }

    boolean isHla4() {
        return hla4;
    }

    Reporter reporter() {
        return reporter;
    }

    Deployment deployment() {
        return deployment;
    }

    Orders orders() {
        return orders;
    }

    Paths paths() {
        return paths;
    }

    Reception reception() {
        return reception;
    }

    EventRetractions retractions() {
        return retractions;
    }

    /** Whether a subscriber wants reliably what may be sent best effort, so that nothing may be lost on the way up. */
    boolean isReliabilityDemanded() {
        return reliabilityDemanded;
    }

    void apply(Notice notice) {
        switch (notice.getNewsCase()) {
            case MODEL -> model.replace(notice.getModel());
            case OVERSIGHT -> {
                notice.getOversight()
                        .getSwitchesMap()
                        .forEach((name, enabled) -> keepSwitch(Switch.valueOf(name), enabled));
                reporter.follow(switches);
                uplink.setQueueWatched(notice.getOversight().getQueueWatched());
            }
            case RELIABILITY_DEMANDED -> reliabilityDemanded = notice.getReliabilityDemanded();
            case EVENT_RETRACTED -> retractions.suppress(notice.getEventRetracted());
            case WALL_CLOCK -> uplink.clocks().hear(notice.getWallClock());
            case TUNING -> uplink.clocks().hear(notice.getTuning());
            case WARNING -> Uplink.warn(notice.getWarning());
            default -> throw new MalformedFrameException("an LRC takes no notice of kind " + notice.getNewsCase());
        }
    }

    void granted(byte[] time) {
        timing.granted(time);
        objects.expireDeletions(timing.clock().floor().time());
    }

    /** Applies a callback, and gives it as the federate is to see it; null when events have overtaken it. */
    @Nullable
    Callback accept(Callback callback) {
        paths.heard(callback);
        if (callback.hasEventRetracted()) {
            Retraction event = callback.getEventRetracted();
            return retractions.retract(event)
                    ? Callback.newBuilder().setRetraction(event).build()
                    : null;
        }
        if (callback.hasReassigned()) {
            new Commands(this).reassigned(callback.getReassigned());
            return null;
        }
        if (callback.hasFlushGranted()) {
            granted(callback.getFlushGranted().getTime().toByteArray());
        }
        timing.accept(callback);
        checkpoint.accept(callback);
        handlings.accept(callback);
        return CallbackFilter.apply(this, callback);
    }

    Federate restoredAs(Restoration restoration) {
        uplink.discardHeldFrames();
        orders.abandon();
        Federate restored = new Federate(uplink, restoration.getAdmission(), timing.domain(), deployment);
        LrcState saved = restoration.getState();
        restored.timing.restore(saved);
        restored.objects.restore(saved, timing.domain());
        restored.declarations.restore(saved);
        restored.directed.restore(saved);
        restored.defaults.restore(saved);
        restored.regions.restore(saved);
        restored.sender.restore(saved);
        restored.categories.restore(saved);
        restored.retractions.restore(saved);
        restored.orders.restore(saved);
        restored.reception.noteHolding();
        // What managers have set since the restore has overtaken it, and has gone to the former state.
        uplink.tellMom(MomRequest.newBuilder().setResendOversight(Nothing.getDefaultInstance()));
        return restored;
    }

    private void keepSwitch(Switch which, boolean enabled) {
        if (enabled) {
            switches.add(which);
        } else {
            switches.remove(which);
        }
    }

    private LrcState snapshot() {
        LrcState.Builder saved = LrcState.newBuilder();
        timing.save(saved);
        objects.save(saved);
        declarations.save(saved);
        directed.save(saved);
        defaults.save(saved);
        regions.save(saved);
        sender.save(saved);
        categories.save(saved);
        retractions.save(saved);
        orders.save(saved);
        Optional.ofNullable(uplink.exchange()).map(Exchange::save).ifPresent(saved::setChannels);
        return saved.build();
    }
}
