/** The encoding rules of IEEE 1516.2, in no type of either API. A binding's data elements extend these parts. */
@NullMarked
package org.ordo.lrc.encoding;

import org.jspecify.annotations.NullMarked;
