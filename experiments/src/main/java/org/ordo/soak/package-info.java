/** A long run of real processes that are killed, stopped and cut off, which counts every reliable message. */
@NullMarked
package org.ordo.soak;

import org.jspecify.annotations.NullMarked;
