/** Time management (IEEE 1516.1 clause 8). */
@NullMarked
package org.ordo.exec.time;

import org.jspecify.annotations.NullMarked;
