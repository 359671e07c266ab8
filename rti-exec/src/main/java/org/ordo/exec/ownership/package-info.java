/** Ownership management (IEEE 1516.1 clause 7). */
@NullMarked
package org.ordo.exec.ownership;

import org.jspecify.annotations.NullMarked;
