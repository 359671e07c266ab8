/** The standard's two logical time implementations, in the types of the 2025 API. */
@NullMarked
package org.ordo.lrc.hla2025.time;

import org.jspecify.annotations.NullMarked;
