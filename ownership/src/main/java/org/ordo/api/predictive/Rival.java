package org.ordo.api.predictive;

/** Another federate's request, as the custodian has queued it. */
final class Rival {
    final long arrivedNs;
    Message.Request request;
    /** Whether the RTI still holds the acquisition, as far as the custodian knows. */
    boolean standing;

    boolean toldOutbid;

    Rival(Message.Request request, long arrivedNs, boolean standing) {
        this.request = request;
        this.arrivedNs = arrivedNs;
        this.standing = standing;
    }

    long federate() {
        return request.forecast().need().federate();
    }

    void revise(Message.Forecast later) {
        Message.Forecast known = request.forecast();
        if (later.need().equals(known.need()) && later.version() > known.version()) {
            request = new Message.Request(later, request.queued(), request.sentNs());
        }
    }
}
