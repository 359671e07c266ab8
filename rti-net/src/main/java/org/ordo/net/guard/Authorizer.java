package org.ordo.net.guard;

import org.ordo.net.wire.Refusal;

/** Decides who may do what. It may be slow, and is called by several threads at once, none of them an event loop. */
@FunctionalInterface
public interface Authorizer {
    /**
     * Returns if the petition is granted. A client is asked about its other operations only once it may connect.
     *
     * @throws Refusal with a cause that the client is told, and that is logged
     */
    void authorize(Petition petition);
}
