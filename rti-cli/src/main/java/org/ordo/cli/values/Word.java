package org.ordo.cli.values;

/** An enumerator's name, or a number that JSON cannot write: a string there, and unquoted in text. */
record Word(String text) {
    @Override
    public String toString() {
        return text;
    }
}
