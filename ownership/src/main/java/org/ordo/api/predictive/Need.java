package org.ordo.api.predictive;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.ObjectInstanceHandle;

/**
 * A federate's expectation that it will need some attributes of one instance. Once it has them it keeps them until it
 * withdraws the need, so withdraw every need: after its use, or when it will not come about.
 */
public final class Need {
    private final Engine engine;
    private final Want want;

    Need(Engine engine, Want want) {
        this.engine = engine;
        this.want = want;
    }

    public ObjectInstanceHandle object() {
        return want.object;
    }

    public AttributeHandleSet attributes() {
        return want.attributes.clone();
    }

    /** Whether the federate has been told that it has the attributes, and still holds them for this need. */
    public boolean isAcquired() {
        synchronized (engine) {
            return want.announced && !want.ended;
        }
    }

    /**
     * Sets another time, in place of a predictor's too. A time in the past means now.
     *
     * @return false if that changed nothing, because the path is locked or the need has ended
     */
    public boolean revise(long timeNs) {
        return engine.revise(want, timeNs);
    }

    /** Ends the need, and lets others have the attributes. No callback about it follows. */
    public void withdraw() {
        engine.withdraw(want);
    }
}
