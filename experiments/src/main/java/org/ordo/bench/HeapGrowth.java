package org.ordo.bench;

import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import java.util.ArrayList;
import java.util.List;
import org.ordo.bench.run.Meters;

/**
 * Watches the heap of three federates and their executive. The first sends to the other two, the second answers each
 * event to the other two, and the third, which never sends, subscribes to both: nobody learns what it has had.
 */
final class HeapGrowth {
    private static final int SAMPLES = 5;
    private static final int BURST = 500;
    private static final int PAYLOAD_BYTES = 16;

    /** The heap in use after a full collection, once so many events have been sent and delivered. */
    record Sample(long events, long usedBytes) {}

    private static final class Tally {
        long count;
        long sum;

        void add(long value) {
            count++;
            sum += value;
        }
    }

    private HeapGrowth() {}

    /** Sends the events in bursts, under RCO and ERO in turn, and checks that each arrives once. */
    static List<Sample> measure(String executive, long events) throws RTIexception {
        try (Player asker = new Player(executive, "Heap", PAYLOAD_BYTES);
                Player answerer = new Player(executive, "Heap", PAYLOAD_BYTES);
                Player observer = new Player(executive, "Heap", PAYLOAD_BYTES)) {
            Tally answers = new Tally();
            Tally questions = new Tally();
            Tally observed = new Tally();
            asker.listen((category, value) -> answers.add(value), Category.RCO, Category.ERO);
            observer.listen((category, value) -> observed.add(value), Category.RCO, Category.ERO);
            answerer.listen(
                    (category, value) -> {
                        questions.add(value);
                        answerer.send(category, value);
                    },
                    Category.RCO,
                    Category.ERO);
            List<Sample> samples = new ArrayList<>();
            Tally asked = new Tally();
            for (int sample = 1; sample <= SAMPLES; sample++) {
                while (2 * asked.count < events * sample / SAMPLES) {
                    Category category = asked.count / BURST % 2 == 0 ? Category.RCO : Category.ERO;
                    for (int i = 0; i < BURST; i++) {
                        asker.send(category, asked.count);
                        asked.add(asked.count);
                    }
                    answerer.await(() -> questions.count >= asked.count);
                    asker.await(() -> answers.count >= asked.count);
                    observer.await(() -> observed.count >= 2 * asked.count);
                    if (answers.sum != asked.sum || observed.sum != 2 * asked.sum) {
                        throw new RTIinternalError("An event was lost or repeated under " + category.label + ".");
                    }
                }
                samples.add(new Sample(2 * asked.count, Meters.heapBytes()));
            }
            return samples;
        }
    }
}
