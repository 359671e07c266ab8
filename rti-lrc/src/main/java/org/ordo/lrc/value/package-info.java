/** The handles, each of which serves both versions of the API, and what their collections share. */
@NullMarked
package org.ordo.lrc.value;

import org.jspecify.annotations.NullMarked;
