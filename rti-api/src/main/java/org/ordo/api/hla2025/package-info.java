/** Ordo's extensions in the types of the 2025 API. */
@NullMarked
package org.ordo.api.hla2025;

import org.jspecify.annotations.NullMarked;
