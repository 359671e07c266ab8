package org.ordo.system;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** A thread that sends numbered interactions as fast as it may. */
final class Flood {
    /** What each message counts for in flow control, at least. */
    static final int MESSAGE_BYTES = 1024;

    final AtomicInteger sent = new AtomicInteger();
    final Job job;

    /** Signals bear the time 5. */
    Flood(Sailor sender, String interactionClass, int count) {
        job = new Job(() -> {
            for (; sent.get() < count; sent.incrementAndGet()) {
                if (interactionClass.equals("Signal")) {
                    sender.signal(text(sent.get()), sender.time(5));
                } else {
                    sender.send(interactionClass, text(sent.get()));
                }
            }
            sender.flush();
        });
    }

    static String text(int number) {
        return number + " ".repeat(MESSAGE_BYTES);
    }

    static List<Integer> numbers(List<Heard> callbacks) {
        return callbacks.stream()
                .filter(each -> each.callback().equals("receiveInteraction"))
                .map(each -> Integer.valueOf(each.tag().strip()))
                .toList();
    }

    static List<Integer> upTo(int count) {
        return IntStream.range(0, count).boxed().toList();
    }
}
