package org.ordo.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Random calls, after each of which the coordinator is compared with a slow search for what could still be sent. */
class TimeCoordinatorPropertyTest {
    private static final int STEPS = 200;
    private static final List<AdvanceMode> REQUESTS =
            List.copyOf(EnumSet.complementOf(EnumSet.of(AdvanceMode.START_REGULATION)));

    @Property(tries = 200, seed = "1516")
    void grantsAreSafeAndPromptAndTheGaltIsExact(@ForAll long seed) {
        Random random = new Random(seed);
        TimeCoordinator<Stamp> coordinator = new TimeCoordinator<>();
        List<Member> members = IntStream.range(0, 2 + random.nextInt(4))
                .mapToObj(id -> new Member(coordinator, id, "m" + id))
                .toList();
        for (int step = 0; step < STEPS; step++) {
            act(random, coordinator, members.get(random.nextInt(members.size())), members);
            Map<Member, Bound> earliest = earliestSends(members);
            for (Member member : members) {
                check(coordinator, member, galt(member, earliest));
            }
        }
    }

    private static void check(TimeCoordinator<Stamp> coordinator, Member member, Optional<Bound> galt) {
        FederateClock clock = member.clock();
        assertThat(coordinator.galt(member.participant)).isEqualTo(galt.map(Bound::time));
        if (clock.isConstrained()) {
            galt.ifPresent(bound -> assertThat(bound).isGreaterThanOrEqualTo(member.participant.horizon()));
            assertThat(member.participant.horizon()).isGreaterThanOrEqualTo(Bound.at(clock.time()));
            assertThat(member.participant.queued().keySet())
                    .allMatch(stamp -> !stamp.time().isBefore(clock.time()));
        }
        Advance advance = clock.advance();
        if (advance != null) {
            assertThat(clock.isConstrained() && advance.mode() != AdvanceMode.FLUSH_QUEUE)
                    .as("may have to wait")
                    .isTrue();
            // A single message waits for its ties, unless the federate itself could still cause one.
            boolean awaitsTies = advance.mode().isSingle()
                    && !(clock.holdsTimeBack()
                            && clock.promiseAt(target(member)).admits(target(member)));
            assertThat(galt.orElseThrow())
                    .as("the GALT of a federate that still waits")
                    .isLessThan(new Bound(target(member), advance.mode().isComplete() || awaitsTies));
        } else if (clock.isConstraintPending()) {
            assertThat(galt.orElseThrow()).isLessThan(Bound.at(clock.time()));
        }
    }

    /** Lets every possible message wake every federate that waits for one, until nothing changes. */
    private static Map<Member, Bound> earliestSends(List<Member> members) {
        Map<Member, Bound> earliest = new HashMap<>();
        for (Member member : members) {
            FederateClock clock = member.clock();
            if (clock.holdsTimeBack()) {
                earliest.put(member, clock.advance() == null ? clock.floor() : clock.promiseAt(target(member)));
            }
        }
        for (int round = 0; round < members.size(); round++) {
            for (Member member : members) {
                Advance advance = member.clock().advance();
                if (earliest.containsKey(member)
                        && advance != null
                        && advance.mode().stopsAtMessage()) {
                    galt(member, earliest)
                            .ifPresent(bound -> earliest.merge(
                                    member,
                                    member.clock().promiseAt(bound.time()).max(bound),
                                    Bound::min));
                }
            }
        }
        return earliest;
    }

    private static Optional<Bound> galt(Member member, Map<Member, Bound> earliest) {
        return earliest.keySet().stream()
                .filter(other -> other != member)
                .map(earliest::get)
                .min(Comparator.naturalOrder());
    }

    private static Time target(Member member) {
        Advance advance = member.clock().advance();
        return member.participant.queued().keySet().stream()
                .filter(stamp -> advance.mode().stopsAtMessage())
                .map(Stamp::time)
                .reduce(advance.time(), Time::earlier);
    }

    private static void act(Random random, TimeCoordinator<Stamp> coordinator, Member member, List<Member> members) {
        FederateClock clock = member.clock();
        boolean idle = clock.advance() == null && !clock.isConstraintPending();
        int choice = random.nextInt(30);
        if (choice < 10 && clock.isRegulating()) {
            Bound bound = clock.sendBound();
            long time = Ticks.of(bound.time()) + (bound.exclusive() ? 1 : 0) + random.nextInt(3);
            member.send(
                    time,
                    members.stream()
                            .filter(other -> other != member && other.clock().isConstrained() && random.nextBoolean())
                            .toArray(Member[]::new));
        } else if (choice == 10 && clock.isRegulating()) {
            coordinator.disableRegulation(member.participant);
        } else if (choice == 11 && clock.isConstrained()) {
            coordinator.disableConstraint(member.participant);
        } else if (idle && choice < 14 && clock.isRegulating()) {
            coordinator.modifyLookahead(member.participant, Ticks.interval(random.nextInt(3)));
        } else if (idle && choice < 18 && !clock.isRegulating()) {
            member.regulate(random.nextInt(3));
        } else if (idle && choice < 22 && !clock.isConstrained()) {
            member.constrain();
        } else if (idle) {
            member.ask(REQUESTS.get(random.nextInt(REQUESTS.size())), Ticks.of(clock.time()) + random.nextInt(6));
        }
    }
}
