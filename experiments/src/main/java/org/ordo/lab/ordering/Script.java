package org.ordo.lab.ordering;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.ordo.net.virtual.Delay;

/** What the federates of one run do, and how far apart they are. */
interface Script {
    long MS = 1_000_000;
    /** The executive's name, as an end of a link. */
    String EXECUTIVE = "executive";

    /** A federate, and the kinds of message that it subscribes to. */
    record Role(String name, List<String> subscriptions) {
        Role(String name, String... subscriptions) {
            this(name, List.of(subscriptions));
        }
    }

    /** One direction of a link: a fixed delay, and the mean of an exponential one on top. */
    record Link(long fixedNs, long meanExtraNs) implements Delay {
        @Override
        public long nextNs(RandomGenerator random) {
            return Delay.exponential(fixedNs, meanExtraNs).nextNs(random);
        }

        long meanNs() {
            return fixedNs + meanExtraNs;
        }
    }

    List<Role> roles();

    /** Gives every kind of message that is sent or subscribed to. */
    List<String> kinds();

    Link link(String from, String to);

    /** Gives the step of logical time under timestamp order: one in which nearly every grant comes back. */
    default long stepNs() {
        long roundTripNs = roles().stream()
                .mapToLong(role -> link(role.name(), EXECUTIVE).meanNs()
                        + link(EXECUTIVE, role.name()).meanNs())
                .max()
                .orElse(0);
        return Math.max(MS, 2 * roundTripNs);
    }

    default long slowestLinkNs() {
        List<String> ends = Stream.concat(roles().stream().map(Role::name), Stream.of(EXECUTIVE))
                .toList();
        return ends.stream()
                .flatMapToLong(
                        from -> ends.stream().mapToLong(to -> link(from, to).meanNs()))
                .max()
                .orElse(0);
    }

    void begin(Run run);

    /** Acts from within the callback that hands a federate a message. */
    void onMessage(Run run, String federate, String kind, int subject);
}
