/** The collections of the 2025 API, and its factories of handles and collections. */
@NullMarked
package org.ordo.lrc.hla2025.value;

import org.jspecify.annotations.NullMarked;
