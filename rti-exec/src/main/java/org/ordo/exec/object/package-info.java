/** Object management (IEEE 1516.1 clause 6). */
@NullMarked
package org.ordo.exec.object;

import org.jspecify.annotations.NullMarked;
