package org.ordo.exec.state;

/** The occasions on which the MOM updates an attribute unasked. */
public enum Change {
    /** The report period of a federate is over. */
    PERIOD,
    REGULATION,
    CONSTRAINT,
    ADVANCING,
    GRANTED,
    ASYNCHRONOUS_DELIVERY,
    CONVEY_REGIONS,
    CONVEY_PRODUCER,
    /** A save or a restore begins or has ended. */
    ACTIVITY,
    MEMBERS,
    MODULES,
    LAST_SAVE,
    NEXT_SAVE,
    AUTO_PROVIDE
}
