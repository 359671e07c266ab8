/** The binding of the LRC to {@code hla.rti1516e}: it converts arguments and callbacks, and decides nothing. */
@NullMarked
package org.ordo.lrc.hla2010;

import org.jspecify.annotations.NullMarked;
