package org.ordo.lrc.service;

import org.ordo.net.wire.Nothing;
import org.ordo.net.wire.Request;

/** The support services (clause 10) for resigning automatically and for callbacks. */
public interface SupportServices extends Services {
    default Enum<?> getAutomaticResignDirective() {
        return dialect()
                .resignAction(call(Request.newBuilder().setGetAutomaticResign(Nothing.getDefaultInstance()))
                        .getResignDirective()
                        .name());
    }

    default void setAutomaticResignDirective(Enum<?> action) {
        call(Request.newBuilder().setSetAutomaticResign(In.directive(action)));
    }

    default boolean evokeCallback(double minimumSeconds) {
        return lrc().evokeCallback(minimumSeconds);
    }

    default boolean evokeMultipleCallbacks(double minimumSeconds, double maximumSeconds) {
        return lrc().evokeMultipleCallbacks(minimumSeconds, maximumSeconds);
    }

    default void enableCallbacks() {
        lrc().setCallbacksEnabled(true);
    }

    default void disableCallbacks() {
        lrc().setCallbacksEnabled(false);
    }
}
