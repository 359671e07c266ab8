package org.ordo.lab.puck;

import hla.rti1516e.RTIambassador;
import java.util.concurrent.ExecutionException;
import org.ordo.exec.Executive;
import org.ordo.exec.ExecutiveOptions;

/** An executive, the links to it, and the clock by which the game is judged. */
interface Court {
    /** Reads the clock, which is never negative. */
    long nowNs();

    /** Gives by how much a player's timers may be late here. */
    long marginNs();

    /** Makes an ambassador that reaches the executive over a line, whatever its settings name. */
    RTIambassador ambassador(Line line, long seed);

    /** Lets all of a match's players play until it is over. */
    void host(Match match) throws InterruptedException, ExecutionException;

    /** Makes an executive. Nobody saves, so its folder for saves is never made. */
    static Executive executive() {
        return new Executive(new ExecutiveOptions(java.nio.file.Path.of("ordo-saves"), Court.class.getClassLoader()));
    }
}
