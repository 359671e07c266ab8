package org.ordo.soak;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** A fault that the soak inflicts on one federate. */
enum Mishap {
    CUT("cut", 10, false),
    STOP("stopped", 7, false),
    /** Neither end is told, so only the pings find it. */
    SWALLOW("cut in silence", 1, false),
    KILL("killed", 10, true),
    LONG_CUT("cut past the window", 2, true),
    LONG_STOP("stopped past the silence limit", 1, true);

    final String label;
    private final int weight;
    private final boolean fatal;

    Mishap(String label, int weight, boolean fatal) {
        this.label = label;
        this.weight = weight;
        this.fatal = fatal;
    }

    static Mishap draw(RandomGenerator random, boolean mayBeFatal) {
        List<Mishap> lots = Stream.of(values())
                .filter(each -> mayBeFatal || !each.fatal)
                .flatMap(each -> Stream.generate(() -> each).limit(each.weight))
                .toList();
        return lots.get(random.nextInt(lots.size()));
    }
}
