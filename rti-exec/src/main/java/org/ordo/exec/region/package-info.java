/** Regions, and the index that finds which of them overlap. */
@NullMarked
package org.ordo.exec.region;

import org.jspecify.annotations.NullMarked;
