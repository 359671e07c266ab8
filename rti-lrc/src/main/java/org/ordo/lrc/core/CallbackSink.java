package org.ordo.lrc.core;

import org.ordo.net.wire.Callback;

/** A binding's way to the federate. It is called outside the LRC's lock, one callback at a time. */
public interface CallbackSink {
    void control(Callback callback) throws Exception;

    void message(Received message) throws Exception;

    void grant(byte[] time) throws Exception;
}
