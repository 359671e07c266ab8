package org.ordo.sim.predictive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ordo.sim.predictive.Table.MS;

import hla.rti1516e.exceptions.FederateOwnsAttributes;
import hla.rti1516e.exceptions.RTIexception;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.ordo.api.predictive.Need;
import org.ordo.api.predictive.PredictiveOwnership.Strategy;
import org.ordo.net.virtual.Delay;

/**
 * Random federations whose federates expect, revise, withdraw, resign, die, save and restore. No attribute may have
 * two owners, every need that stays must be met, and at the end a newcomer must get every attribute.
 */
class PredictiveSimulatorTest {
    private static final int ACTIVE_MS = 15_000;
    private static final int LIMIT_MS = 120_000;
    private static final String[][] SETS = {{"A"}, {"A"}, {"B"}, {"A", "B"}};

    private final Map<String, Integer> counts = new TreeMap<>();

    @Test
    void noAttributeHasTwoOwnersAndNoTransferSticks() {
        long firstSeed = Long.getLong("ordo.predictive.seed", 0);
        int seeds = Integer.getInteger("ordo.predictive.seeds", 40);
        for (long seed = firstSeed; seed < firstSeed + seeds; seed++) {
            Run run = new Run(seed);
            try {
                run.play();
            } catch (RuntimeException | AssertionError e) {
                String logs = run.table.actors.stream()
                        .map(actor -> actor.name + ": " + actor.log)
                        .collect(Collectors.joining("\n"));
                throw new AssertionError(
                        "-Dordo.predictive.seed=" + seed + " -Dordo.predictive.seeds=1 fails\n" + logs, e);
            }
        }
        System.out.println("Predictive simulator, " + seeds + " seeds: " + counts);
        if (seeds >= 40) {
            assertThat(counts)
                    .containsKeys(
                            "died",
                            "resigned",
                            "revised",
                            "restored",
                            "outbid",
                            "bid",
                            "confirmDivestiture",
                            "cancelNegotiatedAttributeOwnershipDivestiture",
                            "cancelAttributeOwnershipAcquisition");
        }
    }

    /** Three federates each held a part of one need, and two passed theirs back and forth. */
    @Test
    void aStalemateOfThreeEnds() {
        new Run(325).play();
        assertThat(counts).containsKey("used");
    }

    @Test
    void theCheckFindsTwoOwners() {
        List<Table.Tenure> overlapping = List.of(new Table.Tenure("a", "A", 0, 10), new Table.Tenure("b", "A", 9, 20));
        assertThatThrownBy(() -> Table.requireOneOwnerAtATime(overlapping)).hasMessageContaining("two owners");
    }

    private void count(String what) {
        counts.merge(what, 1, Integer::sum);
    }

    private final class Run {
        final Table table;
        private final SplittableRandom random;
        private final Map<Actor, Long> needMs = new LinkedHashMap<>();

        Run(long seed) {
            table = new Table(seed);
            random = new SplittableRandom(seed).split();
        }

        void play() {
            boolean restores = random.nextInt(4) == 0;
            Strategy common = random.nextBoolean() ? anyStrategy() : null;
            for (int i = random.nextInt(2, 6); i >= 0; i--) {
                Strategy strategy =
                        random.nextInt(6) == 0 ? null : Objects.requireNonNullElseGet(common, this::anyStrategy);
                long leastNs = random.nextLong(1, 150) * MS;
                Delay link = random.nextBoolean() ? Delay.fixed(leastNs) : Delay.exponential(leastNs, leastNs / 3);
                script(table.seat(strategy + "-" + i, link, strategy), strategy != null, !restores);
            }
            Actor newcomer = table.seat("newcomer", 10, null);
            if (restores) {
                newcomer.at(random.nextInt(5000), () -> newcomer.rti.requestFederationSave("midway"));
                newcomer.at(random.nextInt(9000, 12_000), () -> newcomer.rti.requestFederationRestore("midway"));
            }
            table.run(() -> {
                table.network.sleep(Table.ZERO_NS + (ACTIVE_MS + 1000) * MS);
                await("every need is met", () -> needMs.keySet().stream().allMatch(actor -> actor.gone));
                long tenures = table.tenures.size();
                newcomer.at(
                        table.nowMs(),
                        () -> newcomer.rti.attributeOwnershipAcquisition(
                                newcomer.object, newcomer.set("A", "B"), null));
                for (String attribute : List.of("A", "B")) {
                    await(
                            "the newcomer gets " + attribute,
                            () -> newcomer.ownedSinceNs.containsKey(attribute)
                                    || table.tenures.stream()
                                            .skip(tenures)
                                            .anyMatch(tenure -> tenure.federate()
                                                            .equals(newcomer.name)
                                                    && tenure.attribute().equals(attribute)));
                }
            });
            table.actors.forEach(actor -> assertThat(actor.times("failed"))
                    .as("failures of " + actor.name)
                    .isEmpty());
            table.actors.forEach(actor -> actor.log.forEach(entry -> count(entry.what())));
        }

        private void await(String what, BooleanSupplier condition) {
            while (!condition.getAsBoolean()) {
                assertThat(table.nowMs()).as("the time until " + what).isLessThan(LIMIT_MS);
                table.network.sleep(500 * MS);
            }
        }

        private Strategy anyStrategy() {
            List<Strategy> all = List.of(Strategy.values());
            return all.get(random.nextInt(all.size()));
        }

        private void script(Actor actor, boolean predicts, boolean mayLeave) {
            actor.pathLocking = random.nextInt(5) == 0;
            for (long ms = random.nextInt(1000); ms < ACTIVE_MS; ms += random.nextInt(predicts ? 1500 : 6000)) {
                actor.at(ms, predicts ? () -> predict(actor) : () -> ask(actor));
            }
            actor.onAcquired = need -> useInTime(actor, need);
            int fate = mayLeave ? random.nextInt(8) : -1;
            if (fate == 0 || fate == 1) {
                count("died");
                actor.dies(random.nextInt(ACTIVE_MS));
            } else if (fate == 2) {
                count("resigned");
                actor.resigns(random.nextInt(ACTIVE_MS));
            }
        }

        private void predict(Actor actor) throws RTIexception {
            long ms = table.nowMs() + random.nextInt(-200, 3000);
            int choice = random.nextInt(4);
            if (!needMs.containsKey(actor)) {
                actor.need = actor.predictive.expect(actor.object, actor.set(SETS[choice]), actor.clockAt(ms));
                needMs.put(actor, ms);
            } else if (choice == 0) {
                count("withdrawn");
                end(actor);
            } else if (choice == 1 && actor.need.revise(actor.clockAt(ms))) {
                count("revised");
                needMs.put(actor, ms);
                useInTime(actor, actor.need);
            }
        }

        private void useInTime(Actor actor, Need need) {
            actor.at(Math.max(table.nowMs(), needMs.get(actor)) + random.nextInt(300), () -> {
                if (need.isAcquired() && table.nowMs() >= needMs.get(actor)) {
                    count("used");
                    end(actor);
                }
            });
        }

        private void end(Actor actor) {
            actor.need.withdraw();
            needMs.remove(actor);
        }

        private void ask(Actor actor) throws RTIexception {
            byte[] tag = new byte[random.nextInt(50)];
            random.nextBytes(tag);
            try {
                actor.rti.attributeOwnershipAcquisition(
                        actor.object, actor.set(SETS[random.nextInt(SETS.length)]), tag);
            } catch (FederateOwnsAttributes e) {
                count("owned already");
            }
        }
    }
}
