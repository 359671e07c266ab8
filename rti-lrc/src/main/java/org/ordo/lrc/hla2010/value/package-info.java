/** The collections of the 2010 API, and its factories of handles and collections. */
@NullMarked
package org.ordo.lrc.hla2010.value;

import org.jspecify.annotations.NullMarked;
