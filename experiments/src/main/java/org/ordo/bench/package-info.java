/** Benchmarks, which run on the jar that federates use. */
@NullMarked
package org.ordo.bench;

import org.jspecify.annotations.NullMarked;
