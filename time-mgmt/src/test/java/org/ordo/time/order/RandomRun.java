package org.ordo.time.order;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;

/** Seeded traffic with joins, crashes and restores, and a happens-before graph that owes nothing to the orders. */
final class RandomRun {
    private final Sites sites;
    private final Random random;
    private final List<Integer> members = new ArrayList<>(List.of(1, 2, 3, 4, 5));
    private final List<BitSet> causes = new ArrayList<>();
    private final Map<Integer, BitSet> past = new HashMap<>();
    private final Map<Integer, BitSet> arrived = new HashMap<>();
    private final Map<Integer, BitSet> handed = new HashMap<>();

    /** For each federate, the causes of the events that it was handed in their turn. */
    private final Map<Integer, BitSet> passed = new HashMap<>();

    /** Pairs of a dead federate and one that has yet to hear of it. */
    private final List<int[]> unannounced = new ArrayList<>();

    private int lastHandle = 5;
    private int violations;

    RandomRun(Sites sites, long seed) {
        this.sites = sites;
        random = new Random(seed);
    }

    /** Checks that all that arrived was handed over once, and counts the causes that came after an effect. */
    int violations(int steps) {
        members.forEach(this::join);
        for (int step = 0; step < steps; step++) {
            step();
        }
        while (!unannounced.isEmpty()) {
            announce();
        }
        for (int to : members) {
            for (int from : members) {
                while (!sites.link(from, to).isEmpty()) {
                    arrive(from, to);
                }
            }
            sites.at(to).drain().forEach(text -> handed(to, text));
            BitSet missing = (BitSet) of(arrived, to).clone();
            missing.andNot(of(handed, to));
            assertThat(missing.cardinality() + sites.at(to).open).isZero();
        }
        return violations;
    }

    private void join(int site) {
        sites.at(site).urgent = text -> isUrgent(site, idOf(text));
    }

    private static boolean isUrgent(int site, int id) {
        return site % 2 == 0 && id % 3 == 0;
    }

    private void step() {
        int site = members.get(random.nextInt(members.size()));
        int choice = random.nextInt(200);
        if (choice < 30) {
            send(site);
        } else if (choice < 125) {
            arrive(1 + random.nextInt(lastHandle), site);
        } else if (choice < 192) {
            Optional.ofNullable(sites.at(site).next()).ifPresent(text -> handed(site, text));
        } else if (choice < 195) {
            sites.at(site).saveAndRestore();
        } else if (choice < 199) {
            announce();
        } else {
            members.remove((Integer) site);
            members.add(++lastHandle);
            join(lastHandle);
            members.forEach(other -> unannounced.add(new int[] {site, other}));
        }
    }

    private void announce() {
        if (!unannounced.isEmpty()) {
            int[] pair = unannounced.remove(random.nextInt(unannounced.size()));
            sites.link(pair[0], pair[1]).clear();
            sites.at(pair[1]).order.left(pair[0]);
        }
    }

    private void send(int site) {
        int id = causes.size();
        causes.add((BitSet) of(past, site).clone());
        of(past, site).set(id);
        Map<Integer, String> texts = new HashMap<>();
        members.stream()
                .filter(to -> to != site && random.nextBoolean())
                .forEach(to -> texts.put(to, id + "/" + to % 2));
        sites.send(site, texts);
    }

    private void arrive(int from, int to) {
        Sites.Message message = sites.link(from, to).peek();
        if (message != null) {
            of(arrived, to).set(idOf(message.text()));
            sites.arrive(from, to);
        }
    }

    private void handed(int site, String text) {
        int id = idOf(text);
        assertThat(text).isEqualTo(id + "/" + site % 2);
        assertThat(of(handed, site).get(id)).as("a second delivery").isFalse();
        of(handed, site).set(id);
        violations += of(passed, site).get(id) ? 1 : 0;
        if (!isUrgent(site, id)) {
            of(passed, site).or(causes.get(id));
        }
        of(past, site).or(causes.get(id));
        of(past, site).set(id);
    }

    private static int idOf(String text) {
        return Integer.parseInt(text.substring(0, text.indexOf('/')));
    }

    private static BitSet of(Map<Integer, BitSet> sets, int site) {
        return sets.computeIfAbsent(site, key -> new BitSet());
    }
}
