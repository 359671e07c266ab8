package org.ordo.lrc.core;

import com.google.protobuf.ByteString;
import java.util.List;
import org.ordo.fom.HandleSet;
import org.ordo.net.wire.BidRequest;
import org.ordo.net.wire.BidTimes;
import org.ordo.net.wire.Reply;
import org.ordo.net.wire.Request;

/**
 * The ownership services (clause 7). The federate owns an attribute from the notification until it lets go, which lies
 * within the time that the executive has it as the owner; so no two federates ever believe that they own it.
 */
public final class Ownership {
    private final KnownObjects objects;

    Ownership(KnownObjects objects) {
        this.objects = objects;
    }

    public void divestUnconditionally(long object, HandleSet attributes) {
        divestUnconditionally(object, attributes, ByteString.EMPTY);
    }

    public void divestUnconditionally(long object, HandleSet attributes, ByteString tag) {
        objects.call(Request.newBuilder()
                .setDivestUnconditionally(
                        objects.ownedSubject(object, attributes).setTag(tag)));
        objects.get(object).release(attributes);
    }

    public void negotiateDivestiture(long object, HandleSet attributes, ByteString tag) {
        objects.call(Request.newBuilder()
                .setNegotiateDivestiture(
                        objects.ownedSubject(object, attributes).setTag(tag)));
        KnownObject known = objects.get(object);
        known.divesting = known.divesting.union(attributes);
    }

    public void confirmDivestiture(long object, HandleSet attributes, ByteString tag) {
        objects.call(Request.newBuilder()
                .setConfirmDivestiture(objects.ownedSubject(object, attributes).setTag(tag)));
        objects.get(object).release(attributes);
    }

    public void cancelDivestiture(long object, HandleSet attributes) {
        objects.call(Request.newBuilder().setCancelDivestiture(objects.ownedSubject(object, attributes)));
        KnownObject known = objects.get(object);
        known.divesting = known.divesting.minus(attributes);
    }

    public HandleSet divestIfWanted(long object, HandleSet attributes) {
        return divestIfWanted(object, attributes, ByteString.EMPTY);
    }

    public HandleSet divestIfWanted(long object, HandleSet attributes, ByteString tag) {
        Reply reply = objects.call(Request.newBuilder()
                .setDivestIfWanted(objects.ownedSubject(object, attributes).setTag(tag)));
        HandleSet divested = HandleSet.of(reply.getAttributesList());
        objects.get(object).release(divested);
        return divested;
    }

    public void denyRelease(long object, HandleSet attributes) {
        denyRelease(object, attributes, ByteString.EMPTY);
    }

    public void denyRelease(long object, HandleSet attributes, ByteString tag) {
        objects.call(Request.newBuilder()
                .setDenyRelease(objects.ownedSubject(object, attributes).setTag(tag)));
    }

    public void acquire(long object, HandleSet attributes, ByteString tag) {
        claim(
                object,
                Request.newBuilder()
                        .setAcquire(objects.subject(object, attributes).setTag(tag)));
    }

    public void acquireIfAvailable(long object, HandleSet attributes) {
        acquireIfAvailable(object, attributes, ByteString.EMPTY);
    }

    public void acquireIfAvailable(long object, HandleSet attributes, ByteString tag) {
        claim(
                object,
                Request.newBuilder()
                        .setAcquireIfAvailable(
                                objects.subject(object, attributes).setTag(tag)));
    }

    public void cancelAcquisition(long object, HandleSet attributes) {
        objects.call(Request.newBuilder().setCancelAcquisition(objects.subject(object, attributes)));
    }

    public void query(long object, int attribute) {
        query(object, HandleSet.of(attribute));
    }

    /** Brings one callback for each owner. */
    public void query(long object, HandleSet attributes) {
        objects.call(Request.newBuilder().setQueryOwnership(objects.subject(object, attributes)));
    }

    public boolean isOwned(long object, int attribute) {
        objects.subject(object, HandleSet.of(attribute));
        return objects.get(object).owns(attribute);
    }

    /** Makes a claim that waits for arbitration. */
    public void bid(long object, HandleSet attributes, BidTimes times, ByteString tag) {
        claim(
                object,
                Request.newBuilder()
                        .setBid(BidRequest.newBuilder()
                                .setSubject(objects.subject(object, attributes).setTag(tag))
                                .setTimes(times)));
    }

    public void entrust(long object, HandleSet attributes) {
        objects.call(Request.newBuilder().setEntrust(objects.ownedSubject(object, attributes)));
        objects.get(object).release(attributes);
    }

    private void claim(long object, Request.Builder request) {
        List<Integer> claimed = objects.call(request).getAttributesList();
        objects.get(object).claim(claimed);
    }
}
