/**
 * The encoders of IEEE 1516.2.
 *
 * <p>The rules live in {@code Part}, its subclasses and {@code Cursor}, which use no type of the API. {@code Element}
 * and {@code ForeignPart} adapt them to the 2010 API, and each datatype is a part that is also an element.
 */
@NullMarked
package org.ordo.lrc.hla2010.encoding;

import org.jspecify.annotations.NullMarked;
