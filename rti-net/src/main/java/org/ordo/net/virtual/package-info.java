/** A network in virtual time, for the simulator and the laboratory: no sockets, no system clock, one run for a seed. */
@NullMarked
package org.ordo.net.virtual;

import org.jspecify.annotations.NullMarked;
