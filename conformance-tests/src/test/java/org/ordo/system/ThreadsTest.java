package org.ordo.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.NameNotFound;
import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.ordo.exec.flow.FlowLimits;

class ThreadsTest {
    private static final int THREADS = 6;
    private static final int ROUNDS = 80;

    /** Counts each thread's numbered messages, and notes whatever is out of order or overlaps another callback. */
    private static final class Tally implements Predicate<Heard> {
        final AtomicInteger messages = new AtomicInteger();
        final List<String> faults = new CopyOnWriteArrayList<>();

        private final AtomicBoolean inCallback = new AtomicBoolean();
        private final Map<String, Integer> next = new ConcurrentHashMap<>();
        private final RTIambassador rti;

        Tally(RTIambassador rti) {
            this.rti = rti;
        }

        @Override
        public boolean test(Heard heard) {
            if (!inCallback.compareAndSet(false, true)) {
                faults.add("two callbacks at once");
            }
            if (!heard.tag().isEmpty()) {
                String[] parts = heard.tag().split(" ", -1);
                int expected = next.merge(heard.callback() + parts[0], 1, Integer::sum) - 1;
                if (Integer.parseInt(parts[1]) != expected) {
                    faults.add(heard + " came in place of " + expected);
                }
                if (expected % 10 == 0 && catchThrowable(rti::queryGALT) != null) {
                    faults.add("a service failed within " + heard);
                }
                messages.incrementAndGet();
            }
            inCallback.set(false);
            return false;
        }
    }

    /** The window is small, so that threads also wait for credit while others call and evoke. */
    @ParameterizedTest
    @MethodSource("org.ordo.system.Rig#everyWay")
    void manyThreadsCallOneAmbassadorUnderTraffic(Rig.Transport transport, CallbackModel model) throws Exception {
        FlowLimits limits = new FlowLimits(2 << 10, 8 << 10, 64 << 20, Long.MAX_VALUE, Long.MAX_VALUE);
        try (Rig rig = new Rig(transport, Rig.options(limits))) {
            List<Sailor> sailors = new ArrayList<>();
            for (String name : List.of("east", "west")) {
                sailors.add(rig.connect(model)
                        .join(name, "sea")
                        .publish("Chat")
                        .subscribe("Chat")
                        .publishShips()
                        .subscribeShips());
            }
            List<Job> jobs = new ArrayList<>();
            List<Tally> tallies = new ArrayList<>();
            int expected = 2 * THREADS * ROUNDS;
            for (Sailor sailor : sailors) {
                Tally tally = new Tally(sailor.rti);
                tallies.add(tally);
                sailor.filter(tally);
            }
            for (int i = 0; i < sailors.size(); i++) {
                Sailor sailor = sailors.get(i);
                Tally tally = tallies.get(i);
                IntStream.range(0, THREADS).forEach(thread -> jobs.add(new Job(() -> work(sailor, thread))));
                jobs.add(new Job(() -> evokeUntil(() -> tally.messages.get() >= expected, sailor, false)));
                jobs.add(new Job(() -> evokeUntil(() -> tally.messages.get() >= expected, sailor, true)));
            }
            for (Job job : jobs) {
                job.finish();
            }
            assertThat(tallies).allSatisfy(tally -> {
                assertThat(tally.faults).isEmpty();
                assertThat(tally.messages).hasValue(expected);
            });
        }
    }

    /** Such as Kotlin's NotImplementedError. */
    private static final class UnwrittenError extends Error {
        private static final long serialVersionUID = 1L;
    }

    @ParameterizedTest
    @EnumSource
    void aCallbackThatThrowsAnErrorStopsNothing(CallbackModel model) throws Exception {
        try (Rig rig = new Rig(Rig.Transport.EMBEDDED)) {
            Sailor listener = rig.connect(model).join("listener", "sea").subscribe("Chat");
            listener.filter(heard -> {
                if (heard.tag().equals("first")) {
                    throw new UnwrittenError();
                }
                return true;
            });
            Sailor speaker = rig.join("speaker").publish("Chat");
            speaker.send("Chat", "first");
            speaker.send("Chat", "second");

            assertThat(listener.hearThrough("receiveInteraction")).containsExactly("receiveInteraction second");
        }
    }

    /** Mixes sends, look-ups and requests, whose answers and refusals must each reach the thread that asked. */
    private static void work(Sailor sailor, int thread) throws Exception {
        RTIambassador rti = sailor.rti;
        for (int round = 0; round < ROUNDS; round++) {
            String text = thread + " " + round;
            ObjectInstanceHandle ship = rti.registerObjectInstance(sailor.shipClass());
            rti.updateAttributeValues(ship, sailor.valueOf("Cargo"), Sailor.tag(text));
            sailor.send("Chat", text);
            assertThat(rti.getObjectInstanceHandle(rti.getObjectInstanceName(ship)))
                    .isEqualTo(ship);
            assertThatThrownBy(() -> rti.getFederateHandle(text))
                    .isInstanceOf(NameNotFound.class)
                    .hasMessageContaining('"' + text + '"');
            rti.deleteObjectInstance(ship, null);
        }
    }

    private static void evokeUntil(BooleanSupplier done, Sailor sailor, boolean multiple) throws RTIexception {
        long deadlineNs = System.nanoTime() + Sailor.PATIENCE.toNanos();
        while (!done.getAsBoolean() && System.nanoTime() - deadlineNs < 0) {
            if (multiple) {
                sailor.rti.evokeMultipleCallbacks(0.01, 0.02);
            } else {
                sailor.rti.evokeCallback(0.01);
            }
        }
    }
}
