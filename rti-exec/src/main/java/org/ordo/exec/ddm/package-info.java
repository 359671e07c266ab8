/** Data distribution management (IEEE 1516.1 clause 9). */
@NullMarked
package org.ordo.exec.ddm;

import org.jspecify.annotations.NullMarked;
