package org.ordo.exec.state;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.ordo.exec.flow.Outbox;
import org.ordo.fom.Switch;
import org.ordo.net.wire.Callback;
import org.ordo.net.wire.ResignDirective;

/** A joined federate. */
public final class Member {
    /** The handle that stands for the RTI as an owner or a sender. */
    public static final int RTI = -1;

    private final int handle;
    private final String name;
    private final String type;
    private final Outbox outbox;
    private final Declarations declarations = new Declarations();
    private final Ledger ledger = new Ledger();
    private final Set<Switch> switches = EnumSet.noneOf(Switch.class);
    private ResignDirective automaticResign = ResignDirective.CANCEL_THEN_DELETE_THEN_DIVEST;

    public Member(int handle, String name, String type, Outbox outbox) {
        this.handle = handle;
        this.name = name;
        this.type = type;
        this.outbox = outbox;
    }

    public int handle() {
        return handle;
    }

    public String name() {
        return name;
    }

    public String type() {
        return type;
    }

    public Outbox outbox() {
        return outbox;
    }

    public Declarations declarations() {
        return declarations;
    }

    public Ledger ledger() {
        return ledger;
    }

    public boolean isEnabled(Switch which) {
        return switches.contains(which);
    }

    public void setSwitch(Switch which, boolean enabled) {
        if (enabled) {
            switches.add(which);
        } else {
            switches.remove(which);
        }
    }

    public List<String> enabledSwitches() {
        return switches.stream().map(Switch::name).toList();
    }

    public ResignDirective automaticResign() {
        return automaticResign;
    }

    public void setAutomaticResign(ResignDirective directive) {
        automaticResign = directive;
    }

    public void post(Callback.Builder callback) {
        outbox.post(callback);
    }
}
