package org.ordo.api.predictive;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A motion in one to three dimensions: a first- or second-order piece, and any pieces queued after it. Immutable.
 * Times are nanoseconds on one clock; lengths are in any one unit, and rates are per second.
 */
public final class Path {
    private static final int DIMENSIONS = 3;

    private final List<Piece> pieces;

    private Path(List<Piece> pieces) {
        this.pieces = pieces;
    }

    /** Makes a path that stands still. */
    public static Path at(double... position) {
        return linear(0, position, new double[position.length]);
    }

    /** Makes a path of constant velocity, which is at {@code position} at {@code startNs}. */
    public static Path linear(long startNs, double[] position, double[] velocity) {
        return accelerated(startNs, position, velocity, new double[position.length]);
    }

    /** Makes a path of constant acceleration. Coordinates that are left out are 0. */
    public static Path accelerated(long startNs, double[] position, double[] velocity, double[] acceleration) {
        if (velocity.length != position.length || acceleration.length != position.length) {
            throw new IllegalArgumentException(
                    "A path's position, velocity and acceleration need equally many coordinates.");
        }
        return new Path(List.of(new Piece(startNs, padded(position), padded(velocity), padded(acceleration))));
    }

    /** Queues a path, such as the one after a bounce. From its start it replaces this one. */
    public Path then(Path next) {
        long fromNs = next.pieces.get(0).startNs;
        Stream<Piece> before = pieces.stream().filter(piece -> piece.startNs - fromNs < 0);
        return new Path(Stream.concat(before, next.pieces.stream()).toList());
    }

    /** Gives the three coordinates at a time. The first piece also holds before its start. */
    public double[] positionAt(long timeNs) {
        return pieceAt(timeNs).from(timeNs).position;
    }

    /**
     * Gives the first time, {@code fromNs} or later, at which two auras touch or overlap; empty if they never do.
     *
     * @param distance the sum of the auras' radii
     */
    public OptionalLong collisionNs(Path other, double distance, long fromNs) {
        if (!(distance >= 0) || Double.isInfinite(distance)) {
            throw new IllegalArgumentException("The sum of two radii cannot be " + distance + ".");
        }
        long startNs = fromNs;
        while (true) {
            long spanNs = Math.min(untilNextPieceNs(startNs), other.untilNextPieceNs(startNs));
            Piece mine = pieceAt(startNs).from(startNs);
            Piece theirs = other.pieceAt(startNs).from(startNs);
            Approach approach = new Approach(
                    minus(mine.position, theirs.position),
                    minus(mine.velocity, theirs.velocity),
                    minus(mine.acceleration, theirs.acceleration));
            OptionalDouble seconds =
                    approach.firstWithin(distance, (double) Math.min(spanNs, Timeline.HORIZON_NS) / 1e9);
            if (seconds.isPresent()) {
                return OptionalLong.of(startNs + Math.round(seconds.getAsDouble() * 1e9));
            }
            if (spanNs == Long.MAX_VALUE) {
                return OptionalLong.empty();
            }
            startNs += spanNs;
        }
    }

    private Piece pieceAt(long timeNs) {
        Piece found = pieces.get(0);
        for (Piece piece : pieces) {
            found = piece.startNs - timeNs <= 0 ? piece : found;
        }
        return found;
    }

    private long untilNextPieceNs(long timeNs) {
        return pieces.stream()
                .skip(1)
                .mapToLong(piece -> piece.startNs - timeNs)
                .filter(ns -> ns > 0)
                .min()
                .orElse(Long.MAX_VALUE);
    }

    private static double[] padded(double[] vector) {
        if (vector.length < 1
                || vector.length > DIMENSIONS
                || !Arrays.stream(vector).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException(
                    "A path takes one to three finite coordinates, not " + Arrays.toString(vector) + ".");
        }
        return Arrays.copyOf(vector, DIMENSIONS);
    }

    private static double[] minus(double[] left, double[] right) {
        return IntStream.range(0, DIMENSIONS)
                .mapToDouble(i -> left[i] - right[i])
                .toArray();
    }

    private static final class Piece {
        final long startNs;
        final double[] position;
        final double[] velocity;
        final double[] acceleration;

        Piece(long startNs, double[] position, double[] velocity, double[] acceleration) {
            this.startNs = startNs;
            this.position = position;
            this.velocity = velocity;
            this.acceleration = acceleration;
        }

        /** Gives the same motion, described from another time. */
        Piece from(long timeNs) {
            double seconds = (double) (timeNs - startNs) / 1e9;
            double[] there = new double[DIMENSIONS];
            double[] speed = new double[DIMENSIONS];
            for (int i = 0; i < DIMENSIONS; i++) {
                there[i] = position[i] + (velocity[i] + acceleration[i] * seconds / 2) * seconds;
                speed[i] = velocity[i] + acceleration[i] * seconds;
            }
            return new Piece(timeNs, there, speed, acceleration);
        }
    }
}
