package org.ordo.lrc.core;

import com.google.protobuf.ByteString;
import java.util.function.Supplier;
import org.ordo.net.wire.Callback;
import org.ordo.net.wire.Fault;
import org.ordo.net.wire.LrcState;
import org.ordo.net.wire.Request;
import org.ordo.net.wire.SaveProgress;

/** The federate's steps through a save or a restore (4.16-4.32), as far as it has been told of them. */
public final class Checkpoint {
    private enum Step {
        NONE,
        INSTRUCTED_TO_SAVE,
        SAVING,
        SAVED,
        RESTORE_BEGUN,
        RESTORING,
        RESTORED
    }

    private final Uplink uplink;
    private final Supplier<LrcState> snapshot;
    private Step step = Step.NONE;
    private long round;

    Checkpoint(Uplink uplink, Supplier<LrcState> snapshot) {
        this.uplink = uplink;
        this.snapshot = snapshot;
    }

    public void requireNotSaving() {
        if (step == Step.INSTRUCTED_TO_SAVE || step == Step.SAVING || step == Step.SAVED) {
            throw Fault.SAVE_IN_PROGRESS.because("The federation is being saved; wait for federationSaved.");
        }
    }

    public void requireNotRestoring() {
        if (step == Step.RESTORE_BEGUN || step == Step.RESTORING || step == Step.RESTORED) {
            throw Fault.RESTORE_IN_PROGRESS.because("The federation is being restored; wait for federationRestored.");
        }
    }

    void requireIdle() {
        requireNotSaving();
        requireNotRestoring();
    }

    boolean isIdle() {
        return step == Step.NONE;
    }

    public void saveBegun() {
        if (step != Step.INSTRUCTED_TO_SAVE) {
            throw Fault.SAVE_NOT_INITIATED.because("This federate has not been told to save, or has begun already.");
        }
        uplink.call(Request.newBuilder().setSaveBegun(SaveProgress.newBuilder().setRound(round)));
        step = Step.SAVING;
    }

    public void saveEnded(boolean complete) {
        if (step != Step.SAVING) {
            throw Fault.FEDERATE_HAS_NOT_BEGUN_SAVE.because(
                    "This federate is not saving; call federateSaveBegun first.");
        }
        SaveProgress.Builder progress = SaveProgress.newBuilder().setRound(round);
        if (complete) {
            uplink.heldFrames().forEach(frame -> progress.addHeldFrames(ByteString.copyFrom(frame)));
            uplink.call(Request.newBuilder().setSaveComplete(progress.setState(snapshot.get())));
        } else {
            uplink.call(Request.newBuilder().setSaveNotComplete(progress));
        }
        step = Step.SAVED;
    }

    public void restoreEnded(boolean complete) {
        if (step != Step.RESTORING) {
            throw Fault.RESTORE_NOT_REQUESTED.because(
                    "This federate has not been told to restore, or has answered already.");
        }
        Request.Builder request = Request.newBuilder();
        uplink.call(complete ? request.setRestoreComplete(round) : request.setRestoreNotComplete(round));
        step = Step.RESTORED;
    }

    void accept(Callback callback) {
        step = switch (callback.getServiceCase()) {
            case INITIATE_SAVE -> {
                round = callback.getInitiateSave().getRound();
                yield Step.INSTRUCTED_TO_SAVE;
            }
            case RESTORE_BEGUN -> Step.RESTORE_BEGUN;
            case INITIATE_RESTORE -> {
                round = callback.getInitiateRestore().getRound();
                yield Step.RESTORING;
            }
            case SAVED, NOT_SAVED, RESTORED, NOT_RESTORED -> Step.NONE;
            default -> step;
        };
    }
}
