/** The handles and collections of the 2010 API, and their factories. */
@NullMarked
package org.ordo.lrc.hla2010.value;

import org.jspecify.annotations.NullMarked;
