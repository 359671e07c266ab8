package org.ordo.lab.puck;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The figures of every way of playing, as tables and as JSON. */
public final class PuckReport {
    private static final List<Column> FIGURES = List.of(
            new Column("wait_ms", "wait ms", Game.RALLY, Score::medianWaitMs),
            new Column("overshoot_m", "overshoot m", Game.RALLY, Score::medianOvershootMetres),
            new Column("outlier_wait_ms", "wait ms, outliers", Game.OUTLIERS, Score::medianWaitMs),
            new Column("fair_pct", "fair %", Game.CONTEST, Score::fairPercent),
            new Column("contest_wait_ms", "wait ms", Game.CONTEST, Score::medianWaitMs),
            new Column("redundant_pct", "redundant %", Game.FEINTS, Score::redundantPercent),
            new Column("feint_fair_pct", "fair %, feints", Game.FEINTS, Score::fairPercent));

    private static final List<Column> UNDESERVED = IntStream.range(0, Game.CONTEST.players())
            .mapToObj(player -> new Column(
                    String.valueOf(Game.CONTEST.line(player).delayMs()),
                    Game.CONTEST.line(player).delayMs() + " ms",
                    Game.CONTEST,
                    score -> score.undeservedPercent(player)))
            .toList();

    private final List<Match> matches;

    private record Column(String key, String title, Game game, ToDoubleFunction<Score> figure) {}

    PuckReport(List<Match> matches) {
        this.matches = matches;
    }

    public String json() {
        return Stream.of(Play.values())
                .map(play -> "  \"" + play.key() + "\": {" + members(play, FIGURES) + ", \"undeserved_pct\": {"
                        + members(play, UNDESERVED) + "}}")
                .collect(Collectors.joining(",\n", "{\n", "\n}"));
    }

    public String text() {
        return String.join(
                "\n\n",
                table(
                        "Two players, " + score(Game.RALLY, Play.PULL).rounds()
                                + " hits: medians over 100 ms links, and over 12 ms links with outliers",
                        FIGURES.subList(0, 3)),
                table(
                        "Four players over links of 20 to 200 ms: "
                                + score(Game.CONTEST, Play.PULL).rounds() + " contests, and "
                                + score(Game.FEINTS, Play.PULL).rounds() + " with feints",
                        FIGURES.subList(3, FIGURES.size())),
                table("Contests won without reaching the ball first, in %, by the player's link", UNDESERVED));
    }

    Score score(Game game, Play play) {
        return matches.stream()
                .filter(match -> match.game() == game && match.play() == play)
                .findFirst()
                .orElseThrow()
                .score();
    }

    private String members(Play play, List<Column> columns) {
        return columns.stream()
                .map(column -> "\"" + column.key() + "\": " + figure(play, column))
                .collect(Collectors.joining(", "));
    }

    private String table(String title, List<Column> columns) {
        StringBuilder table = new StringBuilder(title).append(row("", columns, Column::title));
        for (Play play : Play.values()) {
            table.append(row(play.key(), columns, column -> figure(play, column)));
        }
        return table.toString();
    }

    private static String row(String name, List<Column> columns, Function<Column, String> cell) {
        StringBuilder row = new StringBuilder("\n  %-15s".formatted(name));
        for (Column column : columns) {
            String text = cell.apply(column);
            row.append(" ".repeat(Math.max(1, 3 + column.title().length() - text.length())))
                    .append(text);
        }
        return row.toString();
    }

    private String figure(Play play, Column column) {
        return String.format(Locale.ROOT, "%.1f", column.figure().applyAsDouble(score(column.game(), play)));
    }
}
