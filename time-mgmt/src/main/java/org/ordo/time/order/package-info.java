/** The delivery orders that the standard lacks, and the interface by which anyone can add another. */
@NullMarked
package org.ordo.time.order;

import org.jspecify.annotations.NullMarked;
