package org.ordo.lab.ordering;

import java.util.List;
import java.util.function.Predicate;
import org.ordo.lab.ordering.Script.Role;
import org.ordo.lab.trace.Trace;

/**
 * A scenario of Fujimoto's lecture "Ordering Messages in Distributed Virtual Environments".
 *
 * @param slowLinks each as {@code FROM>TO}
 */
record Anomaly(
        String key, String story, List<Role> roles, List<Cue> cues, List<String> slowLinks, Predicate<Trace> isCured) {
    static final int SLOW_MS = 40;
    static final int FAST_MS = 5;

    static final List<Anomaly> ALL = List.of(
            new Anomaly(
                    "effect_before_cause",
                    "A tank fires and its target is destroyed. The observer is to see the shot first.",
                    List.of(new Role("tank"), new Role("target", "fire"), new Role("observer", "fire", "destroyed")),
                    List.of(new Cue(0, "tank", "fire")),
                    List.of("tank>observer"),
                    trace -> trace.heardBy("observer").equals(List.of("fire", "destroyed"))),
            new Anomaly(
                    "disagreement",
                    "Two aircraft take off. Both pilots are to agree on which was first.",
                    List.of(
                            new Role("aircraft 1"),
                            new Role("aircraft 2"),
                            new Role("pilot 1", "take-off 1", "take-off 2"),
                            new Role("pilot 2", "take-off 1", "take-off 2")),
                    List.of(new Cue(0, "aircraft 1", "take-off 1"), new Cue(5, "aircraft 2", "take-off 2")),
                    List.of("aircraft 1>pilot 1", "aircraft 2>pilot 2"),
                    trace -> trace.heardBy("pilot 1").equals(trace.heardBy("pilot 2"))),
            new Anomaly(
                    "concurrent_events",
                    "B comes into range, and then C. A is to fire upon the first.",
                    List.of(new Role("A", "B in range", "C in range"), new Role("B"), new Role("C")),
                    List.of(new Cue(0, "B", "B in range"), new Cue(10, "C", "C in range")),
                    List.of("B>A", "B>executive"),
                    trace -> trace.heardBy("A").equals(List.of("B in range", "C in range"))),
            new Anomaly(
                    "hidden_dependency",
                    "A orders a diversion by B, then the main attack by C. The enemy is to see the diversion first.",
                    List.of(
                            new Role("A"),
                            new Role("B", "orders"),
                            new Role("C", "orders"),
                            new Role("enemy", "diversion", "main attack")),
                    List.of(
                            new Cue(0, "A", "orders"),
                            new Cue(150, "B", "diversion"),
                            new Cue(160, "C", "main attack")),
                    List.of("B>enemy", "B>executive"),
                    trace -> trace.heardBy("enemy").equals(List.of("diversion", "main attack"))));

    /** A send at a set time. */
    record Cue(long timeMs, String federate, String kind) {}

    /** Gives the script, with every time stretched by a factor. */
    Script script(int stretch) {
        return new Scene(this, stretch * Script.MS);
    }

    private record Scene(Anomaly anomaly, long unitNs) implements Script {
        @Override
        public List<Role> roles() {
            return anomaly.roles();
        }

        @Override
        public List<String> kinds() {
            return roles().stream()
                    .flatMap(role -> role.subscriptions().stream())
                    .distinct()
                    .toList();
        }

        @Override
        public Link link(String from, String to) {
            return new Link((anomaly.slowLinks().contains(from + ">" + to) ? SLOW_MS : FAST_MS) * unitNs, 0);
        }

        @Override
        public void begin(Run run) {
            for (Cue cue : anomaly.cues()) {
                run.at(cue.federate(), cue.timeMs() * unitNs, () -> run.send(cue.federate(), cue.kind(), 0));
            }
        }

        @Override
        public void onMessage(Run run, String federate, String kind, int subject) {
            if (federate.equals("target")) {
                run.send(federate, "destroyed", 0);
            }
        }
    }
}
