package hla.rti1516e;

import java.io.Serializable;

/** Identifies a message that was sent in timestamp order, so that it can be retracted. */
public interface MessageRetractionHandle extends Serializable {}
