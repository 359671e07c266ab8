package org.ordo.fom;

import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The switch settings with which a federation and its federates start. */
public final class Switches {
    static final String RESIGN_TAG = "automaticResignAction";
    static final String DEFAULT_RESIGN_ACTION = "CancelThenDeleteThenDivest";
    static final List<String> RESIGN_ACTIONS = List.of(
            "UnconditionallyDivestAttributes",
            "DeleteObjects",
            "CancelPendingOwnershipAcquisitions",
            "DeleteObjectsThenDivest",
            DEFAULT_RESIGN_ACTION,
            "NoAction");

    private final Set<Switch> enabled = EnumSet.noneOf(Switch.class);
    private final String resignAction;

    /** The action is spelled as in a module. */
    Switches(Collection<Switch> enabled, String resignAction) {
        this.enabled.addAll(enabled);
        this.resignAction = resignAction;
    }

    /** A switch that no module sets is disabled. */
    public boolean isEnabled(Switch which) {
        return enabled.contains(which);
    }

    /** Returns the name of a constant of the Java API's ResignAction. */
    public String automaticResignAction() {
        StringBuilder constant = new StringBuilder();
        for (int i = 0; i < resignAction.length(); i++) {
            char c = resignAction.charAt(i);
            constant.append(i > 0 && Character.isUpperCase(c) ? "_" : "").append(Character.toUpperCase(c));
        }
        return constant.toString();
    }

    String resignActionInModule() {
        return resignAction;
    }

    @Override
    public String toString() {
        return enabled + " " + automaticResignAction();
    }
}
