/** A federate's view of the federation's wall clock, and its own deviated clock. */
@NullMarked
package org.ordo.lrc.clock;

import org.jspecify.annotations.NullMarked;
