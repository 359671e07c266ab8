/** The federation's wall clock, and the tuning of its members' deviated clocks. */
@NullMarked
package org.ordo.exec.clock;

import org.jspecify.annotations.NullMarked;
