/** Reads, checks and merges object models. Everything public here is immutable and safe to share between threads. */
@NullMarked
package org.ordo.fom;

import org.jspecify.annotations.NullMarked;
