/** The executive's part in topology direct: it tells federates where the others are and who wants what. */
@NullMarked
package org.ordo.exec.direct;

import org.jspecify.annotations.NullMarked;
