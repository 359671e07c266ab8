package org.ordo.demo.harbour;

/**
 * What one of the harbour's federates does at every step. Logical time is in minutes.
 *
 * @param lookaheadMinutes 0 for one that does not regulate
 * @param jamsEveryMinutes 0 for one that never hangs
 */
record Role(
        String name,
        long stepMinutes,
        long lookaheadMinutes,
        long jamsEveryMinutes,
        String objectClass,
        int objects,
        String interactionClass,
        int interactionsPerStep) {}
