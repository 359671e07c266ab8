/** A barge, a lift bridge and an observer: three federates on the standard API, written to be copied. */
@NullMarked
package org.ordo.demo;

import org.jspecify.annotations.NullMarked;
