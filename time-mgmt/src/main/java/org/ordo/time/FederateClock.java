package org.ordo.time;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One federate's logical time, roles and pending request, and the promise that follows from them. The executive keeps
 * the deciding copy; the federate's LRC keeps one that follows the callbacks, and so never promises less.
 */
public final class FederateClock {
    private Time time;
    private @Nullable Interval lookahead;
    /** The least timestamp that a regulator may send once granted. It never falls, whatever the lookahead does. */
    private Bound floor;

    private boolean constrained;
    private boolean constraintPending;
    private @Nullable Advance advance;

    public FederateClock(Time time) {
        this.time = time;
        floor = Bound.at(time);
    }

    public Time time() {
        return time;
    }

    public Bound floor() {
        return floor;
    }

    public @Nullable Advance advance() {
        return advance;
    }

    public boolean isAdvancing() {
        return advance != null && advance.mode() != AdvanceMode.START_REGULATION;
    }

    public boolean isRegulating() {
        return lookahead != null && !isRegulationPending();
    }

    public boolean isRegulationPending() {
        return advance != null && advance.mode() == AdvanceMode.START_REGULATION;
    }

    public boolean isConstrained() {
        return constrained;
    }

    public boolean isConstraintPending() {
        return constraintPending;
    }

    /** Gives the actual lookahead, which follows a decrease only as time advances (8.19). */
    public Interval lookahead() {
        Interval asked = Objects.requireNonNull(lookahead);
        return time.plus(asked).isBefore(floor.time()) ? floor.time().since(time) : asked;
    }

    /** Gives the lookahead that was last asked for. */
    public Interval askedLookahead() {
        return Objects.requireNonNull(lookahead);
    }

    /** Gives the least timestamp that this regulator may send now. */
    public Bound sendBound() {
        return advance == null ? floor : promiseAt(advance.time());
    }

    public void request(Advance requested) {
        advance = requested;
    }

    /** Takes back a request that nobody else has heard of. */
    public void withdrawRequest() {
        advance = null;
    }

    public void grant(Time granted) {
        if (lookahead != null) {
            floor = promiseAt(granted);
        }
        time = granted;
        advance = null;
    }

    /** Begins to regulate; a grant completes it. Nothing will be sent below {@code start}. */
    public void requestRegulation(Interval asked, Bound start) {
        lookahead = asked;
        floor = start;
        boolean fits = Bound.at(time.plus(asked)).reaches(start);
        advance = new Advance(AdvanceMode.START_REGULATION, fits ? time : Time.later(time, start.time()));
    }

    public void raiseFloor(Bound least) {
        floor = floor.max(least);
    }

    public void modifyLookahead(Interval asked) {
        lookahead = asked;
        floor = promiseAt(time);
    }

    public void disableRegulation() {
        lookahead = null;
    }

    public void requestConstraint() {
        constraintPending = true;
    }

    public void setConstrained(boolean enabled) {
        constrained = enabled;
        constraintPending = false;
    }

    /** Whether others must reckon with this federate's messages: from the request to regulate on. */
    boolean holdsTimeBack() {
        return lookahead != null;
    }

    /** Gives the floor that a grant of the pending request at this time would bring. */
    Bound promiseAt(Time granted) {
        Time least = granted.plus(Objects.requireNonNull(lookahead));
        // A lookahead that rounding or the final time swallows acts as zero.
        boolean exclusive = advance != null && advance.mode().isComplete() && !granted.isBefore(least);
        return floor.max(new Bound(least, exclusive));
    }

    /** Encodes this clock for a save, whose format version covers the layout. */
    public byte[] encode() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            write(out, time.encode());
            write(out, floor.time().encode());
            out.writeBoolean(floor.exclusive());
            out.writeBoolean(constrained);
            out.writeBoolean(constraintPending);
            out.writeBoolean(lookahead != null);
            if (lookahead != null) {
                write(out, lookahead.encode());
            }
            out.writeByte(advance == null ? 0 : advance.mode().code());
            if (advance != null) {
                write(out, advance.time().encode());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public static FederateClock decode(TimeDomain domain, byte[] encoded) {
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(encoded))) {
            FederateClock clock = new FederateClock(domain.decodeTime(read(in)));
            clock.floor = new Bound(domain.decodeTime(read(in)), in.readBoolean());
            clock.constrained = in.readBoolean();
            clock.constraintPending = in.readBoolean();
            clock.lookahead = in.readBoolean() ? domain.decodeInterval(read(in)) : null;
            int mode = in.readByte();
            clock.advance = mode == 0 ? null : new Advance(AdvanceMode.ofCode(mode), domain.decodeTime(read(in)));
            return clock;
        } catch (IOException e) {
            throw new IllegalArgumentException("a saved clock is cut short", e);
        }
    }

    private static void write(DataOutputStream out, byte[] value) throws IOException {
        out.writeInt(value.length);
        out.write(value);
    }

    private static byte[] read(DataInputStream in) throws IOException {
        return in.readNBytes(in.readInt());
    }
}
