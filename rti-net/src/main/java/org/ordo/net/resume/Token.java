package org.ordo.net.resume;

/** The 128 secret bits by which a new connection claims a link. */
record Token(long high, long low) {
    /** Reads the token that a WELCOME or RESUME frame begins with. */
    static Token of(byte[] frame) {
        return new Token(Word.number(frame, 0), Word.number(frame, 1));
    }

    @Override
    public String toString() {
        return "a token";
    }
}
