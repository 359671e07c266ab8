package org.ordo.exec.state;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ordo.fom.ObjectModel;

/**
 * How something is subscribed.
 *
 * @param updateRate the name of the greatest update rate that is wanted; empty for no limit
 */
public record Terms(boolean active, String updateRate) {
    public static final Terms PLAIN = new Terms(true, "");

    /** Gives the terms that satisfy both subscriptions. */
    public Terms or(@Nullable Terms other, ObjectModel model) {
        if (other == null || equals(other)) {
            return this;
        }
        boolean faster = rateHz(model) == 0 || (other.rateHz(model) != 0 && rateHz(model) >= other.rateHz(model));
        return new Terms(active || other.active, faster ? updateRate : other.updateRate);
    }

    /** Gives the rate; 0 for no limit. */
    public double rateHz(ObjectModel model) {
        return updateRate.isEmpty() ? 0 : Objects.requireNonNullElse(model.updateRateHz(updateRate), 0.0);
    }
}
