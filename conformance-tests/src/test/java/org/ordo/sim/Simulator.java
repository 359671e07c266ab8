package org.ordo.sim;

import hla.rti1516e.exceptions.RTIexception;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Runs a seed and judges it. */
final class Simulator {
    private Simulator() {}

    /** What a seed did. */
    record Outcome(History history, boolean restored) {}

    /**
     * Runs a seed, and throws with the command that replays it if a promise is broken.
     *
     * @param trace takes a line for each event, or is null
     */
    static Outcome run(long seed, Consumer<String> trace) {
        Scenario scenario = Scenario.of(seed);
        try {
            Simulation simulation = new Simulation(scenario, scenario.restores(), trace);
            History history = simulation.run();
            for (Checker checker : Checker.values()) {
                checker.check(history);
            }
            if (simulation.hasRestored()) {
                requireSame(new Simulation(scenario, false, null).run(), history);
            }
            return new Outcome(history, simulation.hasRestored());
        } catch (RTIexception | RuntimeException | AssertionError e) {
            throw new AssertionError(
                    "Seed " + seed + " failed: " + e.getMessage() + "\n  " + scenario + "\n  Replay it with a trace: "
                            + replayCommand(seed),
                    e);
        }
    }

    static String replayCommand(long seed) {
        return "mvn -q -Dquick -pl conformance-tests -am test -Dtest=SimulatorTest -Dordo.sim.seed=" + seed;
    }

    /** Requires every federate of a restored run to do and hear what it does in the run that was never restored. */
    static void requireSame(History uninterrupted, History restored) {
        Set<String> federates = new LinkedHashSet<>(uninterrupted.federates());
        federates.addAll(restored.federates());
        for (String federate : federates) {
            List<Entry> expected = uninterrupted.entries(federate);
            List<Entry> found = restored.entries(federate);
            for (int i = 0; i < Math.min(expected.size(), found.size()); i++) {
                if (!expected.get(i).event().equals(found.get(i).event())) {
                    throw new Violation(
                            found.get(i),
                            "without the restore this is " + expected.get(i).event());
                }
            }
            if (expected.size() != found.size()) {
                List<Entry> longer = expected.size() > found.size() ? expected : found;
                throw new Violation(
                        longer.get(Math.min(expected.size(), found.size())),
                        "only one of the restored and the uninterrupted run has this");
            }
        }
    }
}
