/** Runs the cases of {@code ordo bench}, each federate in a process of its own, and sums up their figures. */
@NullMarked
package org.ordo.bench.run;

import org.jspecify.annotations.NullMarked;
