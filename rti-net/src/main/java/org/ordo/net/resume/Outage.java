package org.ordo.net.resume;

import java.io.IOException;

/** Dials again and again for a link whose connection has broken, until it has resumed or the time is up. */
final class Outage {
    /** A dial may hang on a path that has since healed, so some overlap. */
    private static final int DIALS_IN_A_WINDOW = 5;

    /** The link that is to be mended. The outage calls it without holding a lock. */
    interface Owner {
        /** Whether this outage is still the link's present one. */
        boolean suffers(Outage outage);

        /** Whether a new connection waits for the executive's answer. */
        boolean isResuming();

        /** Opens a connection, and asks to resume over it unless another came first. */
        void redial(Outage outage) throws IOException;

        void dropAttempt(Outage outage);

        void giveUp(Outage outage, String cause);
    }

    private final Owner owner;
    private final Surroundings surroundings;
    private final Terms terms;
    private final String cause;
    private final long limitNs;
    /** The sum of the steps, so that a pause of this process does not use the time up. */
    private long waitedNs;

    private long dialledNs;
    private long unansweredNs;
    private int dials;
    private volatile String refusal = "";

    Outage(Owner owner, Surroundings surroundings, Terms terms, String cause, long limitNs) {
        this.owner = owner;
        this.surroundings = surroundings;
        this.terms = terms;
        this.cause = cause;
        this.limitNs = limitNs;
    }

    String cause() {
        return cause;
    }

    void step() {
        if (!owner.suffers(this)) {
            return;
        }
        if (terms.executiveDied().getAsBoolean()) {
            owner.giveUp(this, cause + ": its process has ended");
        } else if (waitedNs >= limitNs) {
            owner.giveUp(this, cause + ", and it did not resume within " + Patience.seconds(limitNs) + refusal);
        } else {
            long stepNs = Math.min(terms.patience().stepNs(waitedNs), limitNs - waitedNs);
            attempt(stepNs);
            waitedNs += stepNs;
            surroundings.schedule(stepNs, this::step);
        }
    }

    private void attempt(long stepNs) {
        long windowNs = terms.patience().windowNs();
        unansweredNs = owner.isResuming() ? unansweredNs + stepNs : 0;
        if (unansweredNs > windowNs) {
            owner.dropAttempt(this);
        } else if (unansweredNs == 0 && mayDial(Math.max(windowNs / DIALS_IN_A_WINDOW, waitedNs / DIALS_IN_A_WINDOW))) {
            surroundings.offload(this::dial);
        }
    }

    private synchronized boolean mayDial(long gapNs) {
        if (dials > 0 && waitedNs - dialledNs < gapNs) {
            return false;
        }
        dials++;
        dialledNs = waitedNs;
        return true;
    }

    private void dial() {
        try {
            owner.redial(this);
        } catch (IOException failure) {
            refusal = " (" + failure.getMessage() + ")";
        } finally {
            synchronized (this) {
                dials--;
            }
        }
    }
}
