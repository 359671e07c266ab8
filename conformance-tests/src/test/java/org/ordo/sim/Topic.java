package org.ordo.sim;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** What a message is about: an attribute or an interaction class of the simulator's FOM. */
enum Topic {
    PLACE(true),
    SPEED(true),
    LABEL(false),
    /** The delete privilege, whose message is the deletion. */
    EXISTENCE(true),
    SHOT(true),
    CHAT(false);

    static final Set<Topic> VALUES = Collections.unmodifiableSet(EnumSet.of(PLACE, SPEED, LABEL));
    static final Set<Topic> ATTRIBUTES = Collections.unmodifiableSet(EnumSet.range(PLACE, EXISTENCE));
    static final Set<Topic> INTERACTIONS = Collections.unmodifiableSet(EnumSet.of(SHOT, CHAT));
    static final Set<Topic> SUBSCRIBABLE = Collections.unmodifiableSet(EnumSet.complementOf(EnumSet.of(EXISTENCE)));

    final boolean prefersTimestampOrder;

    Topic(boolean prefersTimestampOrder) {
        this.prefersTimestampOrder = prefersTimestampOrder;
    }
}
