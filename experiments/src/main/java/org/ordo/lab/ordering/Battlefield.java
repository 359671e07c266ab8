package org.ordo.lab.ordering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The battle of the ERO paper's section 5.1. A message's subject is the tank group that it is about. */
final class Battlefield implements Script {
    static final String OBSERVER = "observer";

    private static final String SPY = "spy plane";
    private static final String FIGHTER = "fighter";
    private static final List<String> KINDS = List.of("report", "order", "fire", "explode", "miss");
    private static final long PERIOD_NS = 1000 * MS;
    private static final Link LINK = new Link(70 * MS, 50 * MS);

    private final List<Role> roles = new ArrayList<>();
    private final int[] tanksLeft;
    private final long chosenStepNs;

    /** A step of 0 follows from the links. */
    Battlefield(int groups, int tanksPerGroup, long stepNs) {
        chosenStepNs = stepNs;
        tanksLeft = new int[groups];
        Arrays.fill(tanksLeft, tanksPerGroup);
        for (int group = 1; group <= groups; group++) {
            roles.add(new Role("tanks " + group, "fire"));
        }
        roles.add(new Role(SPY, "report", "miss"));
        roles.add(new Role(FIGHTER, "order"));
        roles.add(new Role(OBSERVER, KINDS));
    }

    @Override
    public List<Role> roles() {
        return roles;
    }

    @Override
    public List<String> kinds() {
        return KINDS;
    }

    @Override
    public Link link(String from, String to) {
        return LINK;
    }

    @Override
    public long stepNs() {
        return chosenStepNs > 0 ? chosenStepNs : Script.super.stepNs();
    }

    @Override
    public void begin(Run run) {
        for (int group = 0; group < tanksLeft.length; group++) {
            reportAt(run, group, run.random().nextLong(PERIOD_NS));
        }
    }

    @Override
    public void onMessage(Run run, String federate, String kind, int group) {
        if (federate.equals(SPY) && kind.equals("report")) {
            run.send(SPY, "order", group);
        } else if (federate.equals(FIGHTER)) {
            run.send(FIGHTER, "fire", group);
        } else if (federate.equals(roles.get(group).name())) {
            boolean hit = tanksLeft[group] > 0 && run.random().nextBoolean();
            tanksLeft[group] -= hit ? 1 : 0;
            run.send(federate, hit ? "explode" : "miss", group);
        }
    }

    private void reportAt(Run run, int group, long timeNs) {
        run.at(roles.get(group).name(), timeNs, () -> {
            if (tanksLeft[group] > 0) {
                run.send(roles.get(group).name(), "report", group);
                reportAt(run, group, timeNs + PERIOD_NS);
            }
        });
    }
}
