package org.ordo.lab.ordering;

import java.util.List;
import org.ordo.net.virtual.Delay;

/** What the federates of one run do, and how far apart they are. */
interface Script {
    long MS = 1_000_000;
    /** The executive's name, as an end of a link. */
    String EXECUTIVE = "executive";

    /** A federate, and the kinds of message that it subscribes to. */
    record Role(String name, List<String> subscriptions) {
        Role(String name, String... subscriptions) {
            this(name, List.of(subscriptions));
        }
    }

    List<Role> roles();

    /** Gives every kind of message that is sent or subscribed to. */
    List<String> kinds();

    Delay delay(String from, String to);

    void begin(Run run);

    /** Acts from within the callback that hands a federate a message. */
    void onMessage(Run run, String federate, String kind, int subject);
}
