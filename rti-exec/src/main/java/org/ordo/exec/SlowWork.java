package org.ordo.exec;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ordo.net.link.Lane;
import org.ordo.net.wire.Fault;
import org.ordo.net.wire.Refusal;
import org.slf4j.LoggerFactory;

/** Does the lengthy part of a request away from a lane. */
final class SlowWork {
    private SlowWork() {}

    /** Gives a task on the lane the outcome, which yields the result or throws the refusal. */
    static <T> void run(Lane lane, Supplier<T> work, Consumer<Supplier<T>> then) {
        lane.offload(() -> {
            Supplier<T> outcome = outcomeOf(work);
            return () -> then.accept(outcome);
        });
    }

    private static <T> Supplier<T> outcomeOf(Supplier<T> work) {
        Refusal refusal;
        try {
            T result = work.get();
            return () -> result;
        } catch (Refusal refused) {
            refusal = refused;
        } catch (RuntimeException | Error failure) {
            // The work has changed nothing that is shared, so even a lack of memory costs only this request.
            LoggerFactory.getLogger(SlowWork.class).error("The executive failed to read a federate's modules", failure);
            refusal = Fault.RTI_INTERNAL_ERROR.because("The executive failed to read the modules: " + failure);
        }
        Refusal thrown = refusal;
        return () -> {
            throw thrown;
        };
    }
}
