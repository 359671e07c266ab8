package org.ordo.bench.federate;

import hla.rti1516e.exceptions.RTIexception;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;

/** Many federates in one process, each with its own connection, stepped in time by one thread. */
public final class Crowd {
    private static final int GRANTS = 100_000;

    private Crowd() {}

    /** Gives the steps of the warm-up, and of the measurement: the same number of grants whatever the size. */
    public static int steps(int federates) {
        return Math.max(1, GRANTS / federates);
    }

    static void play(Part part, Cues cues) throws RTIexception {
        List<TimedMember> members = new ArrayList<>();
        for (int i = 0; i < part.amount(); i++) {
            members.add(new TimedMember(part, part.rank() * part.amount() + i));
        }
        int steps = steps(part.amount() * part.processes());
        cues.pause();
        step(members, 1, steps);
        cues.pause();
        step(members, steps + 1, 2 * steps);
        cues.figure("threads_per_process", ManagementFactory.getThreadMXBean().getThreadCount());
        Member.leave(members, cues);
    }

    private static void step(List<TimedMember> members, int first, int last) throws RTIexception {
        for (int step = first; step <= last; step++) {
            for (TimedMember member : members) {
                member.requestAdvance(step);
            }
            for (TimedMember member : members) {
                member.awaitGrant(step);
            }
        }
    }
}
