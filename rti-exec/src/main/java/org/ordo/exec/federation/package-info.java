/** Federation management (IEEE 1516.1 clause 4), apart from save and restore. */
@NullMarked
package org.ordo.exec.federation;

import org.jspecify.annotations.NullMarked;
