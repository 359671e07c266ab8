package org.ordo.net.link;

import java.io.IOException;

/** Opens links to one executive. */
@FunctionalInterface
public interface Dialer {
    Link dial(Receiver receiver) throws IOException;
}
