package org.ordo.sim;

/** A broken promise, with the event at which it showed. */
final class Violation extends AssertionError {
    private static final long serialVersionUID = 1;

    Violation(Entry entry, String finding) {
        super(finding + ": " + entry.toString().strip());
    }

    static void require(boolean holds, Entry entry, String finding) {
        if (!holds) {
            throw new Violation(entry, finding);
        }
    }
}
