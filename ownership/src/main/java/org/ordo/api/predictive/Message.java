package org.ordo.api.predictive;

import java.util.List;
import org.ordo.ownership.Tag;

/** What the libraries of a federation tell each other, in tags and in interactions. Times are on the sender's clock. */
sealed interface Message {
    /** One version of a need. As an interaction, it revises or withdraws the versions before it. */
    record Forecast(NeedId need, int version, long needNs, boolean withdrawn) implements Message {}

    /**
     * The tag of an acquisition.
     *
     * @param queued whether the custodian is to wait for the last safe moment
     */
    record Request(Forecast forecast, boolean queued, long sentNs) implements Message {}

    /** The tag of a divestiture, which only the federate of the chosen request answers. */
    record Award(Request winner) implements Message {}

    /**
     * A federate's periodic sign of life, which also answers everyone else's last one.
     *
     * @param serviceNs how long an RTI service usually takes it
     */
    record Echo(long federate, long sentNs, long serviceNs, List<Heard> heard) implements Message {}

    /**
     * Says that the custodian of an instance puts requests off: a denial that follows is no refusal.
     *
     * @param object the instance's encoded handle
     * @param outbid the needs that have to wait for the custodian's own
     */
    record Contest(Tag object, List<NeedId> outbid) implements Message {}

    record NeedId(long federate, long serial) {}

    /** A federate's last echo: when it was sent, on that federate's clock, and when it arrived. */
    record Heard(long federate, long sentNs, long arrivedNs) {}
}
