package org.ordo.conformance;

import hla.rti1516e.RtiFactory;
import java.io.Closeable;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/**
 * What the host of a run supplies: the RTI under test and the way to it.
 *
 * @param rti the source of every ambassador and encoder factory in the run
 * @param settings the local settings designator
 * @param defaultsReachRti whether connecting without a designator reaches the same RTI
 * @param patience how long a scenario waits for one callback or condition
 * @param swapCallbackModels gives each federate the callback model that it would otherwise not have
 * @param cables makes connections that can be cut; null if the host has none
 */
public record Host(
        Rti rti,
        String settings,
        boolean defaultsReachRti,
        Duration patience,
        boolean swapCallbackModels,
        @Nullable Callable<Cable> cables) {

    /** A host of the 2010 API. */
    public Host(
            RtiFactory factory,
            String settings,
            boolean defaultsReachRti,
            Duration patience,
            boolean swapCallbackModels,
            @Nullable Callable<Cable> cables) {
        this(Rti.of(factory), settings, defaultsReachRti, patience, swapCallbackModels, cables);
    }

    /** A way to the RTI that can be cut, which no call of the standard API can do. Closing it cuts it. */
    public interface Cable extends Closeable {
        /** The designator of a federate that connects through this cable. */
        String settings();
    }
}
