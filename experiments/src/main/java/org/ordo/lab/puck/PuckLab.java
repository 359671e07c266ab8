package org.ordo.lab.puck;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ordo.lab.Jobs;

/** Plays every game in every way. */
public final class PuckLab {
    /** Two-player rounds hardly differ, and the first few of a game are spent on measuring. */
    private static final int FEWEST_ROUNDS = 10;

    private PuckLab() {}

    /**
     * Runs the experiment. In virtual time, a seed gives the same report every time.
     *
     * @param contests the rounds of the four-player contest; the other games have a quarter as many
     * @param progress takes a line as each match ends
     * @throws ExecutionException if a match fails
     */
    public static PuckReport run(int contests, long seed, boolean live, Consumer<String> progress)
            throws IOException, InterruptedException, ExecutionException {
        List<Match> matches = new ArrayList<>();
        for (Game game : Game.values()) {
            int rounds = game == Game.CONTEST ? contests : Math.max(contests / 4, Math.min(contests, FEWEST_ROUNDS));
            for (Play play : Play.values()) {
                matches.add(new Match(game, play, rounds, seed, new Score()));
            }
        }
        if (live) {
            try (LiveCourt court = new LiveCourt()) {
                play(matches, match -> court, matches.size(), progress);
            }
        } else {
            play(matches, VirtualCourt::new, Runtime.getRuntime().availableProcessors(), progress);
        }
        return new PuckReport(matches);
    }

    private static void play(List<Match> matches, Function<Match, Court> courts, int threads, Consumer<String> progress)
            throws InterruptedException, ExecutionException {
        List<Callable<Match>> jobs = new ArrayList<>();
        for (Match match : matches) {
            jobs.add(() -> {
                courts.apply(match).host(match);
                return match;
            });
        }
        AtomicInteger ended = new AtomicInteger();
        Jobs.run(
                jobs,
                threads,
                match -> progress.accept("%s/%s %s, %s"
                        .formatted(
                                ended.incrementAndGet(),
                                matches.size(),
                                match.game().name().toLowerCase(Locale.ROOT),
                                match.play().key())));
    }
}
