package org.ordo.lab.puck;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.ObjectInstanceHandle;

/** The ball as one federate knows it, with the attribute that changes hands. */
record Ball(ObjectInstanceHandle object, AttributeHandleSet flight) {}
