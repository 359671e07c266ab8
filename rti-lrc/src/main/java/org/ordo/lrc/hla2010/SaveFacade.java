package org.ordo.lrc.hla2010;

import com.google.protobuf.ByteString;
import hla.rti1516e.LogicalTime;
import org.ordo.net.wire.Nothing;
import org.ordo.net.wire.Request;
import org.ordo.net.wire.SaveRequest;

/** Federation save and restore (4.16-4.32). */
@SuppressWarnings("rawtypes") // The standard's signatures.
interface SaveFacade extends Facade {
    @Override
    default void requestFederationSave(String label) {
        call(Request.newBuilder().setRequestSave(SaveRequest.newBuilder().setLabel(In.present(label, "label"))));
    }

    @Override
    default void requestFederationSave(String label, LogicalTime time) {
        byte[] encoded = federate().timing().time(times().encode(time)).encode();
        call(Request.newBuilder()
                .setRequestSave(SaveRequest.newBuilder()
                        .setLabel(In.present(label, "label"))
                        .setTime(ByteString.copyFrom(encoded))));
    }

    @Override
    default void federateSaveBegun() {
        federate().checkpoint().saveBegun();
    }

    @Override
    default void federateSaveComplete() {
        federate().checkpoint().saveEnded(true);
    }

    @Override
    default void federateSaveNotComplete() {
        federate().checkpoint().saveEnded(false);
    }

    @Override
    default void abortFederationSave() {
        call(Request.newBuilder().setAbortSave(Nothing.getDefaultInstance()));
    }

    @Override
    default void queryFederationSaveStatus() {
        call(Request.newBuilder().setQuerySaveStatus(Nothing.getDefaultInstance()));
    }

    @Override
    default void requestFederationRestore(String label) {
        call(Request.newBuilder().setRequestRestore(In.present(label, "label")));
    }

    @Override
    default void federateRestoreComplete() {
        federate().checkpoint().restoreEnded(true);
    }

    @Override
    default void federateRestoreNotComplete() {
        federate().checkpoint().restoreEnded(false);
    }

    @Override
    default void abortFederationRestore() {
        call(Request.newBuilder().setAbortRestore(Nothing.getDefaultInstance()));
    }

    @Override
    default void queryFederationRestoreStatus() {
        call(Request.newBuilder().setQueryRestoreStatus(Nothing.getDefaultInstance()));
    }
}
