/** The management object model (IEEE 1516.1 clause 11). It finds everything in the MIM by name. */
@NullMarked
package org.ordo.exec.mom;

import org.jspecify.annotations.NullMarked;
