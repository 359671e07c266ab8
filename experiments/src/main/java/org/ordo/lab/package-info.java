/** What the laboratory's experiments, the benchmarks and the soak share. */
@NullMarked
package org.ordo.lab;

import org.jspecify.annotations.NullMarked;
