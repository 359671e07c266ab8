/**
 * The data elements of the 2025 API. Each is a {@link org.ordo.lrc.encoding.Part}, which has the rules; {@code Element}
 * and {@code ForeignPart} adapt parts to the API.
 */
@NullMarked
package org.ordo.lrc.hla2025.encoding;

import org.jspecify.annotations.NullMarked;
