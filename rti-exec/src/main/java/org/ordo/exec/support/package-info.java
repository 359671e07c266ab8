/** The support services (IEEE 1516.1 clause 10) that an LRC cannot answer alone. */
@NullMarked
package org.ordo.exec.support;

import org.jspecify.annotations.NullMarked;
