package org.ordo.bench.run;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One thing to measure, as the command line names it: {@code lockstep:8}.
 *
 * @param number federates, but bytes for {@code size} and objects for {@code objects}
 */
public record Case(Kind kind, int number) {
    /** The kinds, each with the number that it takes by default and the least and most that it can. */
    public enum Kind {
        FLOOR(2, 2, 2),
        LATENCY(2, 2, 2),
        DIRECT(2, 2, 2),
        THROUGHPUT(2, 2, 64),
        LOCKSTEP(2, 2, 64),
        CREEP(2, 2, 64),
        SIZE(100, 4, 64 << 20),
        CROWD(1000, 1, 10_000),
        OBJECTS(1_000_000, 1, 10_000_000),
        IDLE(2, 1, 64),
        STARTUP(1, 1, 1);

        private final int usual;
        private final int least;
        private final int most;

        Kind(int usual, int least, int most) {
            this.usual = usual;
            this.least = least;
            this.most = most;
        }

        String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private static final Map<String, String> GROUPS = Map.of(
            "workloads", "floor latency direct throughput:2 throughput:5 lockstep:2 lockstep:8 creep:2 creep:8",
            "sizes", "size:10 size:100 size:1000 size:10000 size:100000 size:1000000 size:16777216",
            "scale", "crowd:8 crowd:100 crowd:1000 objects idle startup");

    /**
     * Reads a case, or the name of a group of them.
     *
     * @throws IllegalArgumentException with a sentence that names the choices
     */
    public static List<Case> parse(String text) {
        String typed = text.strip().toLowerCase(Locale.ROOT);
        String group = GROUPS.get(typed);
        if (group != null) {
            return Stream.of(group.split(" ", -1))
                    .flatMap(each -> parse(each).stream())
                    .toList();
        }
        String[] parts = typed.split(":", 2);
        Kind kind = Stream.of(Kind.values())
                .filter(each -> each.id().equals(parts[0]))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no case '" + text + "'. The cases are "
                        + Stream.of(Kind.values()).map(Kind::id).collect(Collectors.joining(", "))
                        + ", with a number as in lockstep:8; the groups are workloads, sizes and scale."));
        int number = parts.length == 1 ? kind.usual : parts[1].matches("[0-9]{1,9}") ? Integer.parseInt(parts[1]) : -1;
        if (number < kind.least || number > kind.most) {
            String range =
                    kind.least == kind.most ? "only " + kind.least : "a number from " + kind.least + " to " + kind.most;
            throw new IllegalArgumentException(
                    "The case " + kind.id() + " takes " + range + ", not '" + parts[1] + "'.");
        }
        return List.of(new Case(kind, number));
    }

    /** Gives the time that the federates' compilers need on two cores. */
    public double usualWarmUpSeconds() {
        boolean counted = kind == Kind.THROUGHPUT || kind == Kind.LOCKSTEP || kind == Kind.CREEP;
        return 4.0 * (counted ? number : 2);
    }

    /** Whether it needs what only Ordo has. */
    public boolean isOrdos() {
        return kind == Kind.DIRECT;
    }

    @Override
    public String toString() {
        return kind.least == kind.most ? kind.id() : kind.id() + ":" + number;
    }
}
