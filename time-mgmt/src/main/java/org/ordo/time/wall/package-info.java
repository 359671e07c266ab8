/** Wall-clock time: its scale, its offset between hosts, and the pace that it sets for logical time. */
@NullMarked
package org.ordo.time.wall;

import org.jspecify.annotations.NullMarked;
