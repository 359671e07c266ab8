/** The standard's two logical time implementations, in the types of the 2010 API. */
@NullMarked
package org.ordo.lrc.hla2010.time;

import org.jspecify.annotations.NullMarked;
