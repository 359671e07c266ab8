package org.ordo.sim;

/** A region of the FOM's two dimensions, without its upper edges. */
record Box(int left, int right, int bottom, int top) {
    static final int SIZE = 8;
    /** The default region. */
    static final Box EVERYWHERE = new Box(0, SIZE, 0, SIZE);

    static Box random(Dice dice) {
        int left = dice.below(SIZE - 2);
        int bottom = dice.below(SIZE - 3);
        return new Box(left, left + 1 + dice.below(SIZE - left), bottom, bottom + 1 + dice.below(SIZE - bottom));
    }

    boolean overlaps(Box other) {
        return left < other.right && other.left < right && bottom < other.top && other.bottom < top;
    }
}
