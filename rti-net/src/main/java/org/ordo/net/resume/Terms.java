package org.ordo.net.resume;

import java.util.function.BooleanSupplier;

/** What the executive's welcome has told a federate. */
record Terms(Token token, Patience patience, BooleanSupplier executiveDied) {
    static Terms of(byte[] welcome) {
        return new Terms(
                Token.of(welcome),
                new Patience(Word.number(welcome, 2), Word.number(welcome, 3)),
                Machine.deathOf(new ProcessMark(Word.number(welcome, 4), Word.number(welcome, 5))));
    }
}
