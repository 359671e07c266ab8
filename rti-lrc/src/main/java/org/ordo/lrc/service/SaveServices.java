package org.ordo.lrc.service;

import com.google.protobuf.ByteString;
import org.ordo.net.wire.Nothing;
import org.ordo.net.wire.Request;
import org.ordo.net.wire.SaveRequest;

/** Federation save and restore. */
public interface SaveServices extends Services {
    default void requestFederationSave(String label) {
        call(Request.newBuilder().setRequestSave(SaveRequest.newBuilder().setLabel(In.present(label, "label"))));
    }

    default void requestFederationSave(String label, Object time) {
        byte[] encoded = federate().timing().time(times().encode(time)).encode();
        call(Request.newBuilder()
                .setRequestSave(SaveRequest.newBuilder()
                        .setLabel(In.present(label, "label"))
                        .setTime(ByteString.copyFrom(encoded))));
    }

    default void federateSaveBegun() {
        federate().checkpoint().saveBegun();
    }

    default void federateSaveComplete() {
        federate().checkpoint().saveEnded(true);
    }

    default void federateSaveNotComplete() {
        federate().checkpoint().saveEnded(false);
    }

    default void abortFederationSave() {
        call(Request.newBuilder().setAbortSave(Nothing.getDefaultInstance()));
    }

    default void queryFederationSaveStatus() {
        call(Request.newBuilder().setQuerySaveStatus(Nothing.getDefaultInstance()));
    }

    default void requestFederationRestore(String label) {
        call(Request.newBuilder().setRequestRestore(In.present(label, "label")));
    }

    default void federateRestoreComplete() {
        federate().checkpoint().restoreEnded(true);
    }

    default void federateRestoreNotComplete() {
        federate().checkpoint().restoreEnded(false);
    }

    default void abortFederationRestore() {
        call(Request.newBuilder().setAbortRestore(Nothing.getDefaultInstance()));
    }

    default void queryFederationRestoreStatus() {
        call(Request.newBuilder().setQueryRestoreStatus(Nothing.getDefaultInstance()));
    }
}
