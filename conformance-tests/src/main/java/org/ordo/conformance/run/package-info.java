/** Runs the kit in a child JVM, and reports on the run. */
@NullMarked
package org.ordo.conformance.run;

import org.jspecify.annotations.NullMarked;
