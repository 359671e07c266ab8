package org.ordo.bench.federate;

import hla.rti1516e.exceptions.RTIexception;
import java.util.List;

/** What the federates of a run do. */
public enum Workload {
    LATENCY,
    THROUGHPUT,
    LOCKSTEP,
    CREEP,
    CROWD,
    OBJECTS,
    IDLE,
    STARTUP;

    /** Plays one {@link Part}, and exits with 0, or with 1 if a message was lost, repeated or out of order. */
    public static void main(String[] arguments) {
        int status = 0;
        try {
            play(Part.parse(arguments), new Cues());
        } catch (RTIexception | RuntimeException failure) {
            System.err.println("A federate of the benchmark failed: " + failure);
            status = 1;
        }
        // Some RTIs leave threads that would keep the JVM alive.
        Runtime.getRuntime().halt(status);
    }

    private static void play(Part part, Cues cues) throws RTIexception {
        switch (part.workload()) {
            case LATENCY -> new Latency(part).play(cues);
            case THROUGHPUT -> new Throughput(part).play(cues);
            case LOCKSTEP, CREEP -> new Rounds(part).play(cues);
            case CROWD -> Crowd.play(part, cues);
            case OBJECTS -> new Population(part).play(cues);
            case IDLE -> new Idler(part).play(cues);
            case STARTUP -> {
                Member member = new Member(part);
                member.join(part.rank());
                Member.leave(List.of(member), cues);
            }
        }
    }
}
