package org.ordo.lab.puck;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The referee's notes of one game. */
final class Score {
    private final List<Hit> hits = new ArrayList<>();
    private int ready;
    private int transfers;

    /**
     * How a round ended.
     *
     * @param first the player who reached the ball first
     */
    record Hit(int player, int server, int first, long waitNs, double overshootMetres) {}

    synchronized void ready() {
        ready++;
    }

    synchronized int readyPlayers() {
        return ready;
    }

    synchronized void transferred() {
        transfers++;
    }

    synchronized void hit(Hit hit) {
        hits.add(hit);
    }

    synchronized int rounds() {
        return hits.size();
    }

    synchronized double medianWaitMs() {
        return median(hit -> (double) hit.waitNs() / Game.MS);
    }

    synchronized double medianOvershootMetres() {
        return median(Hit::overshootMetres);
    }

    synchronized double fairPercent() {
        return percent(hits.stream().filter(hit -> hit.player() == hit.first()).count(), hits.size());
    }

    /** Gives the share of transfers whose recipient did not hit the ball. */
    synchronized double redundantPercent() {
        return percent(transfers - hits.size(), transfers);
    }

    /** Gives the share that a player won of the contests in which it ran and was not first. */
    synchronized double undeservedPercent(int player) {
        List<Hit> behind = hits.stream()
                .filter(hit -> hit.server() != player && hit.first() != player)
                .toList();
        return percent(behind.stream().filter(hit -> hit.player() == player).count(), behind.size());
    }

    private double median(ToDoubleFunction<Hit> measure) {
        double[] sorted = hits.stream().mapToDouble(measure).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    private static double percent(long part, long whole) {
        return whole == 0 ? 0 : 100.0 * (double) part / (double) whole;
    }
}
