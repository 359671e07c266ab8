/** Asynchronous consistency control, after Zhang and Zhou: deviated clocks, their tuner, and its measures. */
@NullMarked
package org.ordo.time.tuning;

import org.jspecify.annotations.NullMarked;
