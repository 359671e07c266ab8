/** The kit's scenarios, by clause of IEEE 1516.1-2010. */
@NullMarked
package org.ordo.conformance.scenarios;

import org.jspecify.annotations.NullMarked;
