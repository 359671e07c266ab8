package org.ordo.fedpro.session;

import java.time.Duration;

/**
 * What a gateway allows its clients.
 *
 * @param sessions how many there may be, counting those that wait for a resume
 * @param messageBytes the largest message from a client, and the most that the modules of one call may unpack to
 * @param windowBytes how much may wait in a session, of calls to run and of callbacks to be acknowledged
 * @param greeting how long a new connection may take to ask for a session
 * @param silence how long a client may send nothing before its connection is closed; zero for no limit
 * @param resume how long a session outlasts its connection
 */
public record Limits(
        int sessions, int messageBytes, int windowBytes, Duration greeting, Duration silence, Duration resume) {
    /** The timers are those of Pitch's client. */
    public static final Limits DEFAULT = new Limits(
            1024, 64 << 20, 8 << 20, Duration.ofSeconds(30), Duration.ofSeconds(180), Duration.ofSeconds(600));

    /** Gives the largest message from a client that the executive has not let in, and that is not asking to be. */
    public int strangerBytes() {
        return Math.min(1 << 20, messageBytes);
    }
}
