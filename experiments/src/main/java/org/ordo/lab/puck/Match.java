package org.ordo.lab.puck;

/** One game played one way, in a federation of its own. */
record Match(Game game, Play play, int rounds, long seed, Score score) {
    String federation() {
        return game + "-" + play;
    }

    /** Gives the player who brings a round's new ball. Each does for an equal stretch of the match. */
    int server(int round) {
        return (int) ((long) round * game.players() / rounds);
    }

    /** Gives a time that only a stuck match reaches. */
    long limitNs() {
        return (60 + 10L * rounds) * 1000 * Game.MS;
    }
}
