/** The federates of {@code ordo bench}. They use the standard API alone, so they run on any RTI. */
@NullMarked
package org.ordo.bench.federate;

import org.jspecify.annotations.NullMarked;
