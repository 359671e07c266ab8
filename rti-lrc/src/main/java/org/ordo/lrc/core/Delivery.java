package org.ordo.lrc.core;

/** A callback whose effect on the federate's state has been applied, and which has yet to be invoked. */
@FunctionalInterface
interface Delivery {
    void to(CallbackSink sink) throws Exception;
}
