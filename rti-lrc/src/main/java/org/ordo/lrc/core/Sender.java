package org.ordo.lrc.core;

import com.google.protobuf.ByteString;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ordo.fom.Transportation;
import org.ordo.net.wire.DataFrameBuilder;
import org.ordo.net.wire.Fault;
import org.ordo.net.wire.FrameKind;
import org.ordo.net.wire.LrcState;
import org.ordo.net.wire.MomRequest;
import org.ordo.net.wire.Request;
import org.ordo.time.Time;

/**
 * Checks and sends updates, interactions and deletions, without waiting for the executive. Each send gives the serial
 * by which it can be retracted, or 0 when it went neither in timestamp order nor in a category of its own.
 */
public final class Sender {
    private final Federate federate;
    private long lastSerial;

    Sender(Federate federate) {
        this.federate = federate;
    }

    /** Sends one message for each pair of transportation and order among the attributes (6.10). */
    public long update(long handle, Values values, byte[] tag, byte @Nullable [] time) {
        return update(handle, values, tag, time, null);
    }

    /** Updates in a category that is chosen for this send; null leaves it to the setting, the publisher and the FOM. */
    public long update(long handle, Values values, byte[] tag, byte @Nullable [] time, @Nullable String category) {
        Handling chosen = chosen(category, time);
        KnownObject object = federate.objects().get(handle);
        boolean regulated = time != null && federate.timing().clock().isRegulating();
        int[] ways = new int[values.size()];
        boolean ordered = false;
        for (int i = 0; i < ways.length; i++) {
            Handling handling = object.handling(federate.objects().ownedAttribute(object, values.handle(i)));
            handling = chosen != null ? chosen : federate.categories().forSending(object.knownClass(), handling);
            boolean inOrder = regulated && handling.timestampOrder();
            ways[i] = inOrder ? -handling.transportation() : handling.transportation();
            ordered |= inOrder;
        }
        long serial = nextSerial(time, ordered, chosen);
        // All are written before any is sent, since one may be refused.
        byte[][] frames = new byte[ways.length][];
        int count = 0;
        for (int first = 0; first < ways.length; first++) {
            int way = ways[first];
            if (way != 0) {
                DataFrameBuilder frame = frame(FrameKind.UPDATE, handle, Math.abs(way), tag, time)
                        .serial(way < 0 || chosen != null ? serial : 0, way < 0);
                for (int i = first; i < ways.length; i++) {
                    if (ways[i] == way) {
                        frame.add(values.handle(i), values.value(i));
                        ways[i] = 0;
                    }
                }
                frames[count++] = frame.encode();
            }
        }
        for (int i = 0; i < count; i++) {
            federate.paths().send(frames[i]);
        }
        return serial;
    }

    public long interact(int handle, Values values, @Nullable List<Long> regions, byte[] tag, byte @Nullable [] time) {
        return interact(handle, values, regions, tag, time, null);
    }

    public long interact(
            int handle,
            Values values,
            @Nullable List<Long> regions,
            byte[] tag,
            byte @Nullable [] time,
            @Nullable String category) {
        boolean idle = federate.checkpoint().isIdle();
        if (!idle && !Commands.goesDuringCheckpoints(federate.model().interactionClass(handle))) {
            federate.checkpoint().requireIdle();
        }
        Handling published = federate.declarations().published(handle);
        Handling chosen = chosen(category, time);
        Handling handling = chosen != null ? chosen : federate.categories().forSending(handle, published);
        DataFrameBuilder frame = frame(FrameKind.INTERACTION, handle, handling.transportation(), tag, time);
        for (int i = 0; i < values.size(); i++) {
            frame.add(federate.model().parameter(handle, values.handle(i)).handle(), values.value(i));
        }
        if (!idle) {
            // For the RTI alone: a restore may change this federate's handle and publications before it arrives.
            federate.uplink().tellMom(MomRequest.newBuilder().setInteraction(ByteString.copyFrom(frame.encode())));
            return 0;
        }
        if (regions != null) {
            frame.regions(
                    federate.regions().forSending(regions, federate.model().interactionClass(handle)));
        }
        boolean ordered = isOrdered(handling, time);
        long serial = nextSerial(time, ordered, chosen);
        federate.paths().send(frame.serial(serial, ordered).encode());
        return serial;
    }

    /** Sends an interaction that is directed at an instance (HLA 4). */
    public long direct(
            int handle, long object, Values values, byte[] tag, byte @Nullable [] time, @Nullable String category) {
        Handling published =
                federate.directed().published(handle, federate.objects().get(object));
        Handling chosen = chosen(category, time);
        Handling handling = chosen != null ? chosen : federate.categories().forSending(handle, published);
        DataFrameBuilder frame = frame(FrameKind.INTERACTION, handle, handling.transportation(), tag, time);
        for (int i = 0; i < values.size(); i++) {
            frame.add(federate.model().parameter(handle, values.handle(i)).handle(), values.value(i));
        }
        boolean ordered = isOrdered(handling, time);
        long serial = nextSerial(time, ordered, chosen);
        federate.paths().send(frame.directedAt(object).serial(serial, ordered).encode());
        return serial;
    }

    /** Deletes an instance, in the order of its delete privilege (6.14). */
    public long delete(long handle, byte[] tag, byte @Nullable [] time) {
        KnownObject object = federate.objects().get(handle);
        int privilege = federate.model().privilegeToDelete();
        if (!object.owns(privilege)) {
            throw Fault.DELETE_PRIVILEGE_NOT_HELD.because(
                    "This federate does not own HLAprivilegeToDeleteObject of \"" + object.name() + "\".");
        }
        Handling handling = object.handling(federate.model().attribute(object.knownClass(), privilege));
        long serial = nextSerial(
                time, isOrdered(federate.categories().forSending(object.knownClass(), handling), time), null);
        federate.paths()
                .send(frame(FrameKind.DELETE, handle, Transportation.RELIABLE, tag, time)
                        .serial(serial)
                        .encode());
        federate.objects().remove(object);
        federate.paths().forget(handle);
        if (time != null && serial != 0) {
            federate.objects()
                    .keepForRetraction(serial, object, federate.timing().time(time));
        }
        return serial;
    }

    public void retract(int sender, long serial) {
        federate.timing().requireRegulating();
        requireIssued(sender, serial);
        federate.uplink().call(Request.newBuilder().setRetract(serial));
        federate.objects().retracted(serial);
    }

    /** Retracts a message of any category. */
    public void retractEvent(int sender, long serial) {
        requireIssued(sender, serial);
        if (federate.retractions().takeSent(EventRetractions.key(sender, serial))) {
            federate.uplink().call(Request.newBuilder().setRetractEvent(serial));
        } else if (federate.timing().clock().isRegulating()) {
            retract(sender, serial);
        } else {
            throw Fault.MESSAGE_CAN_NO_LONGER_BE_RETRACTED.because(
                    "The event has been retracted already, or is not among the federate's last "
                            + EventRetractions.REMEMBERED + ".");
        }
    }

    void save(LrcState.Builder saved) {
        saved.setLastSerial(lastSerial);
    }

    void restore(LrcState saved) {
        lastSerial = saved.getLastSerial();
    }

    private void requireIssued(int sender, long serial) {
        if (sender != federate.handle() || serial < 1 || serial > lastSerial) {
            throw Fault.INVALID_MESSAGE_RETRACTION_HANDLE.because(
                    "This federate has sent no message with that handle.");
        }
    }

    private @Nullable Handling chosen(@Nullable String category, byte @Nullable [] time) {
        return category == null ? null : federate.categories().forOneSend(category, time != null);
    }

    private boolean isOrdered(Handling handling, byte @Nullable [] time) {
        return time != null
                && handling.timestampOrder()
                && federate.timing().clock().isRegulating();
    }

    private long nextSerial(byte @Nullable [] time, boolean ordered, @Nullable Handling chosen) {
        Time timestamp = time == null ? null : federate.timing().time(time);
        if (ordered && timestamp != null) {
            federate.timing().requireSendable(timestamp);
            return ++lastSerial;
        }
        if (chosen == null) {
            return 0;
        }
        federate.retractions().sent(EventRetractions.key(federate.handle(), ++lastSerial));
        return lastSerial;
    }

    private DataFrameBuilder frame(
            FrameKind kind, long target, int transportation, byte[] tag, byte @Nullable [] time) {
        return new DataFrameBuilder(kind, federate.handle(), target, transportation, tag)
                .within(federate.uplink().limits())
                .time(time);
    }
}
